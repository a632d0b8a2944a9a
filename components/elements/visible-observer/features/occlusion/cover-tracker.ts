import { guarded } from '../../../../util/report.js';
import { windowOf } from '../../../../dom/tree.js';
import type { Sight } from '../../model/sight.js';
import { SceneWatcher, type ChangeKind } from './scene-watcher.js';
import { Scene } from './scene.js';
import { type Question, survey } from './survey.js';

type Listener = (sight: Sight) => void;

/** After a scan, this many times as long passes before the next, so that a large, busy page stays responsive. */
const REST_FACTOR = 5;
/** Milliseconds of quiet after a move of the pointer or the focus, before the page is scanned for what that did. */
const HINT_DELAY = 60;

const trackers = new WeakMap<Document, CoverTracker>();

/** Answers for all targets that are in view in one page: it reads for all, and then tells all. */
export class CoverTracker {
  readonly #page: Document;
  readonly #view: Window;
  readonly #watcher: SceneWatcher;
  readonly #questions = new Map<Listener, Question>();
  #users = 0;
  #scene: Scene | undefined;
  #nextScanAt = 0;
  #frame = 0;
  #hintTimer: number | undefined;

  /** Each call needs a `release()`. */
  static of(page: Document): CoverTracker {
    const tracker = trackers.get(page) ?? new CoverTracker(page);
    trackers.set(page, tracker);
    tracker.#users++;
    return tracker;
  }

  private constructor(page: Document) {
    this.#page = page;
    this.#view = windowOf(page.documentElement);
    this.#watcher = new SceneWatcher(page, (kind) => this.#onChange(kind));
  }

  /** The listener hears the answer in the next frame, and whenever it may have changed. */
  ask(listener: Listener, question: Question): void {
    this.#questions.set(listener, question);
    // A target that the scene lacks, or has at another size, shows a change that raised no event.
    const [was, now] = [this.#scene?.boxOf(question.target)?.rect, question.target.getBoundingClientRect()];
    if (!was || Math.abs(was.right - was.left - now.width) + Math.abs(was.bottom - was.top - now.height) > 1)
      this.#scene = undefined;
    this.#updatePolling();
    this.#schedule();
  }

  drop(listener: Listener): void {
    this.#questions.delete(listener);
    this.#updatePolling();
  }

  release(): void {
    if (--this.#users > 0) return;
    trackers.delete(this.#page);
    this.#watcher.stop();
    this.#view.cancelAnimationFrame(this.#frame);
    clearTimeout(this.#hintTimer);
  }

  /** Every target is dropped when the page is hidden, and asks again when the page is shown. */
  #updatePolling(): void {
    this.#watcher.setPolling(this.#questions.size > 0 && !this.#page.hidden);
  }

  #onChange(kind: ChangeKind): void {
    if (kind === 'change') this.#scene = undefined;
    if (kind === 'hint' || this.#hintTimer !== undefined) {
      clearTimeout(this.#hintTimer);
      this.#hintTimer = kind === 'change' ? undefined : setTimeout(() => this.#onChange('change'), HINT_DELAY);
    }
    if (kind !== 'hint') this.#schedule();
  }

  #schedule(): void {
    if (this.#questions.size > 0) this.#frame ||= this.#view.requestAnimationFrame(() => this.#look());
  }

  #look(): void {
    this.#frame = 0;
    if (this.#questions.size === 0) return;
    let motion = this.#watcher.readMotion();
    let scene = this.#scene;
    const start = performance.now();
    if (scene) scene.advance(motion.animated);
    else if (start < this.#nextScanAt) return this.#schedule();
    else {
      scene = this.#scene = new Scene(this.#page);
      this.#nextScanAt = start + (performance.now() - start) * REST_FACTOR;
      this.#watcher.watch(scene.roots);
      motion = this.#watcher.readMotion();
    }
    const asked = [...this.#questions];
    const sights = survey(
      scene,
      asked.map(([, question]) => question),
    );
    if (motion.changesLayout) this.#scene = undefined;
    if (motion.animated.length > 0) this.#schedule();
    asked.forEach(([listener], at) => this.#questions.has(listener) && guarded(() => listener(sights[at]!)));
  }
}

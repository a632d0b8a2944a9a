import { tryOrReport } from '../../../../util/report.js';
import { windowOf } from '../../../../dom/tree.js';
import type { Observation } from '../../model/observation.js';
import type { Motion } from './animations.js';
import type { Box } from './box.js';
import { SceneWatcher, type ChangeKind } from './scene-watcher.js';
import { Reach } from './reach.js';
import { Scene } from './scene.js';
import { type OcclusionQuery, measureOcclusion } from './measure-occlusion.js';

type Listener = (observation: Observation) => void;

/** The next scan waits this many times as long as the last one took, so that a large, busy page stays responsive. */
const PAUSE_FACTOR = 5;
/** The page is scanned when the pointer and the focus have not moved for this many milliseconds. */
const HINT_DELAY = 60;

const trackers = new WeakMap<Document, CoverTracker>();

/** Measures the covers of all targets that are in view in one page. It measures all before it calls any listener. */
export class CoverTracker {
  readonly #page: Document;
  readonly #view: Window;
  readonly #watcher: SceneWatcher;
  readonly #queries = new Map<Listener, OcclusionQuery>();
  #users = 0;
  #scene: Scene | undefined;
  #nextScanAt = 0;
  /** This is false while only animations that are clear of the targets have changed since the last measurement. */
  #isOutdated = false;
  #frame = 0;
  #hintTimer: number | undefined;

  /** Returns the page's shared tracker. Each call needs a matching `release()`. */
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

  /** Calls the listener with the result in the next frame, and again whenever the result may have changed. */
  add(listener: Listener, query: OcclusionQuery): void {
    this.#queries.set(listener, query);
    // If the scene lacks the target, or has it at another size, the page has changed without an event.
    const [was, now] = [this.#scene?.boxOf(query.target)?.rect, query.target.getBoundingClientRect()];
    if (!was || Math.abs(was.right - was.left - now.width) + Math.abs(was.bottom - was.top - now.height) > 1)
      this.#scene = undefined;
    this.#isOutdated = true;
    this.#updatePolling();
    this.#schedule();
  }

  remove(listener: Listener): void {
    this.#queries.delete(listener);
    this.#updatePolling();
  }

  release(): void {
    if (--this.#users > 0) return;
    trackers.delete(this.#page);
    this.#watcher.stop();
    this.#view.cancelAnimationFrame(this.#frame);
    clearTimeout(this.#hintTimer);
  }

  /** Every target is removed when the page is hidden, and is added again when the page is shown. */
  #updatePolling(): void {
    this.#watcher.setPolling(this.#queries.size > 0 && !this.#page.hidden);
  }

  #onChange(kind: ChangeKind): void {
    if (kind === 'tick') return this.#schedule();
    this.#isOutdated ||= kind === 'scroll';
    if (kind === 'change') this.#scene = undefined;
    if (kind === 'hint' || this.#hintTimer !== undefined) {
      clearTimeout(this.#hintTimer);
      this.#hintTimer = kind === 'change' ? undefined : setTimeout(() => this.#onChange('change'), HINT_DELAY);
    }
    if (kind !== 'hint') this.#schedule();
  }

  #schedule(): void {
    if (this.#queries.size > 0) this.#frame ||= this.#view.requestAnimationFrame(() => this.#measure());
  }

  #measure(): void {
    this.#frame = 0;
    if (this.#queries.size === 0) return;
    let motion = this.#watcher.readMotion();
    let scene = this.#scene;
    const start = performance.now();
    if (scene) scene.advance(scene.boxesWithin(motion.animated));
    else if (start < this.#nextScanAt) return this.#schedule();
    else {
      scene = this.#scene = new Scene(this.#page);
      this.#nextScanAt = start + (performance.now() - start) * PAUSE_FACTOR;
      this.#isOutdated = true;
      this.#watcher.watch(scene.roots);
      motion = this.#watcher.readMotion();
    }
    const entries = [...this.#queries];
    if (!this.#follow(scene, motion)) return;
    const observations = measureOcclusion(
      scene,
      entries.map(([, query]) => query),
    );
    entries.forEach(([listener], at) => this.#queries.has(listener) && tryOrReport(() => listener(observations[at]!)));
  }

  /**
   * Asks for the next frame if an animation is brief or near. The watcher's ticks are enough for the others. Returns
   * whether the targets must be measured in this frame.
   */
  #follow(scene: Scene, { animated, resized, isBrief }: Motion): boolean {
    const boxOf = (element: Element): Box | [] => scene.boxOf(element) ?? [];
    const reach = new Reach(
      animated.length > 0 ? [...this.#queries.values()].flatMap(({ target }) => boxOf(target)) : [],
      this.#view,
    );
    const moved = [...scene.boxesWithin(animated)];
    const changesLayout = resized.some((element) => {
      const box = scene.boxOf(element);
      return !box || !reach.isContained(box);
    });
    if (changesLayout) this.#scene = undefined;
    if (isBrief || changesLayout || moved.some(reach.isNear)) this.#schedule();
    const wasOutdated = this.#isOutdated;
    // A box that may cover a target now may uncover it in the next frame.
    this.#isOutdated = moved.some(reach.mayCover);
    return wasOutdated || this.#isOutdated;
  }
}

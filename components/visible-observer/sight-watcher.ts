import { AXES, type Size, clientScale } from '../foundation/measure.js';
import { PageChanges } from '../foundation/page-changes.js';
import { ancestorsOf, isScroller, windowOf } from '../foundation/tree.js';
import { CoverTracker } from './occlusion/cover-tracker.js';
import { ANY, type HiddenReason, type Sight, judge, neededRatio } from './sight.js';
import { styleReasonOf } from './style-reason.js';

export interface SightOptions {
  readonly threshold: number;
  readonly root: Element | null;
  readonly margin: string;
  readonly occlusion: boolean;
}

/** `ratio` is brought up to date at each of these. */
const STEPS = Array.from({ length: 101 }, (_, percent) => percent / 100);
/** A viewport this large leaves only the clipping by ancestors. Much more would overflow the engines' coordinates. */
const EVERYWHERE = '8000000px';

/** Reports how much of one element shows, and why not, whenever that may have changed. */
export class SightWatcher {
  readonly #owner: Element;
  readonly #target: Element;
  readonly #options: SightOptions;
  readonly #report: (sight: Sight) => void;
  readonly #pageChanges = new PageChanges(() => this.lookIfChanged());
  readonly #stop = new AbortController();
  readonly #covers: CoverTracker | undefined;
  #observers: IntersectionObserver[] = [];
  #entries: (IntersectionObserverEntry | undefined)[] = [];
  #needed = ANY;
  #styleReason: HiddenReason | null = null;
  #lastGeometryReason: HiddenReason | null = null;

  constructor(owner: Element, target: Element, options: SightOptions, report: (sight: Sight) => void) {
    this.#owner = owner;
    this.#target = target;
    this.#options = options;
    this.#report = report;
    this.#covers = options.occlusion ? CoverTracker.of(target.ownerDocument) : undefined;
    const { signal } = this.#stop;
    target.ownerDocument.addEventListener('visibilitychange', () => this.look(), { signal });
    windowOf(target).addEventListener('resize', () => this.look(), { signal });
  }

  /** Starts afresh. What needs no geometry is reported at once, and the rest after the next frame. */
  look(): void {
    this.#pageChanges.watch(this.#owner, this.#target);
    this.#observe(this.#needed);
    this.#styleReason = styleReasonOf(this.#target);
    // A hidden page has no frames, so its observers stay silent.
    const reason = this.#styleReason ?? (this.#target.ownerDocument.hidden ? this.#pageHiddenReason() : null);
    if (!reason) return;
    this.#covers?.drop(this.#onSurvey);
    this.#report({ ratio: 0, reason });
  }

  stop(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    this.#pageChanges.watch();
    this.#stop.abort();
    this.#covers?.drop(this.#onSurvey);
    this.#covers?.release();
  }

  #pageHiddenReason(): HiddenReason {
    return this.#lastGeometryReason ?? 'page-hidden';
  }

  lookIfChanged(): void {
    if (styleReasonOf(this.#target) !== this.#styleReason) this.look();
  }

  #observe(needed: number): void {
    for (const observer of this.#observers) observer.disconnect();
    const { IntersectionObserver } = windowOf(this.#target);
    const { root, margin } = this.#options;
    const page = this.#target.ownerDocument;
    this.#needed = needed;
    this.#entries = [];
    this.#observers = [
      { root, rootMargin: margin, threshold: [...STEPS, needed] },
      { root: page, rootMargin: EVERYWHERE, threshold: needed },
    ].map((init, index) => new IntersectionObserver((entries) => this.#onEntries(index, entries), init));
    for (const observer of this.#observers) observer.observe(this.#target);
  }

  #onEntries(index: number, entries: IntersectionObserverEntry[]): void {
    // Both at once: judged one by one, they would disagree for a moment.
    this.#entries = this.#observers.map(
      (observer, at) => observer.takeRecords().at(-1) ?? (at === index ? entries.at(-1) : this.#entries[at]),
    );
    const [shown, unclipped] = this.#entries;
    if (!shown || !unclipped) return;
    if (styleReasonOf(this.#target) !== this.#styleReason) return this.look();
    if (this.#styleReason) return;

    const needed = neededRatio(this.#options.threshold, this.#target.getBoundingClientRect(), this.#frames(shown));
    const sight = judge(shown.intersectionRatio, unclipped.intersectionRatio, needed);
    if (Math.abs(needed / this.#needed - 1) > 1e-4) {
      this.#observe(needed);
      // The second observer reports only at its threshold, so its last word may not hold for the new one.
      if (sight.reason) return;
    }
    const { root, margin } = this.#options;
    if (this.#covers && sight.ratio > 0)
      return this.#covers.ask(this.#onSurvey, { target: this.#target, root, margin, needed });
    this.#covers?.drop(this.#onSurvey);
    this.#conclude(sight);
  }

  readonly #onSurvey = (sight: Sight): void => {
    if (styleReasonOf(this.#target) !== this.#styleReason) return this.look();
    // Only the observer knows how much of a frame shows in the pages around it.
    const view = windowOf(this.#target);
    const shown = view === view.top ? 1 : (this.#entries[0]?.intersectionRatio ?? 1);
    this.#conclude(shown < sight.ratio ? { ...sight, ...judge(shown, 1, this.#needed) } : sight);
  };

  #conclude(sight: Sight): void {
    this.#lastGeometryReason = sight.reason;
    this.#report(this.#target.ownerDocument.hidden ? { ratio: 0, reason: this.#pageHiddenReason() } : sight);
  }

  /** The viewport or root, and each scroller between it and the target. */
  #frames({ rootBounds }: IntersectionObserverEntry): Size[] {
    if (this.#options.threshold === 0) return [];
    const ancestors = ancestorsOf(this.#target);
    const rootAt = ancestors.indexOf(this.#options.root!);
    const scrollers = (rootAt < 0 ? ancestors : ancestors.slice(0, rootAt)).filter(isScroller);
    const { innerWidth: width, innerHeight: height } = windowOf(this.#target);
    return [
      rootBounds ?? { width, height },
      ...scrollers.map((scroller) => ({
        width: scroller.clientWidth * clientScale(scroller, AXES.horizontal),
        height: scroller.clientHeight * clientScale(scroller, AXES.vertical),
      })),
    ];
  }
}

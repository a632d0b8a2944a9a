import { AXES, type Size, clientScale } from '../../dom/measure.js';
import { awaitAnimations } from '../../observe/animation-ends.js';
import { PageChanges } from '../../observe/page-changes.js';
import { pageEvent, visibilityChanges } from '../../observe/shared-source.js';
import { ancestorsOf, isScroller, windowOf } from '../../dom/tree.js';
import { type Watch, watchIntersection } from './intersections.js';
import { type Margins, marginsFor } from './margins.js';
import { mayBeClipped } from './may-clip.js';
import type { CoverTracker } from './features/occlusion/cover-tracker.js';
import { MIN_RATIO, type HiddenReason, type Observation, classify, neededRatio } from './model/observation.js';
import { styleReasonOf } from './style-reason.js';

export interface WatchOptions {
  readonly threshold: number;
  readonly root: Element | null;
  readonly margin: string;
  /** What looks for covers, or `null` without occlusion. While it is loading, a target in view gets no report. */
  readonly covers: typeof CoverTracker | 'loading' | null;
}

/** The thresholds at which `ratio` is updated: every percent. */
const STEPS = Array.from({ length: 101 }, (_, percent) => percent / 100);
/**
 * With a root margin this large, only ancestors clip the target. A much larger one would overflow the browsers'
 * coordinates.
 */
const EVERYWHERE = '8000000px';

const resizes = pageEvent('resize', (page) => page.defaultView);

/** Reports how much of one element is visible, and why it is hidden, whenever that may have changed. */
export class VisibilityWatcher {
  readonly #owner: Element;
  readonly #target: Element;
  readonly #options: WatchOptions;
  readonly #report: (observation: Observation) => void;
  readonly #pageChanges = new PageChanges(() => this.checkIfChanged());
  readonly #page: Document;
  readonly #stops: (() => void)[];
  #listening: AbortController | undefined;
  readonly #isInFrame: boolean;
  #covers: CoverTracker | undefined;
  /** Observes how much of the target is inside the root. */
  #shown: Watch | undefined;
  /** Observes how much of the target its ancestors leave unclipped, wherever the viewport is. */
  #unclipped: Watch | undefined;
  #margins: Margins | undefined;
  #needed = MIN_RATIO;
  #styleReason: HiddenReason | null = null;
  #lastGeometryReason: HiddenReason | null = null;

  constructor(owner: Element, target: Element, options: WatchOptions, report: (observation: Observation) => void) {
    this.#owner = owner;
    this.#target = target;
    this.#options = options;
    this.#report = report;
    this.#page = target.ownerDocument;
    this.useCovers(options.covers);
    const view = windowOf(target);
    this.#isInFrame = view !== view.top;
    this.#stops = [visibilityChanges, resizes].map((source) => source.listen(this.#page, this.check));
  }

  /**
   * Starts observing again. A reason that needs no geometry is reported at once, and any other after the next frame.
   */
  readonly check = (): void => {
    this.#pageChanges.watch(this.#owner, this.#target);
    this.#observe(this.#needed);
    this.#styleReason = styleReasonOf(this.#target);
    if (this.#styleReason === 'empty' || this.#styleReason === 'transparent')
      awaitAnimations(this.#target, this.check, (this.#listening ??= new AbortController()).signal);
    // A hidden page renders no frames, so its observers do not report.
    const reason = this.#styleReason ?? (this.#page.hidden ? this.#pageHiddenReason() : null);
    if (!reason) return;
    this.#covers?.remove(this.#onCoversMeasured);
    this.#report({ ratio: 0, reason });
  };

  /** Takes the code that looks for covers when it has arrived. What has been observed until then still holds. */
  useCovers(covers: WatchOptions['covers']): void {
    if (this.#covers || !covers || covers === 'loading') return;
    this.#covers = covers.of(this.#page);
    this.#onEntries();
  }

  stop(): void {
    this.#unobserve();
    this.#pageChanges.watch();
    this.#listening?.abort();
    for (const stop of this.#stops) stop();
    this.#covers?.remove(this.#onCoversMeasured);
    this.#covers?.release();
  }

  #pageHiddenReason(): HiddenReason {
    return this.#lastGeometryReason ?? 'page-hidden';
  }

  checkIfChanged(): void {
    if (this.#isOutdated) this.check();
  }

  get #isOutdated(): boolean {
    const target = this.#target;
    return (
      styleReasonOf(target) !== this.#styleReason ||
      (!this.#unclipped && mayBeClipped(target)) ||
      this.#currentMargins.scrollMargin !== this.#margins?.scrollMargin
    );
  }

  /** Occlusion does not grow scrollers, so a target that only a scroll margin reaches would be measured for nothing. */
  get #currentMargins(): Margins {
    const { root, margin, covers } = this.#options;
    return covers ? { rootMargin: margin } : marginsFor(this.#target, root, margin);
  }

  #unobserve(): void {
    this.#shown?.stop();
    this.#unclipped?.stop();
    this.#shown = this.#unclipped = undefined;
  }

  #observe(needed: number): void {
    this.#unobserve();
    const target = this.#target;
    const { root } = this.#options;
    const margins = (this.#margins = this.#currentMargins);
    this.#needed = needed;
    // With occlusion, the cover tracker keeps the ratio up to date.
    const steps = this.#options.covers && !this.#isInFrame ? [MIN_RATIO] : STEPS;
    this.#shown = watchIntersection(target, { root, ...margins, threshold: [...steps, needed] }, this.#onEntries);
    // The second observation is skipped where possible, because each one costs time in every scrolled frame.
    if (!mayBeClipped(target)) return;
    this.#unclipped = watchIntersection(
      target,
      { ...margins, root: target.ownerDocument, rootMargin: EVERYWHERE, threshold: [needed] },
      this.#onEntries,
    );
  }

  readonly #onEntries = (): void => {
    const shown = this.#shown?.entry;
    const unclipped = this.#unclipped ? this.#unclipped.entry?.intersectionRatio : 1;
    if (!shown || unclipped === undefined) return;
    // The cover tracker reads the styles of a target that is in view, so they need not be read here.
    const needsCovers = !!this.#options.covers && shown.intersectionRatio >= MIN_RATIO;
    if ((!needsCovers || this.#styleReason) && this.#isOutdated) return this.check();
    if (this.#styleReason) return;

    const { threshold, root, margin } = this.#options;
    const needed =
      threshold === 0 ? MIN_RATIO : neededRatio(threshold, this.#target.getBoundingClientRect(), this.#frames(shown));
    const observation = classify(shown.intersectionRatio, unclipped, needed);
    if (Math.abs(needed / this.#needed - 1) > 1e-4) {
      this.#observe(needed);
      // The second observer reports only at its threshold, so its last entry may be wrong for the new threshold.
      if (observation.reason) return;
    }
    if (needsCovers) return this.#covers?.add(this.#onCoversMeasured, { target: this.#target, root, margin, needed });
    this.#covers?.remove(this.#onCoversMeasured);
    this.#reportGeometry(observation);
  };

  readonly #onCoversMeasured = (observation: Observation): void => {
    const mayBeRestyled = observation.reason && observation.reason !== 'covered';
    if (mayBeRestyled && styleReasonOf(this.#target) !== this.#styleReason) return this.check();
    // Only IntersectionObserver knows how much of an iframe is visible in the pages around it.
    const shown = this.#isInFrame ? (this.#shown?.entry?.intersectionRatio ?? 1) : 1;
    this.#reportGeometry(
      shown < observation.ratio ? { ...observation, ...classify(shown, 1, this.#needed) } : observation,
    );
  };

  #reportGeometry(observation: Observation): void {
    this.#lastGeometryReason = observation.reason;
    this.#report(this.#page.hidden ? { ratio: 0, reason: this.#pageHiddenReason() } : observation);
  }

  /** The sizes of the viewport or root, and of each scroller between it and the target. */
  #frames({ rootBounds }: IntersectionObserverEntry): Size[] {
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

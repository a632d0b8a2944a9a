import { AXES, type Size, clientScale } from '../../dom/measure.js';
import { PageChanges } from '../../observe/page-changes.js';
import { pageEvent, visibilityChanges } from '../../observe/shared-source.js';
import { ancestorsOf, isScroller, windowOf } from '../../dom/tree.js';
import { type Watch, watchIntersection } from './intersections.js';
import { mayBeClipped } from './may-clip.js';
import type { CoverTracker } from './features/occlusion/cover-tracker.js';
import { ANY, type HiddenReason, type Sight, judge, neededRatio } from './model/sight.js';
import { styleReasonOf } from './style-reason.js';

export interface SightOptions {
  readonly threshold: number;
  readonly root: Element | null;
  readonly margin: string;
  /** What looks for covers, or `null` without occlusion. While it is loading, a target in view gets no report. */
  readonly covers: typeof CoverTracker | 'loading' | null;
}

/** `ratio` is brought up to date at each of these. */
const STEPS = Array.from({ length: 101 }, (_, percent) => percent / 100);
/** A viewport this large leaves only the clipping by ancestors. Much more would overflow the engines' coordinates. */
const EVERYWHERE = '8000000px';

const resizes = pageEvent('resize', (page) => page.defaultView);

/** Reports how much of one element shows, and why not, whenever that may have changed. */
export class SightWatcher {
  readonly #owner: Element;
  readonly #target: Element;
  readonly #options: SightOptions;
  readonly #report: (sight: Sight) => void;
  readonly #pageChanges = new PageChanges(() => this.lookIfChanged());
  readonly #page: Document;
  readonly #stops: (() => void)[];
  readonly #isInFrame: boolean;
  readonly #covers: CoverTracker | undefined;
  /** Within the root, and within the ancestors alone. */
  #shown: Watch | undefined;
  #unclipped: Watch | undefined;
  #needed = ANY;
  #styleReason: HiddenReason | null = null;
  #lastGeometryReason: HiddenReason | null = null;

  constructor(owner: Element, target: Element, options: SightOptions, report: (sight: Sight) => void) {
    this.#owner = owner;
    this.#target = target;
    this.#options = options;
    this.#report = report;
    this.#covers = options.covers === 'loading' ? undefined : options.covers?.of(target.ownerDocument);
    this.#page = target.ownerDocument;
    const view = windowOf(target);
    this.#isInFrame = view !== view.top;
    this.#stops = [visibilityChanges, resizes].map((source) => source.listen(this.#page, this.look));
  }

  /** Starts afresh. What needs no geometry is reported at once, and the rest after the next frame. */
  readonly look = (): void => {
    this.#pageChanges.watch(this.#owner, this.#target);
    this.#observe(this.#needed);
    this.#styleReason = styleReasonOf(this.#target);
    // A hidden page has no frames, so its observers stay silent.
    const reason = this.#styleReason ?? (this.#page.hidden ? this.#pageHiddenReason() : null);
    if (!reason) return;
    this.#covers?.drop(this.#onSurvey);
    this.#report({ ratio: 0, reason });
  };

  stop(): void {
    this.#unobserve();
    this.#pageChanges.watch();
    for (const stop of this.#stops) stop();
    this.#covers?.drop(this.#onSurvey);
    this.#covers?.release();
  }

  #pageHiddenReason(): HiddenReason {
    return this.#lastGeometryReason ?? 'page-hidden';
  }

  lookIfChanged(): void {
    if (this.#isOutdated) this.look();
  }

  get #isOutdated(): boolean {
    return styleReasonOf(this.#target) !== this.#styleReason || (!this.#unclipped && mayBeClipped(this.#target));
  }

  #unobserve(): void {
    this.#shown?.stop();
    this.#unclipped?.stop();
    this.#shown = this.#unclipped = undefined;
  }

  #observe(needed: number): void {
    this.#unobserve();
    const target = this.#target;
    const { root, margin } = this.#options;
    this.#needed = needed;
    // With occlusion, the survey keeps the ratio up to date.
    const steps = this.#covers && !this.#isInFrame ? [ANY] : STEPS;
    this.#shown = watchIntersection(
      target,
      { root, rootMargin: margin, threshold: [...steps, needed] },
      this.#onEntries,
    );
    // Each observation costs the browser time in every frame that scrolls.
    if (!mayBeClipped(target)) return;
    this.#unclipped = watchIntersection(
      target,
      { root: target.ownerDocument, rootMargin: EVERYWHERE, threshold: [needed] },
      this.#onEntries,
    );
  }

  readonly #onEntries = (): void => {
    const shown = this.#shown?.entry;
    const unclipped = this.#unclipped ? this.#unclipped.entry?.intersectionRatio : 1;
    if (!shown || unclipped === undefined) return;
    // The survey reads the styles of a target that is in view.
    const isSurveyed = !!this.#options.covers && shown.intersectionRatio >= ANY;
    if ((!isSurveyed || this.#styleReason) && this.#isOutdated) return this.look();
    if (this.#styleReason) return;

    const { threshold, root, margin } = this.#options;
    const needed =
      threshold === 0 ? ANY : neededRatio(threshold, this.#target.getBoundingClientRect(), this.#frames(shown));
    const sight = judge(shown.intersectionRatio, unclipped, needed);
    if (Math.abs(needed / this.#needed - 1) > 1e-4) {
      this.#observe(needed);
      // The second observer reports only at its threshold, so its last word may not hold for the new one.
      if (sight.reason) return;
    }
    if (isSurveyed) return this.#covers?.ask(this.#onSurvey, { target: this.#target, root, margin, needed });
    this.#covers?.drop(this.#onSurvey);
    this.#conclude(sight);
  };

  readonly #onSurvey = (sight: Sight): void => {
    const mayBeRestyled = sight.reason && sight.reason !== 'covered';
    if (mayBeRestyled && styleReasonOf(this.#target) !== this.#styleReason) return this.look();
    // Only the observer knows how much of a frame shows in the pages around it.
    const shown = this.#isInFrame ? (this.#shown?.entry?.intersectionRatio ?? 1) : 1;
    this.#conclude(shown < sight.ratio ? { ...sight, ...judge(shown, 1, this.#needed) } : sight);
  };

  #conclude(sight: Sight): void {
    this.#lastGeometryReason = sight.reason;
    this.#report(this.#page.hidden ? { ratio: 0, reason: this.#pageHiddenReason() } : sight);
  }

  /** The viewport or root, and each scroller between it and the target. */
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

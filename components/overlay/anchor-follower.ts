import { hasLayout } from '../dom/has-layout.js';
import { logError } from '../util/report.js';
import { AnchorWatcher } from './anchor-watcher.js';
import { hiddenReasonOf } from '../dom/hidden-reason.js';
import { watchNearViewport } from '../observe/near-viewport.js';
import { sum } from '../util/numbers.js';
import { ancestorsOf } from '../dom/tree.js';
import { type Anchor, type Placement, type PositionOptions, anchorElement, position } from './position.js';

const followersBySurface = new WeakMap<Element, AnchorFollower>();

/** Keeps a floating surface at its anchor, and does nothing while nothing moves. */
export class AnchorFollower {
  readonly #anchor: Anchor;
  readonly #surface: HTMLElement;
  readonly #options: () => PositionOptions;
  readonly #onPlaced: (placement: Placement | null) => void;
  readonly #watcher: AnchorWatcher;
  /**
   * An inline surface scrolls with the page, so it is not watched while it and its anchor are far from the viewport.
   */
  #isNearViewport: boolean;
  readonly #stopWatchingNearness: (() => void) | undefined;
  #lastSnapshot = '';
  #placing: Promise<void> | undefined;
  /** The number of placements that have started. */
  #placementCount = 0;
  #isOutdated = false;
  readonly #stopping = new AbortController();

  /** `onPlaced` receives `null` while the anchor is not visible. The surface is then hidden. */
  constructor(
    anchor: Anchor,
    surface: HTMLElement,
    options: () => PositionOptions,
    onPlaced: (placement: Placement | null) => void,
  ) {
    const { inline } = options();
    const element = anchorElement(anchor);
    this.#anchor = anchor;
    this.#surface = surface;
    this.#options = options;
    this.#onPlaced = onPlaced;
    this.#watcher = new AnchorWatcher(anchor, surface, (isInViewChanged) =>
      isInViewChanged && !inline ? void this.update() : this.#updateIfMoved(),
    );
    followersBySurface.set(surface, this);
    this.#isNearViewport = !inline;
    if (inline)
      this.#stopWatchingNearness = watchNearViewport([surface, element ?? surface], (isNear) =>
        this.#setNearViewport(isNear),
      );
  }

  /** Resolves, before the next paint, when the surface is in place. */
  update(): Promise<void> {
    this.#isOutdated = true;
    return (this.#placing ??= this.#placeUntilCurrent());
  }

  stop(): void {
    this.#stopping.abort();
    this.#watcher.stop();
    this.#stopWatchingNearness?.();
  }

  get #isStopped(): boolean {
    return this.#stopping.signal.aborted;
  }

  #setNearViewport(isNear: boolean): void {
    this.#isNearViewport = isNear;
    if (!isNear) return this.#watcher.stop();
    this.#watcher.watch(this.#options().boundary);
    this.#updateIfMoved();
  }

  /** Placements run one at a time, because each starts by resetting the surface. */
  async #placeUntilCurrent(): Promise<void> {
    try {
      // Wait, so that `update` stores this promise before it can resolve.
      await undefined;
      while (this.#isOutdated && !this.#isStopped) {
        this.#isOutdated = false;
        await this.#place();
      }
    } catch (error) {
      logError(error);
    }
    this.#placing = undefined;
  }

  /**
   * Each `await` separates reads from writes. Followers that start together stay in step, so they share each reflow.
   */
  async #place(): Promise<void> {
    // If the anchor is inside another surface, its position is wrong until that surface has been placed.
    const outer = this.#outerFollowers();
    for (let busy; (busy = outer.find((each) => each.#placing));) await busy.#placing;
    const outerCount = (): number => sum(outer.map((each) => each.#placementCount));
    const countBefore = outerCount();
    let placed: Placement | null = null;
    this.#placementCount++;
    if (!(await this.#isAnchorConcealed()) && !this.#isStopped) {
      this.#surface.hidden = false;
      this.#surface.classList.remove('unanchored');
      const options = this.#options();
      placed = hasLayout ? await position(this.#anchor, this.#surface, options, this.#stopping.signal) : 'bottom';
    }
    this.#isOutdated ||= outerCount() !== countBefore;
    if (this.#isStopped || outerCount() !== countBefore) return;
    this.#surface.hidden = !placed;
    this.#onPlaced(placed);
    await undefined;
    this.#lastSnapshot = this.#snapshot();
    if (this.#isNearViewport && !this.#isStopped) this.#watcher.watch(this.#options().boundary);
  }

  #outerFollowers(): AnchorFollower[] {
    const element = anchorElement(this.#anchor);
    const around = element ? ancestorsOf(element).filter((each) => each !== this.#surface) : [];
    return around.flatMap((each) => followersBySurface.get(each) ?? []);
  }

  #isAnchorConcealed(): boolean {
    const element = anchorElement(this.#anchor);
    // A transparent anchor counts as visible, because it is often in use, such as a native checkbox over a drawn one.
    return hasLayout && !!element && /detached|hidden/.test(hiddenReasonOf(element) ?? '');
  }

  #snapshot(): string {
    const { boundary, inline } = this.#options();
    const { x, y } = inline ? this.#surface.getBoundingClientRect() : { x: 0, y: 0 };
    const boxes = [this.#anchor, boundary].map((each) => each?.getBoundingClientRect());
    const edges = boxes.map(
      (box) => box && [box.left - x, box.top - y, box.width, box.height].map((n) => Math.round(n * 8)),
    );
    return [this.#isAnchorConcealed(), anchorElement(this.#anchor)?.matches(':disabled'), ...edges].join();
  }

  #updateIfMoved(): void {
    if (this.#snapshot() !== this.#lastSnapshot) void this.update();
  }
}

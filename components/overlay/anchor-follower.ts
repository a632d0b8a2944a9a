import { AnchorWatcher } from './anchor-watcher.js';
import { concealmentOf } from '../dom/concealment.js';
import { watchNearness } from '../observe/nearness.js';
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
  /** An inline surface scrolls with the page, so it is not watched while it and its anchor are far from the view. */
  #isAwake: boolean;
  readonly #stopWaking: (() => void) | undefined;
  #placedFor = '';
  #placing: Promise<void> | undefined;
  /** How often it has begun to place. */
  #turns = 0;
  #isOutdated = false;
  readonly #stopping = new AbortController();

  /** `onPlaced` gets `null` while the anchor cannot be seen. The surface is then not displayed. */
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
    this.#isAwake = !inline;
    if (inline) this.#stopWaking = watchNearness([surface, element ?? surface], (isNear) => this.#setAwake(isNear));
  }

  /** Resolves, before the next paint, when the surface is in place. */
  update(): Promise<void> {
    this.#isOutdated = true;
    return (this.#placing ??= this.#placeUntilCurrent());
  }

  stop(): void {
    this.#stopping.abort();
    this.#watcher.stop();
    this.#stopWaking?.();
  }

  get #isStopped(): boolean {
    return this.#stopping.signal.aborted;
  }

  #setAwake(isAwake: boolean): void {
    this.#isAwake = isAwake;
    if (!isAwake) return this.#watcher.stop();
    this.#watcher.watch();
    this.#updateIfMoved();
  }

  /** One at a time, since each placing begins by resetting the surface. */
  async #placeUntilCurrent(): Promise<void> {
    try {
      // Lets `update` note this promise before it can end.
      await undefined;
      while (this.#isOutdated && !this.#isStopped) {
        this.#isOutdated = false;
        await this.#place();
      }
    } catch (error) {
      reportError(error);
    }
    this.#placing = undefined;
  }

  /** Each `await` parts reading from writing. Followers that start together stay in step, and so share each reflow. */
  async #place(): Promise<void> {
    // An anchor in another surface is not in its place while that one is being placed.
    const outer = this.#outerFollowers();
    for (let busy; (busy = outer.find((each) => each.#placing));) await busy.#placing;
    const outerTurns = (): number => sum(outer.map((each) => each.#turns));
    const turnsBefore = outerTurns();
    let placed: Placement | null = null;
    this.#turns++;
    if (!(await this.#isAnchorConcealed()) && !this.#isStopped) {
      this.#surface.hidden = false;
      this.#surface.classList.remove('unanchored');
      placed = await position(this.#anchor, this.#surface, this.#options(), this.#stopping.signal);
    }
    this.#isOutdated ||= outerTurns() !== turnsBefore;
    if (this.#isStopped || outerTurns() !== turnsBefore) return;
    this.#surface.hidden = !placed;
    this.#onPlaced(placed);
    await undefined;
    this.#placedFor = this.#situation();
    if (this.#isAwake && !this.#isStopped) this.#watcher.watch();
  }

  #outerFollowers(): AnchorFollower[] {
    const element = anchorElement(this.#anchor);
    const around = element ? ancestorsOf(element).filter((each) => each !== this.#surface) : [];
    return around.flatMap((each) => followersBySurface.get(each) ?? []);
  }

  #isAnchorConcealed(): boolean {
    const element = anchorElement(this.#anchor);
    // A see-through target is often a real one, such as a native checkbox over a drawn one.
    return !!element && /detached|hidden/.test(concealmentOf(element) ?? '');
  }

  #situation(): string {
    const { boundary, inline } = this.#options();
    const { x, y } = inline ? this.#surface.getBoundingClientRect() : { x: 0, y: 0 };
    const boxes = [this.#anchor, boundary].map((each) => each?.getBoundingClientRect());
    const edges = boxes.map(
      (box) => box && [box.left - x, box.top - y, box.width, box.height].map((n) => Math.round(n * 8)),
    );
    return [this.#isAnchorConcealed(), anchorElement(this.#anchor)?.matches(':disabled'), ...edges].join();
  }

  #updateIfMoved(): void {
    if (this.#situation() !== this.#placedFor) void this.update();
  }
}

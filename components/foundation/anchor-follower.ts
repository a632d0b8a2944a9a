import { autoUpdate } from '@floating-ui/dom';
import { concealmentOf } from './concealment.js';
import { watchMovement } from './movement.js';
import { PageChanges } from './page-changes.js';
import { type Anchor, type Placement, type PositionOptions, position } from './position.js';
import { sameItems } from './same-items.js';
import { ancestorsOf } from './tree.js';
import { isElement } from './value-types.js';

/** The element that an anchor is, or lies in. */
function anchorElement(anchor: Anchor): Element | undefined {
  return isElement(anchor) ? anchor : anchor.contextElement;
}

/** Keeps a floating surface at its anchor, and does nothing while nothing moves. */
export class AnchorFollower {
  readonly #anchor: Anchor;
  readonly #surface: HTMLElement;
  readonly #options: () => PositionOptions;
  readonly #onPlaced: (placement: Placement | null) => void;
  readonly #pageChanges = new PageChanges(() => this.#updateIfMoved());
  #tracking: { path: Element[]; stop: () => void } | undefined;
  #placedFor = '';
  #placing: Promise<void> | undefined;
  #isOutdated = false;
  #isStopped = false;

  /** `onPlaced` gets `null` while the anchor cannot be seen. The surface is then not displayed. */
  constructor(
    anchor: Anchor,
    surface: HTMLElement,
    options: () => PositionOptions,
    onPlaced: (placement: Placement | null) => void,
  ) {
    this.#anchor = anchor;
    this.#surface = surface;
    this.#options = options;
    this.#onPlaced = onPlaced;
  }

  /** Resolves, before the next paint, when the surface is in place. */
  update(): Promise<void> {
    this.#isOutdated = true;
    return (this.#placing ??= this.#placeUntilCurrent());
  }

  stop(): void {
    this.#isStopped = true;
    this.#tracking?.stop();
    this.#pageChanges.watch();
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

  async #place(): Promise<void> {
    const element = anchorElement(this.#anchor);
    let placed: Placement | null = null;
    if (!this.#isAnchorConcealed()) {
      this.#surface.hidden = false;
      placed = await position(this.#anchor, this.#surface, this.#options());
      if (this.#isStopped) return;
    }
    this.#surface.hidden = !placed;
    this.#placedFor = this.#situation();
    this.#pageChanges.watch(element, (this.#surface.getRootNode() as ShadowRoot).host);
    this.#track(element);
    this.#onPlaced(placed);
  }

  #isAnchorConcealed(): boolean {
    const element = anchorElement(this.#anchor);
    // A see-through target is often a real one, such as a native checkbox over a drawn one.
    return !!element && /detached|hidden/.test(concealmentOf(element) ?? '');
  }

  #situation(): string {
    const boxes = [this.#anchor, this.#options().boundary].map((each) => each?.getBoundingClientRect());
    const edges = boxes.map((box) => box && [box.left, box.top, box.width, box.height]);
    return [this.#isAnchorConcealed(), anchorElement(this.#anchor)?.matches(':disabled'), ...edges].join();
  }

  #updateIfMoved(): void {
    if (this.#situation() !== this.#placedFor) void this.update();
  }

  /** The scrollers around an anchor change when it is moved or removed. */
  #track(element: Element | undefined): void {
    const path = element?.isConnected ? [element, ...ancestorsOf(element)] : [];
    if (this.#tracking && sameItems(path, this.#tracking.path)) return;
    this.#tracking?.stop();
    const update = (): void => void this.update();
    const stopUpdates = autoUpdate(this.#anchor, this.#surface, update, { elementResize: false, layoutShift: false });
    const stopWatching = element && watchMovement(element, update);
    const stop = (): void => {
      stopUpdates();
      stopWatching?.();
    };
    this.#tracking = { path, stop };
  }
}

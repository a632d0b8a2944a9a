import { autoUpdate } from '@floating-ui/dom';
import { watchMovement } from '../observe/movement.js';
import { PageChanges } from '../observe/page-changes.js';
import { type Anchor, anchorElement } from './position.js';
import { ancestorsOf, rootOf, windowOf } from '../dom/tree.js';
import { sameItems } from '../util/iterables.js';

/** Tells when an anchor may have moved or changed, and does nothing while nothing does. */
export class AnchorWatcher {
  readonly #anchor: Anchor;
  readonly #surface: HTMLElement;
  readonly #onChange: (isInViewChanged: boolean) => void;
  readonly #pageChanges = new PageChanges(() => this.#onChange(false));
  #tracking: { path: Element[]; stop: () => void } | undefined;
  #frame = 0;

  /** `surface` is in the shadow tree of the element that asks. */
  constructor(anchor: Anchor, surface: HTMLElement, onChange: (isInViewChanged: boolean) => void) {
    this.#anchor = anchor;
    this.#surface = surface;
    this.#onChange = onChange;
  }

  /** Call it again after each change: the scrollers around an anchor are others once it has been moved or removed. */
  watch(): void {
    const element = anchorElement(this.#anchor);
    const path = element?.isConnected ? [element, ...ancestorsOf(element)] : [];
    this.#pageChanges.watch(element, (rootOf(this.#surface) as ShadowRoot).host);
    if (this.#tracking && sameItems(path, this.#tracking.path)) return;
    this.#tracking?.stop();
    // Floating UI also calls back at once.
    let isStarted = false;
    const onScroll = (): unknown => isStarted && this.#onChange(true);
    const stopUpdates = autoUpdate(this.#anchor, this.#surface, onScroll, { elementResize: false, layoutShift: false });
    isStarted = true;
    const stopWatching = element && watchMovement(element, () => this.#onMove());
    const stop = (): void => {
      stopUpdates();
      stopWatching?.();
    };
    this.#tracking = { path, stop };
  }

  stop(): void {
    this.#tracking?.stop();
    this.#tracking = undefined;
    this.#pageChanges.watch();
  }

  #onMove(): void {
    this.#onChange(true);
    if (!this.#frame) this.#chase(this.#box());
  }

  #box(): string {
    return JSON.stringify(this.#anchor.getBoundingClientRect());
  }

  /** An observer tells of a move only once it has been painted, so each frame is looked at until the anchor rests. */
  #chase(box: string): void {
    this.#frame = windowOf(this.#surface).requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.#tracking || this.#box() === box) return;
      this.#chase(this.#box());
      this.#onChange(false);
    });
  }
}

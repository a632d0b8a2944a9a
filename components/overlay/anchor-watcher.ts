import { autoUpdate } from '@floating-ui/dom';
import { watchMovement } from '../observe/movement.js';
import { PageChanges } from '../observe/page-changes.js';
import { type Anchor, anchorElement } from './position.js';
import { ancestorsOf, rootOf, windowOf } from '../dom/tree.js';
import { sameItems } from '../util/iterables.js';

/** Reports when an anchor, or the boundary that its surface stays in, may have moved or changed. It is idle otherwise. */
export class AnchorWatcher {
  readonly #anchor: Anchor;
  readonly #surface: HTMLElement;
  readonly #onChange: (isInViewChanged: boolean) => void;
  readonly #pageChanges = new PageChanges(() => this.#onChange(false));
  #tracking: { path: Element[]; stop: () => void } | undefined;
  #frame = 0;

  /** `surface` must be in the shadow tree of the element that owns it. */
  constructor(anchor: Anchor, surface: HTMLElement, onChange: (isInViewChanged: boolean) => void) {
    this.#anchor = anchor;
    this.#surface = surface;
    this.#onChange = onChange;
  }

  /** Call this again after each change, because an element that was moved or removed has other scrolling ancestors. */
  watch(boundary?: Element | null): void {
    const targets = boundary ? [this.#anchor, boundary] : [this.#anchor];
    const elements = targets.map(anchorElement);
    const path = elements.flatMap((element) => (element?.isConnected ? [element, ...ancestorsOf(element)] : []));
    this.#pageChanges.watch(...elements, (rootOf(this.#surface) as ShadowRoot).host);
    if (this.#tracking && sameItems(path, this.#tracking.path)) return;
    this.#tracking?.stop();
    // Floating UI also calls the listener once at the start, and that call is ignored.
    let isStarted = false;
    const onScroll = (): unknown => isStarted && this.#onChange(true);
    const stops = targets.flatMap((target, at) => [
      autoUpdate(target, this.#surface, onScroll, { elementResize: false, layoutShift: false }),
      elements[at] && watchMovement(elements[at], () => this.#onMove()),
    ]);
    isStarted = true;
    this.#tracking = { path, stop: () => stops.forEach((stop) => stop?.()) };
  }

  stop(): void {
    this.#tracking?.stop();
    this.#tracking = undefined;
    this.#pageChanges.watch();
  }

  #onMove(): void {
    this.#onChange(true);
    if (!this.#frame) this.#pollWhileMoving(this.#box());
  }

  #box(): string {
    return JSON.stringify(this.#anchor.getBoundingClientRect());
  }

  /** An observer reports a move only after it is painted, so check every frame until the anchor stops moving. */
  #pollWhileMoving(box: string): void {
    this.#frame = windowOf(this.#surface).requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.#tracking || this.#box() === box) return;
      this.#pollWhileMoving(this.#box());
      this.#onChange(false);
    });
  }
}

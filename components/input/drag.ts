// Every drag, by mouse, pen or finger.
import { type ReactiveController, type ReactiveElement, css, html } from 'lit';
import { EdgeScroll } from './edge-scroll.js';
import { type Point, distanceToBox } from '../dom/local-space.js';
import { awaitLongPress } from './long-press.js';
import { swallowPress } from './swallow-press.js';
import { windowOf } from '../dom/tree.js';

/** A drag that is under way. Points are in client pixels. It ends with one `drop` or one `cancel`. */
export interface Gesture {
  move(pointer: Point): void;
  drop(): void;
  cancel(): void;
}

/** What a press would drag. */
export interface Grab {
  readonly cursor: string;
  /** A finger drags a handle at once. Anything else it must hold first, as a swipe scrolls. */
  readonly isHandle: boolean;
  /** The press is on text, which it selects until the pointer is well outside this element. */
  readonly selectsIn?: Element;
  /** Pixels that the pointer must go before it drags, where a click that slips would do harm. */
  readonly slip?: number;
  /** Scrolls, as do its ancestors, when the pointer is near its edge. */
  readonly scrolls?: Element;
  /** Takes the focus after a mere click. A drag leaves the focus where it was. */
  readonly focuses?: HTMLElement;
  start(press: Point): Gesture | undefined;
}

/** A host renders this. It holds the pointer during a drag, and so gives it its cursor. */
export const dragHolder = html`<div class="drag-holder"></div>`;

export const dragStyles = css`
  .drag-holder {
    position: fixed;
    top: 0;
    left: 0;
  }
  .drag-holder.shield {
    z-index: 2147483647;
    inset: 0;
    touch-action: none;
  }
`;

/** Pixels that a click may slip, and that a selection may overshoot. */
const SLIP = 4;
const OVERSHOOT = 32;

/** Of nested hosts, the innermost takes a press. */
const takenPresses = new WeakSet<Event>();
const prevent = (event: Event): unknown => event.cancelable && event.preventDefault();

/** Keeps the pointer's events coming while it is over an iframe. */
function capture(element: Element, pointerId: number): void {
  try {
    element.setPointerCapture(pointerId);
  } catch {
    // The pointer has gone, or was a script's.
  }
}

export class DragController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #grabAt: (press: PointerEvent) => Grab | undefined;
  readonly #buttons: readonly number[];
  #listening: AbortController | undefined;
  /** From a press until its release. */
  #session: AbortController | undefined;
  #gesture: Gesture | undefined;
  #edges: EdgeScroll | undefined;
  #pointer: Point = { x: 0, y: 0 };
  #ownsTouch = false;

  constructor(host: ReactiveElement, grabAt: (press: PointerEvent) => Grab | undefined, buttons = [0]) {
    this.#buttons = buttons;
    this.#host = host;
    this.#grabAt = grabAt;
    host.addController(this);
  }

  get isDragging(): boolean {
    return !!this.#gesture;
  }

  /** Off until it is asked for, as a listener that may stop a swipe makes every swipe wait for script. */
  enable(isOn: boolean): void {
    if (isOn === !!this.#listening) return;
    this.#listening?.abort();
    this.#listening = isOn ? new AbortController() : undefined;
    if (!this.#listening) return this.cancel();
    const { signal } = this.#listening;
    this.#host.addEventListener('pointerdown', (press) => this.#onPress(press), { signal });
    // `touch-action` cannot reach a handle in a child's shadow tree, nor change after a long press.
    this.#host.addEventListener('touchmove', (move) => this.#ownsTouch && prevent(move), { passive: false, signal });
  }

  /** For those who cannot drag: the gesture follows the pointer with no button held, and a click drops it. */
  follow(gesture: Gesture, cursor: string): void {
    this.cancel();
    const { signal } = (this.#session = new AbortController());
    const holder = this.#hold(gesture, cursor, signal);
    holder.classList.add('shield');
    const onPointer = (event: PointerEvent): void => {
      if (event.type === 'pointerdown') takenPresses.add(event);
      gesture.move(event);
      if (event.type === 'pointerup') this.drop();
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
      holder.addEventListener(type, onPointer, { signal });
    holder.addEventListener('mousedown', prevent, { signal });
  }

  drop(): void {
    this.#end()?.drop();
  }

  cancel(): void {
    this.#end()?.cancel();
  }

  hostDisconnected(): void {
    this.cancel();
  }

  #onPress(press: PointerEvent): void {
    if (!this.#buttons.includes(press.button) || !press.isPrimary || press.defaultPrevented || takenPresses.has(press))
      return;
    this.cancel();
    const grab = this.#grabAt(press);
    if (!grab) return;
    takenPresses.add(press);
    const { signal } = (this.#session = new AbortController());
    const page = this.#host.ownerDocument;
    const options = { capture: true, signal };
    const mustHold = press.pointerType === 'touch' && !grab.isHandle;
    const selectsIn = mustHold ? undefined : grab.selectsIn;
    const start = (): void => this.#start(grab, press, signal);
    const isFarEnough = (to: Point): boolean =>
      selectsIn
        ? distanceToBox(to, selectsIn.getBoundingClientRect()) > OVERSHOOT
        : Math.hypot(to.x - press.x, to.y - press.y) >= (grab.slip ?? SLIP);

    this.#pointer = press;
    this.#ownsTouch = !mustHold;
    if (mustHold) awaitLongPress(press, start, signal);
    if (!selectsIn) {
      capture(press.composedPath()[0] as Element, press.pointerId);
      for (const type of ['mousedown', 'selectstart', 'dragstart']) page.addEventListener(type, prevent, options);
    }
    // A finger's long press would open the browser's own menu.
    if (press.pointerType === 'touch') page.addEventListener('contextmenu', prevent, options);

    const onPointer = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      if (event.type === 'pointercancel') return this.cancel();
      if (event.type === 'pointerup') {
        if (!this.#gesture && !selectsIn) grab.focuses?.focus({ preventScroll: true });
        return this.drop();
      }
      this.#pointer = event;
      if (!this.#gesture && !mustHold && isFarEnough(event)) start();
      this.#gesture?.move(event);
      this.#edges?.follow(event);
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      page.addEventListener(type, onPointer, options);
  }

  #start(grab: Grab, press: PointerEvent, signal: AbortSignal): void {
    const gesture = grab.start(press);
    if (!gesture) return this.cancel();
    const page = this.#host.ownerDocument;
    this.#ownsTouch = true;
    capture(this.#hold(gesture, grab.cursor, signal), press.pointerId);
    this.#edges = grab.scrolls && new EdgeScroll(grab.scrolls, press, () => gesture.move(this.#pointer), signal);
    if (grab.selectsIn) {
      const unselect = (): void => page.getSelection()?.removeAllRanges();
      page.addEventListener('selectionchange', unselect, { signal });
      unselect();
    }
    // The release that ends a drag is no click, nor the second of two, even after Escape.
    swallowPress(windowOf(this.#host));
  }

  #hold(gesture: Gesture, cursor: string, signal: AbortSignal): HTMLElement {
    const holder = this.#host.renderRoot.querySelector<HTMLElement>('.drag-holder')!;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.cancel();
    };
    this.#gesture = gesture;
    holder.style.cursor = cursor;
    windowOf(holder).addEventListener('keydown', onKeyDown, { capture: true, signal });
    signal.addEventListener('abort', () => holder.classList.remove('shield'));
    return holder;
  }

  #end(): Gesture | undefined {
    const gesture = this.#gesture;
    this.#session?.abort();
    this.#session = this.#gesture = this.#edges = undefined;
    this.#ownsTouch = false;
    return gesture;
  }
}

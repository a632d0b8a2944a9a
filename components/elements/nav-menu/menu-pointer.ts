import { type Spot, isHeadingFor } from './model/pointer-direction.js';

/** Milliseconds that the pointer rests on a submenu's item before it opens. */
const OPEN_DELAY = 120;
/** And on another item, after it has been heading for the open submenu. */
const TRAVEL_PAUSE = 400;
/** The direction is taken over this many moves, as one alone may be a single pixel. */
const TRAIL = 4;

export interface PointerTargets {
  /** `undefined` for an event that belongs to a submenu; `null` between the items. */
  itemOf(event: Event): HTMLElement | null | undefined;
  /** The item and the box of the submenu that is open. */
  openSubmenu(): { item: Element; box: DOMRect } | undefined;
  highlight(item: HTMLElement): void;
  /** Opens the item's submenu, if it has one. */
  unfold(item: HTMLElement): void;
}

/** Has the highlight follow a mouse or pen, except on its way to the open submenu. */
export class MenuPointer {
  readonly #menu: PointerTargets;
  #trail: Spot[] = [];
  #item: HTMLElement | undefined;
  #timer: number | undefined;

  constructor(surface: HTMLElement, menu: PointerTargets) {
    this.#menu = menu;
    surface.addEventListener('pointermove', (event) => this.#onMove(event));
    surface.addEventListener('pointerleave', () => this.rest());
    surface.addEventListener('keydown', () => this.rest(), true);
  }

  rest(): void {
    clearTimeout(this.#timer);
    this.#item = undefined;
  }

  #onMove(event: PointerEvent): void {
    const spot = { x: event.clientX, y: event.clientY };
    const last = this.#trail.at(-1);
    // Browsers also send a move when the menu scrolls under a still pointer.
    if (event.pointerType === 'touch' || (spot.x === last?.x && spot.y === last.y)) return;
    const trail = this.#trail;
    this.#trail = [...trail.slice(1 - TRAIL), spot];
    const item = this.#menu.itemOf(event);
    if (!item) return this.rest();
    if (item === this.#item) return;

    const open = this.#menu.openSubmenu();
    const isPassing = open && open.item !== item && trail.some((from) => isHeadingFor(open.box, from, spot));
    this.rest();
    if (isPassing) this.#timer = setTimeout(() => this.#arrive(item), TRAVEL_PAUSE);
    else this.#arrive(item);
  }

  #arrive(item: HTMLElement): void {
    this.#item = item;
    this.#menu.highlight(item);
    this.#timer = setTimeout(() => this.#menu.unfold(item), OPEN_DELAY);
  }
}

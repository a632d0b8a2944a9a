import { type Point, isHeadingFor } from './model/pointer-direction.js';

/** A submenu opens after the pointer has been on its item for this many milliseconds. */
const OPEN_DELAY = 120;
/** A pointer that was moving towards the open submenu must stop on another item for this long to highlight it. */
const PASSING_DELAY = 400;
/** The direction is measured over this many moves, because a single move may be only one pixel. */
const TRAIL_LENGTH = 4;

export interface PointerTargets {
  /** Returns `undefined` for an event in a submenu, and `null` for an event between the items. */
  itemOf(event: Event): HTMLElement | null | undefined;
  /** Returns the item and the box of the submenu that is open. */
  openSubmenu(): { item: Element; box: DOMRect } | undefined;
  highlight(item: HTMLElement): void;
  /** Opens the item's submenu, if it has one. */
  expand(item: HTMLElement): void;
}

/** Moves the highlight with a mouse or pen, except while the pointer is moving towards the open submenu. */
export class MenuPointer {
  readonly #menu: PointerTargets;
  #trail: Point[] = [];
  #item: HTMLElement | undefined;
  #timer: number | undefined;

  constructor(surface: HTMLElement, menu: PointerTargets) {
    this.#menu = menu;
    surface.addEventListener('pointermove', (event) => this.#onMove(event));
    surface.addEventListener('pointerleave', () => this.reset());
    surface.addEventListener('keydown', () => this.reset(), true);
  }

  reset(): void {
    clearTimeout(this.#timer);
    this.#item = undefined;
  }

  #onMove(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    const last = this.#trail.at(-1);
    // Browsers also send a move when the menu scrolls under a pointer that has not moved.
    if (event.pointerType === 'touch' || (point.x === last?.x && point.y === last.y)) return;
    const trail = this.#trail;
    this.#trail = [...trail.slice(1 - TRAIL_LENGTH), point];
    const item = this.#menu.itemOf(event);
    if (!item) return this.reset();
    if (item === this.#item) return;

    const open = this.#menu.openSubmenu();
    const isPassing = open && open.item !== item && trail.some((from) => isHeadingFor(open.box, from, point));
    this.reset();
    if (isPassing) this.#timer = setTimeout(() => this.#hover(item), PASSING_DELAY);
    else this.#hover(item);
  }

  #hover(item: HTMLElement): void {
    this.#item = item;
    this.#menu.highlight(item);
    this.#timer = setTimeout(() => this.#menu.expand(item), OPEN_DELAY);
  }
}

import { make } from '../../dom/make.js';
import { writeAttributes } from '../../dom/write-attribute.js';
import { encloses, focusedElement } from '../../dom/tree.js';
import { isKeyHandled } from '../../input/keys.js';
import { pushLayer } from '../../overlay/dismiss-stack.js';
import type { FocusIndex, OverflowMenu } from './features/overflow-menu.js';

export interface ButtonOwner {
  /** Returns false in a vertical toolbar, where the up and down arrows move the focus instead. */
  opensBelow(): boolean;
  layOutNow(): void;
}

interface PendingOpen {
  readonly focusIndex: FocusIndex;
  /** The element that had the focus at the time of the press. */
  readonly focused: Element | null;
  readonly removeLayer: () => void;
}

/** Opens the overflow menu from the more button. A press that comes before the menu's code has loaded is kept. */
export class MoreButton {
  /** The toolbar sets this when the menu's code has loaded. */
  menu: OverflowMenu | undefined;
  readonly #button: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #owner: ButtonOwner;
  #pending: PendingOpen | undefined;

  constructor(button: HTMLElement, surface: HTMLElement, owner: ButtonOwner) {
    this.#button = button;
    this.#surface = surface;
    this.#owner = owner;
    let press: Event | undefined;
    button.addEventListener('mousedown', (event) => (press = event));
    // A page prevents `mousedown` to keep the focus where it is, such as in an editor. A key's click has no `detail`.
    button.addEventListener('click', ({ detail }) =>
      this.isOpen ? this.close() : this.#open(detail > 0 && press?.defaultPrevented ? null : 0),
    );
    button.addEventListener('keydown', (event) => {
      if (isKeyHandled(event) || !owner.opensBelow() || !/^Arrow(Down|Up)$/.test(event.key)) return;
      event.preventDefault();
      this.#open(event.key === 'ArrowDown' ? 0 : -1);
    });
  }

  get isOpen(): boolean {
    return !!this.menu?.isOpen;
  }

  close(): void {
    this.#cancelPending();
    this.menu?.close();
  }

  /** Opens the menu for an earlier press, unless the user has moved the focus to something else since then. */
  openIfPending(): void {
    const pending = this.#pending;
    if (!pending || !this.menu) return;
    this.#cancelPending();
    const focused = focusedElement(this.#button);
    if (focused === pending.focused || encloses(this.#button, focused)) this.#open(pending.focusIndex);
  }

  #open(focusIndex: FocusIndex): void {
    this.#cancelPending();
    // A script may click before the first layout, which is what finds the overflow and asks for the menu.
    if (!this.menu) this.#owner.layOutNow();
    if (this.menu) return void this.menu.open(focusIndex);
    if (this.#button.hidden) return;
    // Escape or a press outside cancels the request, as it would close the open menu.
    const removeLayer = pushLayer({
      surface: this.#surface,
      anchors: () => [this.#button],
      isMenu: true,
      dismiss: () => this.#cancelPending(),
    });
    this.#pending = { focusIndex, focused: focusedElement(this.#button), removeLayer };
  }

  #cancelPending(): void {
    this.#pending?.removeLayer();
    this.#pending = undefined;
  }
}

export function makeMoreButton(): HTMLElement {
  const makeSvg = (tag: string): Element => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const [icon, dots] = [makeSvg('svg'), makeSvg('path')];
  writeAttributes(icon, { width: 16, height: 16, viewBox: '0 0 16 16', 'aria-hidden': true });
  writeAttributes(dots, {
    d: 'M3 8h0M8 8h0M13 8h0',
    stroke: 'currentColor',
    'stroke-width': 2.8,
    'stroke-linecap': 'round',
  });
  icon.append(dots);
  const attributes = { class: 'more', part: 'more', type: 'button', hidden: '' };
  return make('button', { ...attributes, 'aria-expanded': false, 'aria-controls': 'menu' }, icon);
}

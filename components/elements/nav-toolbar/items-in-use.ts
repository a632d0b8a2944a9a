import { ancestorsOf, encloses, focusedElement, isElement, isInTopLayer } from '../../dom/tree.js';
import { type Spacing, type Split, chooseOverflow } from './model/choose-overflow.js';
import type { ToolbarItem } from './toolbar-items.js';

const EXPANDED = '[aria-expanded=true]';

/** Keeps an item in the bar while it has the focus, or while the focus is in a popup that it has opened. */
export class ItemsInUse {
  readonly #toolbar: Element;
  /** The items that are in the bar only because they are in use, or were. */
  #held: Node[] = [];
  #room = 0;
  #isFocusMoving = false;

  constructor(toolbar: Element, onRelease: () => void) {
    this.#toolbar = toolbar;
    toolbar.addEventListener('focusout', () => {
      if (this.#held.length === 0) return;
      // During this event no element has the focus, so only the next task knows where it went.
      this.#isFocusMoving = true;
      setTimeout(() => {
        this.#isFocusMoving = false;
        onRelease();
      });
    });
  }

  /** Decides which items go to the menu. `inMenu` lists those that are there now. */
  split(items: readonly ToolbarItem[], inMenu: readonly Node[], room: number, spacing: Spacing): Split<ToolbarItem> {
    const toolbar = this.#toolbar;
    const focused = focusedElement(toolbar);
    const path = focused ? [focused, ...ancestorsOf(focused)] : [];
    const popup = path.find(isInTopLayer);
    const isInPopup = !!popup && !encloses(popup, toolbar);
    const hasFocus = this.#isFocusMoving || path.includes(toolbar);
    const overflowed = new Set(inMenu);
    const isKept = ({ node }: ToolbarItem): boolean => {
      if (!isElement(node) || overflowed.has(node)) return false;
      // A held item also stays while the user is elsewhere in the toolbar, so that no item moves from under a press.
      const isHeld = room === this.#room && this.#held.includes(node);
      if (path.includes(node) || (isHeld && hasFocus)) return true;
      return (isHeld || isInPopup) && (node.matches(EXPANDED) || !!node.querySelector(EXPANDED));
    };
    const kept = items.filter(isKept);
    const usual = chooseOverflow(items, room, spacing);
    this.#held = kept.filter((item) => usual.menu.includes(item)).map(({ node }) => node);
    this.#room = room;
    if (this.#held.length === 0) return usual;
    const pinned = items.map((item): ToolbarItem => (kept.includes(item) ? { ...item, overflow: 'never' } : item));
    return chooseOverflow(pinned, room, spacing);
  }
}

import { hasCommandKey } from '../../input/keys.js';
import { indexForKey } from '../../a11y/roving-focus.js';
import { TypeAhead } from '../../input/type-ahead.js';
import { textOf } from './menu-items.js';

export interface KeyActions {
  /** Those that can have the focus. */
  readonly items: readonly HTMLElement[];
  /** The one that has it. */
  readonly item: HTMLElement | undefined;
  readonly isRightToLeft: boolean;
  /** Into a submenu or on to the next menu of a bar, or back. */
  cross(step: 1 | -1): void;
  /** Uses the item without closing the menu, if it is one that toggles. */
  toggle(item: HTMLElement): boolean;
  /** Closes the whole cascade. */
  leave(): void;
}

/** The keys of the ARIA menu pattern, but for Escape, which is the dismiss stack's. */
export class MenuKeys {
  readonly #typeAhead = new TypeAhead();

  /** Returns whether the browser should now do nothing. */
  handle(event: KeyboardEvent, menu: KeyActions): boolean {
    const { key, timeStamp } = event;
    const { items, item } = menu;
    const current = item ? items.indexOf(item) : -1;
    const next = indexForKey(key, 'vertical', key === 'ArrowUp' ? Math.max(0, current) : current, items.length);
    if (key === 'Tab') menu.leave();
    if (key === 'Tab' || event.altKey || hasCommandKey(event)) return false;

    if (next !== undefined || /^Page(Up|Down)$/.test(key)) {
      this.#typeAhead.clear();
      items.at((next ?? (key === 'PageUp' ? 0 : -1)) % items.length)?.focus();
    } else if (/^Arrow(Left|Right)$/.test(key)) menu.cross((key === 'ArrowLeft') === menu.isRightToLeft ? 1 : -1);
    else if (key === 'Enter' || (key === ' ' && !this.#typeAhead.isTyping(timeStamp))) {
      // The browser's own click on a link knows about Shift.
      if (key === 'Enter' && item?.matches('a')) return false;
      if (item && !event.repeat && !(key === ' ' && menu.toggle(item))) item.click();
    } else if ([...key].length === 1) {
      const found = this.#typeAhead.find(key, timeStamp, current, {
        textAt: (index) => textOf(items[index]!),
        search: (test, from, to = items.length) => [...items.keys()].find((at) => at >= from && at < to && test(at)),
      });
      items[found ?? -1]?.focus();
    } else return false;
    return true;
  }

  reset(): void {
    this.#typeAhead.clear();
  }
}

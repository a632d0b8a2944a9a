import '../../nav-menu/index.js';
import { make } from '../../../dom/make.js';
import { sameItems } from '../../../util/iterables.js';
import type { StripParts } from '../types.js';

/** Lists the tabs that do not fit in their strip. */
export class TabMenu {
  readonly #menu = make('nav-menu', { exportparts: 'surface: menu' });
  readonly #parts: StripParts;
  #listed: unknown[] = [];

  constructor(parts: StripParts) {
    const { more, owner } = (this.#parts = parts);
    const menu = this.#menu;
    // These listeners come before the menu's own, so the items are there when it opens.
    for (const type of ['click', 'keydown']) more.addEventListener(type, () => this.#fill());
    menu.target = more;
    menu.addEventListener('menu-select', ({ detail: { value } }) => {
      parts.focus(value);
      owner.select(value);
    });
    more.after(menu);
  }

  /** `wasPressed` says that the user pressed the button before this code arrived. */
  update(wasPressed: boolean): void {
    const menu = this.#menu;
    if (!menu.open && !(wasPressed && this.#parts.more.matches(':focus, :hover'))) return;
    this.#fill();
    menu.open = menu.childElementCount > 0;
  }

  #fill(): void {
    const tabs = this.#parts.state().tabs.filter(({ key }) => this.#parts.isInMenu(key));
    const listed = tabs.flatMap(({ key, label, disabled }) => [key, label, disabled]);
    if (sameItems(listed, this.#listed)) return;
    this.#listed = listed;
    // The items are kept by key, as one of them may have the focus.
    const old = new Map(
      [...this.#menu.children].map((item) => [item.getAttribute('value'), item as HTMLButtonElement]),
    );
    const keys = new Set(tabs.map(({ key }) => key));
    for (const [key, item] of old) if (!keys.has(key!)) item.remove();
    let next = this.#menu.firstChild;
    for (const { key, label, disabled = false } of tabs) {
      const item = old.get(key) ?? make('button', { type: 'button', value: key });
      Object.assign(item, { textContent: label, disabled });
      if (item === next) next = item.nextSibling;
      else this.#menu.insertBefore(item, next);
    }
  }
}

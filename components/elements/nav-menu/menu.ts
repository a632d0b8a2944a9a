import { dismissMenusAround } from '../../overlay/dismiss-stack.js';
import { hasTrait } from '../../dom/traits.js';
import { isTaken } from '../../input/keys.js';
import { ancestorsOf, encloses, focusedElement, isElement, isRightToLeft } from '../../dom/tree.js';
import { ItemRoles, entriesOf, isCheckable, isUsable, toggle } from './menu-items.js';
import { MenuKeys } from './menu-keys.js';
import { MenuPointer } from './menu-pointer.js';
import { MenuPopup } from './menu-popup.js';
import { type Entry, opensSideways } from './menu-triggers.js';

export interface MenuOwner {
  open(entry: Entry): void;
  /** At once, so that the focus is back before any listener of the page's runs. */
  close(): void;
  /** Whether it has a target or a context of its own, and so is no submenu wherever it is. */
  standsAlone(): boolean;
  selected(item: HTMLElement): void;
}

const menus = new WeakMap<Element, Menu>();

/** Finds the nearest menu bar around an element, in the same tree. */
function closestMenuBar({ parentElement: parent }: Element): Element | null {
  return parent && (hasTrait(parent, 'menu-bar') ? parent : closestMenuBar(parent));
}

/** What the user does in one menu, and how that reaches the others of its cascade and its bar. */
export class Menu {
  readonly popup: MenuPopup;
  /** The button that the element shows for itself. */
  readonly opener: HTMLElement;
  readonly owner: MenuOwner;
  readonly #host: Element;
  readonly #roles = new ItemRoles();
  readonly #keys = new MenuKeys();
  readonly #pointer: MenuPointer;
  /** Where the focus is to go in a menu that has no items yet. */
  #awaited: Entry | undefined;
  #staysOpen = false;

  constructor(host: Element, opener: HTMLElement, surface: HTMLElement, owner: MenuOwner) {
    this.#host = host;
    this.opener = opener;
    this.owner = owner;
    this.popup = new MenuPopup(surface, () => owner.close());
    this.#pointer = new MenuPointer(surface, {
      itemOf: (event) => this.#itemOf(event),
      openSubmenu: () => {
        const open = this.#submenus.find(({ popup }) => popup.showing);
        return open && { item: open.opener, box: open.popup.surface.getBoundingClientRect() };
      },
      highlight: (item) => this.#highlight(item),
      unfold: (item) => this.#submenuOf(item)?.owner.open('none'),
    });
    menus.set(host, this);
    surface.addEventListener('keydown', (event) => this.#onKeyDown(event));
    surface.addEventListener('click', (event) => this.#onClick(event), true);
    // Safari would move the focus out, as its buttons take none from a click.
    surface.addEventListener('mousedown', (event) => this.#itemOf(event) && event.preventDefault());
    for (const each of [surface, opener]) each.addEventListener('focusout', (event) => this.#onFocusOut(event));
    opener.addEventListener('pointerenter', ({ pointerType }) => pointerType !== 'touch' && this.#takeOverInBar());
  }

  get parent(): Menu | undefined {
    const above =
      !this.owner.standsAlone() && ancestorsOf(this.#host).find(({ localName }) => localName === 'nav-menu');
    return above ? menus.get(above) : undefined;
  }

  get root(): Menu {
    return this.parent?.root ?? this;
  }

  /** Call it when the children may have changed. */
  describe(): void {
    const items = this.#host.isConnected ? entriesOf(this.#host).filter((entry) => entry.localName !== 'nav-menu') : [];
    this.#roles.lend(items);
    this.popup.surface.classList.toggle('checkable', items.some(isCheckable));
    if (this.#awaited && focusedElement(this.#host) === this.popup.surface) this.enter(this.#awaited);
  }

  enter(entry: Entry): void {
    if (entry === 'none') return;
    const item = entry === 'menu' ? undefined : this.#items.at(entry === 'first' ? 0 : -1);
    this.#awaited = item || entry === 'menu' ? undefined : entry;
    (item ?? this.popup.surface).focus({ preventScroll: !item });
  }

  /** Closes the submenus of the same parent. */
  closeOthers(): void {
    const { parent } = this;
    for (const other of parent ? parent.#submenus : []) if (other !== this) other.owner.close();
  }

  hide(): void {
    if (!this.popup.showing) return;
    for (const submenu of this.#submenus) submenu.owner.close();
    this.#pointer.rest();
    this.#keys.reset();
    this.popup.hide();
  }

  get #submenus(): Menu[] {
    return entriesOf(this.#host).flatMap((entry) => (menus.get(entry)?.parent === this ? menus.get(entry)! : []));
  }

  get #items(): HTMLElement[] {
    return entriesOf(this.#host)
      .map((entry) => menus.get(entry)?.opener ?? (entry as HTMLElement))
      .filter((item) => !item.matches(':disabled') && item.checkVisibility({ visibilityProperty: true }));
  }

  /** Those that show side by side in the same toolbar, in the order of reading. */
  get #bar(): Menu[] {
    const toolbar = closestMenuBar(this.#host);
    if (!toolbar || this.parent || opensSideways(this.opener)) return [];
    const start = ({ opener }: Menu): number => opener.getBoundingClientRect().x * (isRightToLeft(toolbar) ? -1 : 1);
    return [...toolbar.querySelectorAll('nav-menu')]
      .flatMap((each) => menus.get(each) ?? [])
      .filter(({ opener }) => opener.checkVisibility() && isUsable(opener) && !opensSideways(opener))
      .sort((a, b) => start(a) - start(b));
  }

  #submenuOf(item: Element | undefined): Menu | undefined {
    return this.#submenus.find(({ opener }) => opener === item && isUsable(opener));
  }

  /** `undefined` for an event in a submenu, or in something else that floats; `null` between the items. */
  #itemOf(event: Event): HTMLElement | null | undefined {
    const path = event.composedPath();
    if (path.find((node) => isElement(node) && node.matches('[popover], dialog')) !== this.popup.surface) return;
    return this.#items.find((item) => path.includes(item)) ?? null;
  }

  #highlight(item: HTMLElement): void {
    for (const submenu of this.#submenus) if (submenu.opener !== item) submenu.owner.close();
    item.focus({ preventScroll: true });
  }

  #select(item: HTMLElement, closes: boolean): void {
    const { root } = this;
    toggle(item);
    if (closes) dismissMenusAround(item);
    root.owner.selected(item);
  }

  #onClick(event: MouseEvent): void {
    const item = this.#itemOf(event);
    if (item && !isUsable(item)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (item && !this.#submenuOf(item)) this.#select(item, !this.#staysOpen);
  }

  #clickAndStay(item: HTMLElement): void {
    this.#staysOpen = true;
    item.click();
    this.#staysOpen = false;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const item = this.#itemOf(event);
    if (item === undefined || isTaken(event)) return;
    const isHandled = this.#keys.handle(event, {
      items: this.#items,
      item: item ?? undefined,
      isRightToLeft: isRightToLeft(this.#host),
      cross: (step) => this.#cross(step),
      toggle: (each) => isCheckable(each) && isUsable(each) && (this.#clickAndStay(each), true),
      leave: () => dismissMenusAround(this.popup.surface),
    });
    if (isHandled) event.preventDefault();
  }

  /** A submenu's own button has taken the key that leads into it. */
  #cross(step: 1 | -1): void {
    const { button, isBeside } = this.popup.showing!;
    if (step < 0 && button && isBeside) return this.owner.close();
    const { root } = this;
    const bar = root.#bar;
    if (bar.length > 1 && bar.includes(root)) root.#handOver(bar.at((bar.indexOf(root) + step) % bar.length)!, 'first');
  }

  #takeOverInBar(): void {
    const open = this.popup.showing ? undefined : this.#bar.find(({ popup }) => popup.showing);
    if (open && isUsable(this.opener)) open.#handOver(this, 'menu');
  }

  #handOver(next: Menu, entry: Entry): void {
    this.owner.close();
    next.opener.focus();
    next.owner.open(entry);
  }

  #onFocusOut({ relatedTarget: to }: FocusEvent): void {
    const { showing } = this.popup;
    if (!showing || !isElement(to) || encloses(this.#host, to)) return;
    if (!showing.button || !encloses(showing.button, to)) this.owner.close();
  }
}

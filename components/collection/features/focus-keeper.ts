import type { Row } from '../rows/row.js';
import { type KeeperContext, focusedIn, innermostFocus } from './keeper-context.js';

/** The place where the focus was last seen. */
interface Place {
  /** The element in the list's own trees. */
  readonly outer: HTMLElement;
  /** The element itself, which may be in the shadow tree of `outer`. */
  readonly element: HTMLElement;
  /** What `abilitiesOf` gave when the element got the focus. */
  readonly abilities: readonly boolean[];
  readonly row: Row | undefined;
}

/** A list inside a row looks after its own focus, so the outer list takes it as one element. */
const lists = new WeakSet<Element>();

/** An element loses the focus when one of these becomes false. Some elements, such as an `<area>`, never have all. */
function abilitiesOf(element: HTMLElement): boolean[] {
  return [
    element.checkVisibility?.({ visibilityProperty: true }),
    !element.matches(':disabled'),
    element.tabIndex >= 0 || element.hasAttribute('tabindex'),
  ];
}

const canKeepFocus = ({ element, abilities }: Place): boolean =>
  abilitiesOf(element).every((isAble, at) => isAble || !abilities[at]);

/**
 * Brings the focus back when its element is removed, moved, hidden or disabled, whether by the list or by the page. It
 * tries the element itself, then its row, then the current row, and last the list's own box.
 */
export class FocusKeeper {
  readonly #context: KeeperContext;
  /** The browser moves a range out of a node that is removed. That shows a removal even if the node was put back. */
  readonly #marker: Range;
  readonly #changes = new MutationObserver(() => this.#check());
  #place: Place | undefined;
  /** The focused row's item has gone, and the collection moves the focus in its next layout. */
  #isPassing = false;

  constructor(context: KeeperContext, earlyFocus: HTMLElement | undefined) {
    const { host } = context;
    const root = host.renderRoot;
    this.#context = context;
    this.#marker = host.ownerDocument.createRange();
    lists.add(host);
    // These listeners are on the shadow root, because the host hears nothing of a move within that.
    root.addEventListener('focusin', () => this.#lostPlace());
    root.addEventListener('blur', (event) => this.#onBlur(event as FocusEvent), true);
    // Chromium fires `change` before `blur`, when the focus has already left.
    root.addEventListener('change', () => queueMicrotask(() => this.#check()), true);
    root.addEventListener('keydown', (event) => (event as KeyboardEvent).key === 'Tab' && this.#watchMove(), true);
    root.addEventListener('mousedown', () => this.#watchMove(), true);
    host.addController({ hostDisconnected: () => this.#forget() });
    if (earlyFocus && !earlyFocus.isConnected) this.#note(earlyFocus);
    this.#lostPlace();
  }

  willSetItems(isPassing: boolean): void {
    this.#lostPlace();
    this.#isPassing ||= isPassing;
  }

  /** Call this before the rows are rendered, because a row that is far from the view stays only if it has the focus. */
  restoreInRow(): void {
    const { collection, focus } = this.#context;
    const place = this.#lostPlace();
    if (!place || this.#isPassing) return;
    if (canKeepFocus(place)) place.element.focus({ preventScroll: true });
    if (!this.#lostPlace() || !collection.rows.all.includes(place.row!)) return;
    // New cells can have the focus only once they have their `tabindex`.
    collection.writeAria();
    focus.focus(place.row);
  }

  /** Call this after the rows are rendered. */
  restore(firstInView: number): void {
    const { collection, focus } = this.#context;
    const { rows, current } = collection;
    const place = this.#lostPlace();
    if (place || this.#isBox(this.#place?.outer)) {
      const own = rows.all.find((row) => row === place?.row);
      focus.focus(own ?? rows.at(current.chosen?.index ?? -1) ?? rows.at(firstInView) ?? rows.all[0]);
    }
    if (this.#lostPlace()) this.#focusBox();
    this.#isPassing = false;
  }

  /** Looks where the focus is. Returns its last place if it was taken from there, and not moved on purpose. */
  #lostPlace(): Place | undefined {
    const { host } = this.#context;
    const { activeElement, body } = host.ownerDocument;
    const focused = focusedIn(host);
    if (focused) this.#note(focused);
    const place = this.#place;
    if (!place) return undefined;
    if (focused) return canKeepFocus(place) ? undefined : place;
    const wasTaken = this.#isPassing || this.#marker.startContainer !== place.outer || !canKeepFocus(place);
    if (!wasTaken || (activeElement ?? body) !== body) this.#forget();
    return this.#place;
  }

  #note(focused: HTMLElement): void {
    const { host, collection } = this.#context;
    let outer = focused;
    for (let each: HTMLElement | null = focused; each && each !== host; each = each.parentElement)
      if (lists.has(each)) outer = each;
    const element = lists.has(outer) ? outer : innermostFocus(outer);
    const last = this.#place;
    const isSame = last?.element === element;
    const row = collection.rows.focused ?? (isSame ? last.row : undefined);
    this.#place = { outer, element, row, abilities: isSame ? last.abilities : abilitiesOf(element) };
    if (outer.isConnected && this.#marker.startContainer !== outer) this.#marker.selectNodeContents(outer);
    if (!last) this.#changes.observe(host, { subtree: true, childList: true, attributeFilter: ['disabled', 'hidden'] });
    if (!isSame && this.#isBox(last?.outer)) this.#resetBox(last.outer);
  }

  #forget(): void {
    // The page has put the focus elsewhere since the item went, and that wins.
    if (this.#isPassing) this.#context.focus.next = undefined;
    const outer = this.#place?.outer;
    this.#place = undefined;
    if (this.#isBox(outer)) this.#resetBox(outer);
    this.#isPassing = false;
    this.#changes.disconnect();
    this.#marker.selectNodeContents(this.#context.parts.ruler);
  }

  /** The layout restores the focus, so that an element inside the row has the chance to do so first. */
  #check(): void {
    if (this.#lostPlace()) this.#context.collection.invalidate();
  }

  /**
   * Chromium also fires `blur` just before it removes an element, and only a microtask later does that show. If the user
   * moved the focus, the microtask runs before the page's listeners can remove anything.
   */
  #onBlur({ relatedTarget }: FocusEvent): void {
    if (relatedTarget) this.#forget();
    else queueMicrotask(() => this.#check());
  }

  /** Leaving a field fires `change`, and the page may then replace the element to which the focus is on its way. */
  #watchMove(): void {
    const place = this.#place;
    const page = this.#context.host.ownerDocument;
    if (!place) return;
    setTimeout(() => {
      if (this.#place || place.outer.isConnected || !page.hasFocus()) return;
      this.#place = place;
      this.#check();
    });
  }

  /** With no row that can have the focus, the box around the rows has it. Tab then goes on from the list. */
  #focusBox(): void {
    const { host, parts, owner } = this.#context;
    const label = (host as { label?: string }).label || host.ariaLabel || owner.message('items');
    this.#forget();
    // A table has its own role and name, and may contain nothing but rows.
    const box = parts.sheet.role ? parts.sheet : Object.assign(parts.extent, { role: 'group', ariaLabel: label });
    box.tabIndex = -1;
    box.focus({ preventScroll: true });
    // Nothing can have the focus in a list that is hidden.
    if (focusedIn(host) !== box) this.#resetBox(box);
  }

  #isBox(element: Element | undefined): element is HTMLElement {
    const { sheet, extent } = this.#context.parts;
    return element === sheet || element === extent;
  }

  #resetBox(box: Element): void {
    box.removeAttribute('tabindex');
    if (box === this.#context.parts.extent) box.role = box.ariaLabel = null;
  }
}

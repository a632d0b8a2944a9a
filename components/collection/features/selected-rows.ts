import type { ItemList } from '../items/item-list.js';
import type { Row } from '../rows/row.js';
import type { KeeperContext } from './keeper-context.js';

const MAX_SELECTED_ROWS = 1000;

/**
 * A selected row that is far from the view lies before the rendered rows, where it takes no room. It is not hidden,
 * because the browser would then leave it out of the copied text.
 */
const PUT_AWAY = { display: 'block', position: 'absolute', inset: 'auto 0 100%', 'pointer-events': 'none' };

/** Returns the selected range in the host's own tree. */
function selectedRange(host: Element): Range | undefined {
  const page = host.ownerDocument;
  const root = host.getRootNode() as ShadowRoot & Partial<Pick<Document, 'getSelection'>>;
  // Only Chromium gives a shadow root its own selection.
  const selection = root.getSelection?.() ?? page.getSelection();
  if (selection?.type !== 'Range') return undefined;
  // WebKit may have no range for a selection inside a field or a shadow tree.
  const plain = selection.rangeCount > 0 && selection.getRangeAt(0);
  if (plain && !plain.collapsed && plain.startContainer.getRootNode() === root) return plain;
  if (!root.host || !selection.getComposedRanges) return undefined;
  const { startContainer, startOffset, endContainer, endOffset } = composedRange(selection, root);
  const range = page.createRange();
  range.setStart(startContainer, startOffset);
  range.setEnd(endContainer, endOffset);
  return range.collapsed ? undefined : range;
}

function composedRange(selection: Selection, root: ShadowRoot): StaticRange {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] })[0]!;
  } catch {
    // Safari 17 takes the roots themselves.
    return selection.getComposedRanges(root as GetComposedRangesOptions)[0]!;
  }
}

/**
 * Keeps the rows of a text selection in the page, so that the user can scroll on and still copy all of it. While the
 * page is printed it keeps every rendered row, as any of them may hold typed text.
 */
export class SelectedRows {
  readonly #context: KeeperContext;
  #putAway = new Set<Row>();
  #listening: AbortController | undefined;

  constructor(context: KeeperContext) {
    this.#context = context;
    context.host.addController({
      hostConnected: () => {
        const { signal } = (this.#listening = new AbortController());
        const page = context.host.ownerDocument;
        page.addEventListener('selectionchange', () => this.#onSelectionChange(), { signal });
        page.addEventListener('copy', () => this.#onCopy(), { signal, capture: true });
      },
      hostDisconnected: () => this.#listening?.abort(),
    });
  }

  /** Reads which rows are selected. Returns whether they have changed. */
  update(): boolean {
    const { rows, printer, hasNewItems } = this.#context.collection;
    if (!printer.isPrinting) return !hasNewItems && this.#keep(this.#selectedRows().map(({ index }) => index));
    rows.kept = rows.all.flatMap(({ index, isPlaceholder }) => (isPlaceholder ? [] : index));
    rows.aside?.frame.classList.remove('parked');
    return false;
  }

  /** Finds the selected rows among the new items. A selection whose rows have changed their order is given up. */
  willSetItems(items: ItemList): void {
    const { collection } = this.#context;
    const selected = collection.hasNewItems
      ? collection.rows.kept.map((index) => ({ index, key: collection.items.keyAt(index) }))
      : this.#selectedRows();
    const found = items.locate(selected).filter((index) => index !== undefined);
    this.#keep(found.every((index, at) => at === 0 || index > found[at - 1]!) ? found : []);
  }

  /** Takes the rows outside this range out of the flow. The view places the focused one itself, except in print. */
  putAway(first: number, last: number): void {
    const {
      rows: { all, aside, groups },
      printer,
    } = this.#context.collection;
    const isOutside = ({ index }: Row): boolean => index < first || index > last;
    const before = this.#putAway;
    this.#putAway = new Set(all.filter((row) => isOutside(row) && (row !== aside || printer.isPrinting)));
    for (const [name, value] of Object.entries(PUT_AWAY)) {
      for (const row of before) if (!this.#putAway.has(row)) row.frame.style.removeProperty(name);
      for (const { frame } of this.#putAway)
        if (!frame.style.getPropertyValue(name)) frame.style.setProperty(name, value);
    }
    for (const { box, rows } of groups) if (rows.every(isOutside)) box.classList.add('aside');
  }

  #selectedRows(): readonly Row[] {
    const { host, collection } = this.#context;
    const { all } = collection.rows;
    const range = collection.rendersAllRows ? undefined : selectedRange(host);
    if (!range?.intersectsNode(host)) return [];
    // Only the ends are looked for, because each test takes longer the more rows there are.
    const isSelected = ({ element }: Row): boolean => range.intersectsNode(element);
    const first = all.findIndex(isSelected);
    return first < 0 ? [] : all.slice(first, all.findLastIndex(isSelected) + 1);
  }

  /** Keeps all rows from the first of these to the last, as a fast scroll may have passed some without rendering them. */
  #keep(indexes: readonly number[]): boolean {
    const { rows } = this.#context.collection;
    const [first = 0] = indexes;
    const length = Math.min((indexes.at(-1) ?? -1) - first + 1, MAX_SELECTED_ROWS);
    if (length === rows.kept.length && (length === 0 || first === rows.kept[0])) return false;
    rows.kept = Array.from({ length }, (_, at) => first + at);
    rows.markStale();
    return true;
  }

  /**
   * The browser copies the frames with their styles, so the pasted rows would lie on top of each other. They return to
   * the flow while it copies, and a layout puts them away again before the next paint.
   */
  #onCopy(): void {
    const { host, collection } = this.#context;
    const { kept, aside, groups } = collection.rows;
    if (kept.length === 0 || (this.#putAway.size === 0 && !aside)) return;
    this.putAway(0, Infinity);
    aside?.frame.classList.remove('parked');
    for (const { box } of groups) box.classList.remove('aside');
    host.ownerDocument.defaultView!.requestAnimationFrame(() => collection.invalidate());
  }

  /** A change among the rows near the view needs no layout, because all of those are rendered anyway. */
  #onSelectionChange(): void {
    const { collection } = this.#context;
    if ((this.#putAway.size > 0 || collection.rows.aside) && this.update()) collection.invalidate();
  }
}

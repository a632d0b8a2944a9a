import { describeValue, warn } from '../../foundation/report.js';
import { groupByKey } from '../items/group-by-key.js';
import { ItemList } from '../items/item-list.js';
import { RowContent, type RowSources } from './row-content.js';

export interface Row {
  readonly element: HTMLElement;
  readonly slot: HTMLSlotElement;
  readonly key: unknown;
  readonly content: RowContent;
  index: number;
}

/** Works outwards from a node that stays put, since a row that is moved loses its focus. */
function putInOrder(parent: Element, nodes: readonly Element[], steady: Element | undefined): void {
  const pivot = steady ?? nodes.find(({ parentNode }) => parentNode === parent) ?? nodes[0];
  if (!pivot) return;
  if (pivot.parentNode !== parent) parent.append(pivot);
  const pivotAt = nodes.indexOf(pivot);
  for (let at = pivotAt + 1; at < nodes.length; at++) {
    if (nodes[at - 1]!.nextElementSibling !== nodes[at]) nodes[at - 1]!.after(nodes[at]!);
  }
  for (let at = pivotAt - 1; at >= 0; at--) {
    if (nodes[at + 1]!.previousElementSibling !== nodes[at]) nodes[at + 1]!.before(nodes[at]!);
  }
}

function detach({ element, slot }: Row): void {
  element.remove();
  slot.remove();
}

/**
 * The rendered rows: light-DOM children of the host, in the order of their indexes. A row belongs to one key for
 * life and is never reused for another, so no item can show another's state.
 */
export class Rows {
  readonly #host: HTMLElement;
  readonly #stack: HTMLElement;
  readonly #sources: () => RowSources;
  #items = new ItemList();
  #shown = new Map<number, Row>();
  /** Rows from before the items changed, until it is known which are still needed. */
  #unclaimed = new Map<unknown, Row[]>();
  #hasWarned = false;

  constructor(host: HTMLElement, stack: HTMLElement, sources: () => RowSources) {
    this.#host = host;
    this.#stack = stack;
    this.#sources = sources;
  }

  get all(): Row[] {
    return [...this.#shown.values()];
  }

  at(index: number): Row | undefined {
    return this.#shown.get(index);
  }

  /** The row that has the focus, or has it inside. */
  get focused(): Row | undefined {
    const focused = (this.#host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
    return focused && this.#host.contains(focused)
      ? this.all.find(({ element }) => element.contains(focused))
      : undefined;
  }

  /** `focusedIndex` is where the focused row's item is among the new ones. */
  setItems(items: ItemList, focusedIndex: number | undefined): void {
    const focused = focusedIndex === undefined ? undefined : this.focused;
    const others = [...this.#unclaimed.values(), this.all].flat().filter((row) => row !== focused);
    this.#items = items;
    this.#unclaimed = groupByKey(others);
    this.#shown = new Map(focused && [[focusedIndex!, this.#fill(focused, focusedIndex!)]]);
  }

  /** Renders these indexes, and keeps the focused row wherever it is. */
  show(first: number, last: number): void {
    const { focused } = this;
    const indexes = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    if (focused && focused.index < first) indexes.unshift(focused.index);
    if (focused && focused.index > last) indexes.push(focused.index);

    const before = this.#shown;
    this.#shown = new Map(indexes.map((index) => [index, before.get(index) ?? this.#claim(index)]));
    for (const [index, row] of before) if (!this.#shown.has(index)) this.#discard(row);
    for (const rows of this.#unclaimed.values()) rows.forEach(detach);
    const { all } = this;
    putInOrder(
      this.#host,
      all.map(({ element }) => element),
      focused?.element,
    );
    putInOrder(
      this.#stack,
      all.map(({ slot }) => slot),
      focused?.slot,
    );
  }

  /** Call it when the rows to show are settled. */
  settle(): void {
    for (const rows of this.#unclaimed.values()) for (const row of rows) this.#discard(row);
    this.#unclaimed.clear();
    if (!this.#hasWarned) this.#warnOfSharedKeys();
  }

  #claim(index: number): Row {
    const key = this.#items.keyAt(index);
    const row = this.#unclaimed.get(key)?.shift();
    if (row) return this.#fill(row, index);
    const element = this.#host.ownerDocument.createElement('div');
    // A slot of its own, filled before it is inserted. When a slot in the tree changes, WebKit rebuilds the host's
    // boxes, and that ends a drag of the scrollbar or a smooth scroll.
    const slot = this.#host.ownerDocument.createElement('slot');
    slot.assign(element);
    return this.#fill({ element, slot, key, index, content: new RowContent(element) }, index);
  }

  #fill(row: Row, index: number): Row {
    row.index = index;
    row.element.dataset.index = String(index);
    row.content.update(this.#sources(), this.#items.at(index), index);
    return row;
  }

  #discard(row: Row): void {
    detach(row);
    row.content.dispose();
  }

  /** Only rendered rows are compared, so that the cost does not grow with the list. Equal plain values are no fault. */
  #warnOfSharedKeys(): void {
    const keyed = this.all.filter(({ key, index }) => !Object.is(key, this.#items.at(index)));
    const shared = [...groupByKey(keyed)].find(([, rows]) => rows.length > 1);
    if (!shared) return;
    this.#hasWarned = true;
    warn(this.#host, `has more than one item whose item-key is ${describeValue(shared[0])}.`);
  }
}

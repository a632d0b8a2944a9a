import { describeValue, warn } from '../../util/report.js';
import { activeInTreeOf } from '../../dom/tree.js';
import type { Arrangement, Parts } from '../arrangement.js';
import type { RowGroup } from '../grouping.js';
import { groupByKey } from '../../util/group-by-key.js';
import { ItemList } from '../items/item-list.js';
import { isPending } from '../../data/pending.js';
import { putInOrder } from './put-in-order.js';
import { Row, type RowSources } from './row.js';

/** The rendered rows, in the order of their indexes. */
export class Rows {
  /** This is replaced with a new array whenever the rows or their elements change. */
  all: readonly Row[] = [];
  groups: readonly RowGroup[] = [];
  /** The focused row, while it is outside the range to show. */
  aside: Row | undefined;
  /** The indexes of further rows to render, wherever they are. Call `markStale` after changing them. */
  kept: readonly number[] = [];
  readonly #parts: Parts;
  readonly #sources: () => RowSources;
  readonly #onShown: (first: number, last: number) => void;
  #arrangement: Arrangement | undefined;
  #items = new ItemList();
  #shown = new Map<number, Row>();
  /** The rows from before the items changed. They are kept until it is known which are still needed. */
  #unclaimed = new Map<unknown, Row[]>();
  /** The range that `show` last rendered, while that is still up to date. */
  #range: { first: number; last: number } | undefined;
  #settled: readonly Row[] | undefined;
  #hasWarned = false;

  /** `onShown` runs before the rows are measured, as what it writes on them may change their size. */
  constructor(parts: Parts, sources: () => RowSources, onShown: (first: number, last: number) => void) {
    this.#onShown = onShown;
    this.#parts = parts;
    this.#sources = sources;
  }

  at(index: number): Row | undefined {
    return this.#shown.get(index);
  }

  /** The row in which an event happened. */
  of(event: Event): Row | undefined {
    const path = event.composedPath();
    return this.all.find(({ frame }) => path.includes(frame));
  }

  /** The row that has the focus, or has it inside. */
  get focused(): Row | undefined {
    const { host, stack } = this.#parts;
    const outer = activeInTreeOf(host);
    if (!outer || !host.contains(outer)) return undefined;
    const focused = activeInTreeOf(stack);
    return this.all.find(({ element }) => element.contains(outer) || element.contains(focused));
  }

  /** Changes the arrangement. Call `setItems` next. */
  arrange(arrangement: Arrangement): void {
    if (arrangement.isSlotted !== this.#arrangement?.isSlotted) {
      for (const row of this.#takeAll()) this.#discard(row);
      this.all = [];
    }
    for (const row of this.all) {
      row.group = undefined;
      row.frame.style.cssText = '';
      row.frame.classList.remove('parked');
      // The row is moved out of its group before the group is removed, so that it keeps the focus.
      if (this.groups.length > 0) this.#parts.stack.append(row.frame);
    }
    for (const group of this.groups) group.discard();
    this.groups = [];
    this.#arrangement = arrangement;
  }

  /** `focusedIndex` is where the focused row's item is among the new ones. */
  setItems(items: ItemList, focusedIndex: number | undefined): void {
    const focused = focusedIndex === undefined ? undefined : this.focused;
    this.#items = items;
    this.#unclaimed = groupByKey(this.#takeAll().filter((row) => row !== focused));
    if (focused) this.#shown.set(focusedIndex!, this.#fill(focused, focusedIndex!));
    this.all = [...this.#shown.values()];
    this.markStale();
  }

  /** Makes the next `show` check the host's children, which the page may have changed. */
  markStale(): void {
    this.#range = undefined;
  }

  /**
   * Renders the indexes from `first` to `last`, or only `some` of them. It keeps the focused row and the `kept` ones
   * wherever they are.
   */
  show(first: number, last: number, some?: readonly number[]): void {
    if (first === this.#range?.first && last === this.#range.last && (!this.aside || this.aside === this.focused))
      return;
    const { focused } = this;
    const before = this.#shown;
    const indexes = new Set(
      this.#arrangement!.layout.folding?.indexesIn(first, last) ?? [
        ...(some ?? Array.from({ length: last - first + 1 }, (_, at) => first + at)),
        ...this.kept,
      ],
    );
    if (focused) indexes.add(focused.index);
    const rows = [...indexes].sort((a, b) => a - b).map((index) => before.get(index) ?? this.#claim(index));
    this.aside = focused && (focused.index < first || focused.index > last) ? focused : undefined;
    this.all = rows;
    this.#range = { first, last };
    this.#shown = new Map(rows.map((row) => [row.index, row]));
    for (const [index, row] of before) if (!this.#shown.has(index)) this.#discard(row);
    for (const row of [...this.#unclaimed.values()].flat()) {
      row.setIndex(-1);
      row.detach();
    }
    if (this.#arrangement!.isSlotted) this.#adoptChildren(focused);
    this.#insert(focused);
    this.#onShown(first, last);
  }

  /** Discards the rows that were not reused. Call it after the last `show` of a layout. */
  settle(): void {
    if (this.#settled === this.all) return;
    this.#settled = this.all;
    for (const rows of this.#unclaimed.values()) for (const row of rows) this.#discard(row);
    this.#unclaimed.clear();
    if (!this.#hasWarned) this.#warnOfSharedKeys();
  }

  #takeAll(): Row[] {
    const rows = [...this.#unclaimed.values(), [...this.#shown.values()]].flat();
    this.#unclaimed = new Map();
    this.#shown = new Map();
    return rows;
  }

  #claim(index: number): Row {
    const key = this.#items.keyAt(index);
    const { layout, isSlotted } = this.#arrangement!;
    const kind = { isSlotted, isFramed: !!layout.hasRowFrames };
    return this.#fill(this.#unclaimed.get(key)?.shift() ?? new Row(this.#parts.host.ownerDocument, key, kind), index);
  }

  #fill(row: Row, index: number): Row {
    row.fill(this.#sources(), this.#items.at(index), index, !!this.#arrangement!.layout.folding?.isFolded(index));
    return row;
  }

  #discard(row: Row): void {
    row.detach();
    row.content.dispose();
  }

  #adoptChildren(focused: Row | undefined): void {
    const { host } = this.#parts;
    const children = new Map(
      [...host.children].map((child) => [child.getAttribute('data-index'), child as HTMLElement]),
    );
    const childOf = ({ index, item }: Row): HTMLElement | undefined =>
      isPending(item) ? undefined : children.get(String(index));
    // The focused child keeps its row until the page gives it its new index. With no slot it would lose the focus.
    const isLate = focused?.element.parentNode === host && focused.element !== childOf(focused);
    const kept = isLate && !childOf(focused) ? focused.element : undefined;
    for (const row of this.all)
      row.adopt(row === focused && kept ? kept : childOf(row) === kept ? undefined : childOf(row));
  }

  #insert(focused: Row | undefined): void {
    const { host, stack } = this.#parts;
    const { groupPath, layout } = this.#arrangement!;
    if (groupPath !== null) this.groups = layout.grouping!.regroup(this, this.#items, groupPath, this.#sources());
    const inOrder = groupPath === null ? this.all : this.groups.flatMap((group) => [group, ...group.rows]);
    const frames = groupPath === null ? this.all.map(({ frame }) => frame) : this.groups.map(({ box }) => box);
    putInOrder(
      host,
      inOrder.flatMap(({ lightNodes }) => lightNodes),
      focused?.own,
    );
    putInOrder(stack, frames, focused?.group?.box ?? focused?.frame);
  }

  /**
   * Only rendered rows are compared, so that the cost does not grow with the list. The same item may appear twice, and
   * the same key may appear under two parents.
   */
  #warnOfSharedKeys(): void {
    const parentOf = ({ index }: Row): number | undefined => this.#items.store.parentOf?.(index);
    const clash = (one: Row, other: Row): boolean =>
      !Object.is(one.item, other.item) && parentOf(one) === parentOf(other);
    const shared = [...groupByKey(this.all)].find(([, rows]) => rows.some((row) => clash(row, rows[0]!)));
    if (!shared) return;
    this.#hasWarned = true;
    warn(this.#parts.host, `has more than one item whose item-key is ${describeValue(shared[0])}.`);
  }
}

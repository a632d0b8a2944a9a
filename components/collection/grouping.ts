// What the collection asks of a layout that has groups. The element supplies both parts, so that they can load on demand.
import type { ItemList } from './items/item-list.js';
import type { GroupBox, Row, RowSources } from './rows/row.js';

/** The rendered rows of one run of equal values, under their heading. */
export interface RowGroup extends GroupBox {
  /** The sticky box around the heading. */
  readonly headingFrame: HTMLElement;
  /** The box around the rows. */
  readonly body: HTMLElement;
  readonly rows: readonly Row[];
  /** The nodes that the group adds to the host's children. */
  readonly lightNodes: ChildNode[];
  discard(): void;
}

/** The rendered rows, and the groups that they were last sorted into. */
export interface GroupedRows {
  readonly all: readonly Row[];
  readonly groups: readonly RowGroup[];
  /** The focused row, if it is far from the others. */
  readonly aside: Row | undefined;
}

export interface Grouping {
  /** Sorts the rows into groups, and reuses the groups that are still needed. */
  regroup(rows: GroupedRows, items: ItemList, groupPath: string, sources: RowSources): RowGroup[];
  /** Returns the indexes of the rows that must start a line of lanes. */
  breaksIn?(items: ItemList, groupPath: string): number[];
}

/**
 * Folding changes no index. The rows of a folded group are only not rendered, except that its first row holds the
 * group's place (`Row.isFolded`).
 */
export interface Folding {
  /** The same items, but a search passes over the folded ones. */
  readonly shownItems: ItemList;
  /** Called before the window and the rows get these items. */
  setItems(items: ItemList): void;
  isFolded(index: number): boolean;
  /** Returns the indexes to render for this range, together with those that must be kept outside it. */
  indexesIn(first: number, last: number): number[];
  /** Unfolds the group that an item is in. */
  reveal(index: number): void;
  /** Takes over a move of the focus that leads to a heading or a folded row. Returns whether it did. */
  divertMove(from: number, to: number, event?: KeyboardEvent): boolean;
  /** Renders the first rows, up to the limit. Returns how many rows that leaves out. */
  showForPrint(limit: number): number;
}

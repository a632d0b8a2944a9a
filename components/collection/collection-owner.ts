import type { SelectionMode } from './input/list-input.js';
import type { CurrentChange } from './items/current-row.js';
import type { ItemList } from './items/item-list.js';
import type { RowRange } from './range-reporter.js';
import type { Attributes } from './rows/describer.js';
import type { TextReader } from './items/item-text.js';
import type { Row, RowSources } from './rows/row.js';

/** Where a list and a tree differ. */
export interface CollectionHooks {
  /** Whether the last row stays in view while the user is at the end. */
  follows?(): boolean;
  /**
   * Whether the element waits for the code of another layout than the one in its arrangement. Its `updateComplete` must
   * wait too. Rows that already show stay in the old layout, and an empty collection renders none until then.
   */
  isLayoutLoading?(): boolean;
  /** Returns whether the element has taken a key that was pressed on a row. */
  offerKey?(event: KeyboardEvent, index: number): boolean;
  attributesOf?(row: Row): Attributes;
  /** The row that takes the focus from one that is gone. By default it is the one now at the same index. */
  heirOf?(index: number, before: ItemList, after: ItemList): number | undefined;
  /** While the item at an index is being loaded: a promise that resolves when that has ended, in any way. */
  arrivalOf?(index: number): Promise<void> | undefined;
  /** Called with the rows in place, before they are measured. */
  willMeasure?(rows: readonly Row[]): void;
  /** Called when other rows have been laid out. If it changes a row, it returns true, and they are laid out again. */
  rowsChanged?(rows: readonly Row[], visibleIndexes: readonly number[]): boolean;
  /** `isSkimming`: they pass too fast to be read. */
  rowsShown?(rows: readonly Row[], isSkimming: boolean): void;
  /** Something has changed inside a row. */
  contentChanged?(): void;
}

/** What a collection needs from its element. */
export interface CollectionOwner extends CollectionHooks {
  sources(): RowSources;
  mode(): SelectionMode;
  textReader(): TextReader;
  /** Called before each layout but those of a scroll. */
  willArrange(): void;
  /** Runs changes to the host's children that are the collection's own. */
  unheard(render: () => void): void;
  /** Told whether an outer scroller moves the list. Returns whether the header then sticks to that. */
  scrollsOutside(isOutside: boolean): boolean;
  selectionChanged(keys: unknown[]): void;
  currentChanged(change: CurrentChange): void;
  rangeChanged(range: RowRange): void;
  activated(item: unknown, index: number): void;
}

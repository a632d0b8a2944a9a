import type { CSSResult, ReactiveElement } from 'lit';
import type { Collection, CollectionEvents, collectionMessages } from '../../collection/index.js';
import type { FilterRule, SortRule } from '../../data/collection-view.js';
import type { MessagesController } from '../../i18n/messages-controller.js';
import type { Pinned } from '../table-column/protocol.js';
import type { Columns } from './columns.js';
import type { tableMessages } from './messages.js';
import type { Query } from './model/query.js';
import type { TableData } from './table-data.js';
import type { ColumnWindow } from './view/column-window.js';
import type { PageContent } from './view/page-content.js';

export type TableSelection = 'none' | 'single' | 'multiple' | 'extended' | 'cells';

export interface CellPosition {
  /** The index of the row. */
  index: number;
  path: string;
}

/** A rectangle of cells, from the corner where the user began to the opposite one. */
export interface CellRange {
  start: CellPosition;
  end: CellPosition;
}

/** A column as it is now. A hidden one has no width, unless the user has given it one. */
export interface ColumnSummary {
  path: string;
  width: number | undefined;
  pinned: Pinned | null;
  hidden: boolean;
}

export interface RichTableEvents<Item = unknown> extends CollectionEvents<Item> {
  'selection-change': { selected: unknown[]; selectedRange?: CellRange | null };
  'sort-change': { sort: readonly SortRule[] };
  'filter-change': { filter: string | ((item: Item) => boolean); filters: readonly FilterRule[] };
  'group-change': { groupBy: readonly string[] };
  'collapse-change': { collapsed: unknown[] };
  'expand-change': { expanded: unknown[] };
  'columns-change': { columns: ColumnSummary[] };
  'history-change': { canUndo: boolean; canRedo: boolean };
  'load-error': { start: number; count: number; error: Error };
}

/** The settings that the table's parts read and write. */
export interface TableHost extends ReactiveElement, Query {
  readonly selection: TableSelection;
  readonly editable: boolean;
  readonly filterable: boolean;
  selected: readonly unknown[];
  selectedRange: CellRange | null;
  groupBy: string | readonly string[];
  collapsed: readonly unknown[];
  expanded: readonly unknown[];
  scrollToIndex(index: number): Promise<void>;
}

export type TableMessages = MessagesController<typeof tableMessages & typeof collectionMessages>;

/** What the parts of a table share. */
export interface TableContext {
  readonly host: TableHost;
  readonly messages: TableMessages;
  readonly columns: Columns;
  readonly data: TableData;
  readonly window: ColumnWindow;
  readonly content: PageContent;
  collection(): Collection;
  locale(): string | undefined;
  /** Returns false if a listener cancelled the event. */
  emit<Type extends keyof RichTableEvents>(type: Type, detail: RichTableEvents[Type], cancelable?: boolean): boolean;
  /** Reads the settings and the items again, and shows the result at once. */
  redraw(): void;
  /** Says that the items which had these keys were changed in place. */
  noteUpdates(keys: ReadonlySet<unknown>): void;
  /** A feature calls this before it uses any message that is not one of the first. */
  addMessages(english: typeof tableMessages): void;
  addStyles(styles: CSSResult): void;
  setState(name: string, isOn: boolean): void;
}

export const selectsManyRows = ({ selection }: Pick<TableHost, 'selection'>): boolean =>
  selection === 'multiple' || selection === 'extended';

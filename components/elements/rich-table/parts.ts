import type { Commands } from './commands.js';
import type { TableContext } from './context.js';
import type { GridFocus } from './input/grid-focus.js';
import type { TableView } from './view/table-view.js';

/** What the table's input, and the code that it loads on demand, work with. */
export interface TableParts {
  readonly table: TableContext;
  readonly view: TableView;
  readonly focus: GridFocus;
  readonly commands: Commands;
}

/** Rows and shown columns, by their indexes. All four edges are inside. */
export interface Rectangle {
  readonly top: number;
  readonly bottom: number;
  readonly start: number;
  readonly end: number;
}

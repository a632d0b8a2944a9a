import type { CollectionLayout, Parts } from './arrangement.js';
import type { Cells } from './rows/aria-writer.js';
import type { Rows } from './rows/rows.js';
import type { RowWindow } from './view/row-window.js';
import type { readView } from './view/scroll-port.js';

/** A layout that brings code of its own, which other layouts then need not download. */
export interface CustomLayout extends CollectionLayout {
  /** Creates what renders the rows, in a layout that has no `createRowLayout`. */
  readonly createWindow?: (parts: Parts, rows: Rows, viewOf: typeof readView) => RowWindow;
  /** A layout whose roles include `cell` has this. */
  readonly cells?: Cells;
}

import { define } from '../../element/define.js';
import { TableColumn } from './table-column.js';

export * from './table-column.js';
export type { Aggregate, CellEdit, ColumnAlign, ColumnDefinition, ColumnType, Pinned } from './protocol.js';

define('table-column', TableColumn);

declare global {
  interface HTMLElementTagNameMap {
    'table-column': TableColumn;
  }
}

// The layout `table`, in which the children of each row are its cells.
import type { CSSResult } from 'lit';
import type { CustomLayout } from '../../../collection/index.js';
import type { SharedTools } from '../shared-tools.js';
import type { LayoutContext, LayoutForCount } from './layout-module.js';
import { TableCells } from './table-cells.js';
import { tableStyles } from './table-layout.styles.js';

let styles: CSSResult | undefined;
let table: CustomLayout | undefined;

export const stylesFor = ({ css }: SharedTools): CSSResult => (styles ??= tableStyles(css));

export function layoutsFor(...[, list, tools]: LayoutContext): LayoutForCount {
  table ??= {
    ...list,
    name: 'table',
    hasColumns: true,
    cells: new TableCells(tools),
    roles: ({ canSelect, isGrouped }) => ({
      sheet: canSelect ? 'grid' : 'table',
      stack: isGrouped ? undefined : 'rowgroup',
      group: 'rowgroup',
      row: 'row',
      cell: canSelect ? 'gridcell' : 'cell',
      needsName: canSelect,
    }),
  };
  return () => table!;
}

import type { Arrangement } from '../arrangement.js';

/** The ARIA roles of a collection's boxes, from the outside in. */
export interface Roles {
  readonly sheet?: string;
  readonly stack?: string;
  /** Of the rows under one heading. */
  readonly group?: string;
  readonly row: string;
  readonly cell?: string;
}

export function rolesOf({ layout, groupPath }: Arrangement, canSelect: boolean): Roles {
  const isGrouped = groupPath !== null;
  if (layout === 'tree') return { stack: 'tree', row: 'treeitem' };
  if (layout === 'table') {
    const [sheet, cell] = canSelect ? ['grid', 'gridcell'] : ['table', 'cell'];
    return { sheet, stack: isGrouped ? undefined : 'rowgroup', group: 'rowgroup', row: 'row', cell };
  }
  if (canSelect) return { stack: 'listbox', group: 'group', row: 'option' };
  if (layout === 'flow') return { row: 'paragraph' };
  // A list may hold nothing but its items, so each group is one.
  return { stack: isGrouped ? 'group' : 'list', group: 'list', row: 'listitem' };
}

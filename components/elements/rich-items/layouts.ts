import { type CollectionLayout, ListLayout, type Roles } from '../../collection/index.js';

export type Layout = 'list' | 'grid' | 'masonry' | 'table' | 'inline' | 'flow';

const LISTBOX: Roles = { stack: 'listbox', group: 'group', row: 'option', needsName: true };

const list: CollectionLayout = {
  name: 'list',
  // An ARIA list may contain nothing but its items, so each group is a list of its own.
  roles: ({ canSelect, isGrouped }) =>
    canSelect ? LISTBOX : { stack: isGrouped ? 'group' : 'list', group: 'list', row: 'listitem' },
  createRowLayout: (estimate) => new ListLayout(estimate),
};

const table: CollectionLayout = {
  ...list,
  name: 'table',
  hasColumns: true,
  roles: ({ canSelect, isGrouped }) => ({
    sheet: canSelect ? 'grid' : 'table',
    stack: isGrouped ? undefined : 'rowgroup',
    group: 'rowgroup',
    row: 'row',
    cell: canSelect ? 'gridcell' : 'cell',
    needsName: canSelect,
  }),
};

/** The layouts that need no further code. Masonry loads on demand. */
export const LAYOUTS: Record<Exclude<Layout, 'masonry'>, CollectionLayout> = {
  list,
  grid: { ...list, name: 'grid', hasLanes: true, breaksAtGroups: true },
  table,
  inline: { name: 'inline', roles: list.roles, isInline: true },
  flow: { name: 'flow', roles: ({ canSelect }) => (canSelect ? LISTBOX : { row: 'paragraph' }) },
};

/** A grid has to read every item to know where its lines break, which it cannot do with a paged source. */
export function canGroup(layout: Layout, hasSource: boolean): boolean {
  return layout === 'grid' ? !hasSource : layout !== 'masonry' && layout !== 'inline';
}

import { type CollectionLayout, ListLayout, type Roles } from '../../collection/index.js';
import { Feature } from '../../element/feature.js';
import type { WallModule } from './features/wall-context.js';

export type Layout = 'list' | 'grid' | 'masonry' | 'justified' | 'table' | 'inline' | 'flow';

const masonry = new Feature<WallModule>('masonry', () => import('./features/masonry.js'));
const pictures = new Feature<WallModule>('pictures', () => import('./features/pictures.js'));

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

const grid: CollectionLayout = { ...list, name: 'grid', hasLanes: true, breaksAtGroups: true };

/** The code for masonry and justified lines loads on demand. If it cannot be loaded, the grid is the nearest layout. */
export const LAYOUTS: Record<Layout, CollectionLayout> = {
  list,
  grid,
  masonry: grid,
  justified: grid,
  table,
  inline: { name: 'inline', roles: list.roles, isInline: true },
  flow: { name: 'flow', roles: ({ canSelect }) => (canSelect ? LISTBOX : { row: 'paragraph' }) },
};

/** Returns the further code that a layout needs, if any. */
export function featureFor(layout: Layout, aspectRatioPath: string | null): Feature<WallModule> | undefined {
  if (layout === 'masonry') return aspectRatioPath ? pictures : masonry;
  return layout === 'justified' ? pictures : undefined;
}

/** A grid has to read every item to know where its lines break, which it cannot do with a paged source. */
export function canGroup(layout: Layout, hasSource: boolean): boolean {
  return layout === 'grid' ? !hasSource : !/masonry|justified|inline/.test(layout);
}

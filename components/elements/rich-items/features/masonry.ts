import type { CollectionLayout } from '../../../collection/index.js';
import { MasonryLayout } from '../model/masonry-layout.js';
import type { LayoutHost } from './layout-module.js';

let masonry: CollectionLayout | undefined;

/** Masonry has the lanes and the roles of the grid, but positions each row by itself. */
export function layoutsFor(_: LayoutHost, grid: CollectionLayout): () => CollectionLayout {
  masonry ??= {
    name: 'masonry',
    roles: grid.roles,
    hasLanes: true,
    createRowLayout: (estimate, overscan) => new MasonryLayout(estimate, overscan),
  };
  return () => masonry!;
}

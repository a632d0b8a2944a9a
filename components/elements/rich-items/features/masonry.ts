import type { CollectionLayout } from '../../../collection/index.js';
import { MasonryLayout } from '../model/masonry-layout.js';

/** Masonry has the lanes and the roles of the grid, but positions each row by itself. */
export function masonryFrom({ roles }: CollectionLayout): CollectionLayout {
  return {
    name: 'masonry',
    roles,
    hasLanes: true,
    createRowLayout: (estimate, overscan) => new MasonryLayout(estimate, overscan),
  };
}

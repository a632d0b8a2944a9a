import type { CollectionLayout } from '../../../collection/index.js';
import { MasonryLayout } from '../model/masonry-layout.js';
import type { WallHost } from './wall-context.js';

let masonry: CollectionLayout | undefined;

/** Masonry has the lanes and the roles of the grid, but positions each row by itself. */
export function layoutsFor(_: WallHost, grid: CollectionLayout): () => CollectionLayout {
  masonry ??= {
    name: 'masonry',
    roles: grid.roles,
    hasLanes: true,
    createRowLayout: (estimate, overscan) => new MasonryLayout(estimate, overscan),
  };
  return () => masonry!;
}

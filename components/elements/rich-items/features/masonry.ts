import type { CSSResult } from 'lit';
import type { CollectionLayout } from '../../../collection/index.js';
import { MasonryLayout } from '../model/masonry-layout.js';
import type { SharedTools } from '../shared-tools.js';
import type { LayoutHost } from './layout-module.js';
import { masonryStyles } from './masonry.styles.js';

let masonry: CollectionLayout | undefined;
let styles: CSSResult | undefined;

export const stylesFor = ({ css }: SharedTools): CSSResult => (styles ??= masonryStyles(css));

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

import type { ReactiveElement } from 'lit';
import type { CollectionLayout } from '../../../collection/index.js';
import type { resolveLength } from '../../../dom/measure.js';
import type { Orientation } from '../../../element/value-types.js';
import type { pathReader } from '../../../util/path.js';

export interface WallHost extends ReactiveElement {
  readonly layout: string;
  readonly orientation: Orientation;
  readonly aspectRatioPath: string | null;
  readonly source: unknown;
}

/** What the code for a wall is given. Importing these values instead would split the first download. */
export type WallContext = [
  host: WallHost,
  grid: CollectionLayout,
  readerOf: typeof pathReader,
  lengthOf: typeof resolveLength,
];

/** Returns the layout for this many items. It is the same object for as long as the view need not be built again. */
export type WallLayouts = (count: number) => CollectionLayout;

export interface WallModule {
  layoutsFor(...context: WallContext): WallLayouts;
}

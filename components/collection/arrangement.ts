import type { Orientation } from '../element/value-types.js';

export type Layout = 'list' | 'grid' | 'masonry' | 'table' | 'inline' | 'flow';

/** The settings whose change starts the view afresh. */
export interface Arrangement {
  readonly layout: Layout | 'tree';
  readonly orientation: Orientation;
  readonly groupPath: string | null;
  readonly isSlotted: boolean;
}

/** The layouts that are part of the surrounding text, and render every row. */
export function isText({ layout }: Arrangement): boolean {
  return layout === 'inline' || layout === 'flow';
}

export function hasLanes({ layout }: Arrangement): boolean {
  return layout === 'grid' || layout === 'masonry';
}

/** The nodes of the host's shadow tree. */
export interface Parts {
  readonly host: HTMLElement;
  /** Holds the header and the extent. */
  readonly sheet: HTMLElement;
  /** Has no size, but as many tracks as there is room for lanes. */
  readonly ruler: HTMLElement;
  readonly header: HTMLElement;
  /** As long as the whole list, or as the browser allows. */
  readonly extent: HTMLElement;
  /** Holds the rendered rows. */
  readonly stack: HTMLElement;
}

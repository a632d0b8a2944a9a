import type { ReactiveElement } from 'lit';
import type { Orientation } from '../element/value-types.js';
import type { Folding, Grouping } from './grouping.js';
import type { RowLayout } from './layout/row-layout.js';

/** The ARIA roles of a collection's boxes, from the outside in. */
export interface Roles {
  readonly sheet?: string;
  readonly stack?: string;
  /** The role of the box around the rows under one heading. */
  readonly group?: string;
  readonly row: string;
  readonly cell?: string;
  /** The outermost role must have an accessible name, so it gets a default one if the page gives none. */
  readonly needsName?: boolean;
}

/** One way to show rows. The collection compares layouts by identity, so an element creates each one once. */
export interface CollectionLayout {
  /** The class that the sheet gets, for the element's styles. */
  readonly name: string;
  roles(state: { canSelect: boolean; isGrouped: boolean }): Roles;
  /**
   * Creates what positions the rows, given an estimate of a row's size and how many pixels to render beyond the view.
   * Without it the collection is not virtual: a `CustomLayout` renders every row, as part of the surrounding text.
   */
  readonly createRowLayout?: (estimate: number, overscan: number) => RowLayout;
  /** Rows stand side by side in lanes. The ruler's grid tracks say how many lanes fit. */
  readonly hasLanes?: boolean;
  /** Each group starts a new line of lanes. To find those lines, the collection reads every item. */
  readonly breaksAtGroups?: boolean;
  /** Rows follow one another within a line of text. */
  readonly isInline?: boolean;
  /** A row can open and show more rows below itself. */
  readonly isExpandable?: boolean;
  /** Each row gets a box in the shadow tree, to which the element can add controls. */
  readonly hasRowFrames?: boolean;
  /** The header labels columns, so it stays in view even when an outer scroller moves the list. */
  readonly hasColumns?: boolean;
  /** An arrangement can have a `groupPath` only if its layout has this. */
  readonly grouping?: Grouping;
  /** Groups can be folded, and this knows which are. */
  readonly folding?: Folding;
}

/** When one of these changes, the collection builds its view again. */
export interface Arrangement {
  readonly layout: CollectionLayout;
  readonly orientation: Orientation;
  readonly groupPath: string | null;
  readonly isSlotted: boolean;
}

/** Whether the rows are part of the surrounding text, where all of them are rendered. */
export function isText({ layout }: Arrangement): boolean {
  return !layout.createRowLayout;
}

/** Whether the left and right arrow keys go from one row to the next. */
export function isSideways({ layout, orientation }: Arrangement): boolean {
  return orientation === 'horizontal' || !!layout.isInline;
}

export function rolesOf({ layout, groupPath }: Arrangement, canSelect: boolean): Roles {
  return layout.roles({ canSelect, isGrouped: groupPath !== null });
}

/** The nodes of the host's shadow tree. */
export interface Parts {
  readonly host: ReactiveElement;
  /** The sheet contains the header, the extent and the footer. */
  readonly sheet: HTMLElement;
  /** The ruler takes no room. It has one grid track for each lane that fits. */
  readonly ruler: HTMLElement;
  readonly header: HTMLElement;
  readonly footer: HTMLElement;
  /** The extent is as long as the whole list, or as long as the browser allows. */
  readonly extent: HTMLElement;
  /** The stack contains the rendered rows. */
  readonly stack: HTMLElement;
}

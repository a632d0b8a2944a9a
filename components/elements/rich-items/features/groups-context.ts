import type { ReactiveElement, css } from 'lit';
import type { Collection, RowContent, putInOrder, slotFor } from '../../../collection/index.js';
import type { groupByKey } from '../../../util/group-by-key.js';
import type { pathReader } from '../../../util/path.js';

/** The list that has the groups. */
export interface GroupsHost extends ReactiveElement {
  collapsed: readonly unknown[];
  readonly collapsible: boolean;
  readonly source: unknown;
  readonly renderGroup: ((value: unknown, items: never[], heading: HTMLElement) => unknown) | null;
}

/** What the code for groups is given. Importing these values would split the first download. */
export interface GroupTools {
  readonly RowContent: typeof RowContent;
  readonly slotFor: typeof slotFor;
  readonly putInOrder: typeof putInOrder;
  readonly groupByKey: typeof groupByKey;
  readonly pathReader: typeof pathReader;
  readonly css: typeof css;
  collection(): Collection;
  /** `collapsed` has changed, and not because the page set it. */
  collapsedChanged(collapsed: unknown[]): void;
}

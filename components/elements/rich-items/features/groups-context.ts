import type { ReactiveElement } from 'lit';
import type { Collection } from '../../../collection/index.js';
import type { sharedTools } from '../group-tools.js';

/** The list that has the groups. */
export interface GroupsHost extends ReactiveElement {
  collapsed: readonly unknown[];
  readonly collapsible: boolean;
  readonly source: unknown;
  readonly renderGroup: ((value: unknown, items: never[], heading: HTMLElement) => unknown) | null;
}

/** What the code for groups is given. */
export interface GroupTools extends Readonly<typeof sharedTools> {
  collection(): Collection;
  /** `collapsed` has changed, and not because the page set it. */
  collapsedChanged(collapsed: unknown[]): void;
}

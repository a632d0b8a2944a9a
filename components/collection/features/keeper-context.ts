import type { ReactiveElement } from 'lit';
import { activeInTreeOf } from '../../dom/tree.js';
import type { Parts } from '../arrangement.js';
import type { CollectionOwner } from '../collection-owner.js';
import type { ListInput } from '../input/list-input.js';
import type { RowFocus } from '../input/row-focus.js';
import type { CurrentRow } from '../items/current-row.js';
import type { ItemList } from '../items/item-list.js';
import type { Row } from '../rows/row.js';
import type { Rows } from '../rows/rows.js';

/** What the keeper is given of the collection. It imports no values, so that the first download stays in one piece. */
export interface KeeperContext {
  readonly host: ReactiveElement;
  readonly parts: Parts;
  readonly owner: CollectionOwner;
  readonly focus: RowFocus;
  readonly typedNodes: Set<Node>;
  readonly collection: {
    readonly rows: Rows;
    readonly current: CurrentRow;
    readonly items: ItemList;
    readonly hasNewItems: boolean;
    readonly rendersAllRows: boolean;
    readonly printer: { readonly isPrinting: boolean };
    readonly input: ListInput;
    readonly currentIndex: number;
    indexFor(row: Row): number;
    mayMoveTo(index: number): boolean;
    focusRow(index: number): void;
    invalidate(): void;
    writeAria(): void;
  };
}

/** Returns the focused element among the host's descendants or in its shadow tree. It enters no other shadow tree. */
export function focusedIn(host: Element): HTMLElement | undefined {
  const outer = activeInTreeOf(host);
  const focused = outer === host ? host.shadowRoot!.activeElement : outer && host.contains(outer) ? outer : null;
  return (focused as HTMLElement | null) ?? undefined;
}

/** Follows the focus from an element into its shadow trees. */
export function innermostFocus(element: HTMLElement): HTMLElement {
  const inner = element.shadowRoot?.activeElement as HTMLElement | null | undefined;
  return inner ? innermostFocus(inner) : element;
}

import type { ItemList } from '../items/item-list.js';
import type { Row } from '../rows/row.js';
import { FocusKeeper } from './focus-keeper.js';
import type { KeeperContext } from './keeper-context.js';
import { LeaveGuard } from './leave-guard.js';
import { LeavingRow } from './leaving-row.js';
import { SelectedRows } from './selected-rows.js';
import { TypingKeeper } from './typing-keeper.js';

/** Keeps the user's focus, typed text and text selection while the rows change. The collection calls it at each step. */
export class RowKeeper {
  readonly guard: LeaveGuard;
  readonly #focus: FocusKeeper;
  readonly #typing: TypingKeeper;
  readonly #leaving: LeavingRow;
  readonly #selected: SelectedRows;

  /** `earlyFocus` got the focus before this code had arrived, and may have been removed since. */
  constructor(context: KeeperContext, earlyFocus: Element | undefined) {
    this.guard = new LeaveGuard(context);
    this.#focus = new FocusKeeper(context, earlyFocus as HTMLElement | undefined);
    this.#typing = new TypingKeeper(context);
    this.#leaving = new LeavingRow(context);
    this.#selected = new SelectedRows(context);
  }

  /** `leaving` is the focused row, if its item is not among the new ones. */
  willSetItems(items: ItemList, leaving: Row | undefined): void {
    this.#focus.willSetItems(!!leaving);
    this.#selected.willSetItems(items);
    if (leaving) this.#leaving.release(leaving);
    this.#typing.protect();
  }

  didSetItems(): void {
    this.#typing.restore();
    this.#focus.restoreInRow();
  }

  willLayOut(): void {
    this.#leaving.forget();
    this.#focus.restoreInRow();
    this.#selected.update();
  }

  rowsShown(first: number, last: number): void {
    this.#selected.putAway(first, last);
  }

  didLayOut(firstInView: number): void {
    this.#focus.restore(firstInView);
  }

  /** While a row that has lost its index fires its last events, returns that row for its `data-index`. */
  leavingRowAt(index: number): Row | undefined {
    return this.#leaving.at(index);
  }
}

import type { Row } from '../rows/row.js';
import { type KeeperContext, focusedIn, innermostFocus } from './keeper-context.js';

/**
 * Makes the `change` and `blur` events of a field lead to the field's own item, even if the page has just removed or
 * moved that item.
 */
export class LeavingRow {
  readonly #context: KeeperContext;
  /** The row whose index is out of date, and whether its events are still being fired. */
  #leaving: { row: Row; isFiring(): boolean } | undefined;

  constructor(context: KeeperContext) {
    this.#context = context;
    for (const type of ['change', 'blur', 'focusout'])
      context.host.addEventListener(type, (event) => this.#onLeave(event), true);
  }

  at(index: number): Row | undefined {
    const row = this.#leaving?.isFiring() ? this.#leaving.row : undefined;
    // The page numbers its own rows, so those still have their old index.
    const isOutdated = row && (row.index < 0 || row.index !== index);
    return isOutdated && row.element.dataset.index === String(index) ? row : undefined;
  }

  /** Call this before a layout, after which a page that renders the rows asks for the items at their new indexes. */
  forget(): void {
    this.#leaving = undefined;
  }

  /** Takes the focus from a field whose item has gone, because Firefox and WebKit fire no `change` when it is removed. */
  release(row: Row): void {
    const focused = focusedIn(this.#context.host);
    if (!focused || focused === row.element) return;
    const outer = this.#leaving;
    row.setIndex(-1);
    this.#leaving = { row, isFiring: () => true };
    innermostFocus(focused).blur();
    this.#leaving = outer;
  }

  /** A page that sets `items` and moves the focus at once causes these events before the rows have their new indexes. */
  #onLeave(event: Event): void {
    const { host, owner, collection } = this.#context;
    const leaving = this.#leaving;
    const path = event.composedPath();
    if (leaving && path.includes(leaving.row.element) && leaving.isFiring()) return;
    const row = [leaving?.row, ...collection.rows.all].find((each) => each && path.includes(each.element));
    if (!row || (row !== leaving?.row && !host.isUpdatePending)) return;
    owner.flushUpdate();
    if (!collection.hasNewItems) return;
    row.setIndex(collection.items.locate([row])[0] ?? -1);
    this.#leaving = { row, isFiring: () => event.eventPhase !== Event.NONE };
  }
}

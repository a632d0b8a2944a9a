import type { ReactiveController } from 'lit';
import { pageEvent } from '../../observe/shared-source.js';
import type { Parts } from '../arrangement.js';
import type { CollectionOwner } from '../collection-owner.js';
import type { Folding } from '../grouping.js';
import type { ItemList } from '../items/item-list.js';
import type { Rows } from '../rows/rows.js';

const MAX_PRINTED_ROWS = 10_000;

const printEvents = ['afterprint', 'beforeprint'].map((type) => pageEvent(type, (page) => page.defaultView));

/**
 * Renders the rows in place of the window while the page is printed. The window keeps the user's place meanwhile. This
 * cannot load on demand, because the browser prints as soon as the `beforeprint` listeners have run.
 */
export class Printer implements ReactiveController {
  isPrinting = false;
  readonly #parts: Parts;
  readonly #owner: CollectionOwner;
  readonly #layOut: () => void;
  /** Says how many rows were left out. */
  readonly #note = new Text();
  #stops: (() => void)[] = [];

  constructor(parts: Parts, owner: CollectionOwner, layOut: () => void) {
    this.#parts = parts;
    this.#owner = owner;
    this.#layOut = layOut;
    parts.host.addController(this);
  }

  hostConnected(): void {
    this.#stops = printEvents.map((source, at) =>
      source.listen(this.#parts.host.ownerDocument, () => {
        this.#setPrinting(at > 0);
        this.#layOut();
      }),
    );
  }

  hostDisconnected(): void {
    for (const stop of this.#stops) stop();
    this.#setPrinting(false);
  }

  /** Renders the first rows that have loaded, up to the limit. */
  show(rows: Rows, items: ItemList, folding: Folding | undefined): void {
    let count = folding?.showForPrint(MAX_PRINTED_ROWS);
    if (count === undefined) {
      const indexes: number[] = [];
      items.search((index) => indexes.push(index) === MAX_PRINTED_ROWS);
      rows.show(0, indexes.at(-1) ?? -1, indexes);
      count = items.count - indexes.length;
    }
    this.#note.data = count ? this.#owner.message('notPrinted', { count: items.store.isOpenEnded ? '?' : count }) : '';
    this.#parts.sheet.after(this.#note);
  }

  #setPrinting(isPrinting: boolean): void {
    this.#note.remove();
    this.#owner.printingChanged((this.isPrinting = isPrinting));
  }
}

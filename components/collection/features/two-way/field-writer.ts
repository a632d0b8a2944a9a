import type { LiveItems } from '../../../data/live-items.js';
import { toError } from '../../../util/report.js';
import { writePath } from '../../../util/write-path.js';
import type { ItemChange } from '../../collection-owner.js';
import type { Row } from '../../rows/row.js';
import type { DataContext } from '../data-context.js';
import { warnOnce } from '../warn-once.js';

/** The view that has a row's item, and the key under which it has it. */
interface Holder {
  readonly view: LiveItems;
  readonly key: unknown;
  /** The item is below one of the view's items, as in a tree. */
  readonly isNested: boolean;
}

/**
 * Writes one edit, from its first input to its end, to the item of a row. Until the edit ends the row keeps its key and
 * its place, or it would move or vanish under the user's hands.
 */
export class FieldWriter {
  /** The field is the item's key, so it is written only when the edit ends. */
  isKey = false;
  readonly #context: DataContext;
  readonly #row: Row;
  readonly #holder: Holder | undefined;
  /** The value by which the view has placed the item, while the item has a value that would move it. */
  #placed: { item: unknown; value: unknown } | undefined;
  #hasWritten = false;

  constructor(context: DataContext, row: Row) {
    this.#context = context;
    this.#row = row;
    this.#holder = this.#findHolder();
  }

  /** The newest version of the row's item. */
  get item(): unknown {
    const { items } = this.#context.collection();
    return items.holds(this.#row) ? items.at(this.#row.index) : this.#row.item;
  }

  /** Returns false if the page has refused the change. */
  write(path: string, value: unknown, previous: unknown, isLast: boolean): boolean {
    const { owner } = this.#context.collection();
    const change: ItemChange = { key: this.#row.key, item: this.item, path, value, previous };
    const write = (): boolean => {
      if (!owner.mayChange(change)) return false;
      this.#assign(change, isLast);
      return true;
    };
    return owner.writeField?.(change, write) ?? write();
  }

  /** Lets the row's other bindings follow, without reading the items again. */
  redrawRow(): void {
    const { owner, items, isRendering } = this.#context.collection();
    const row = this.#row;
    // A generation of its own makes the row take its item as changed.
    if (!isRendering && items.holds(row))
      row.fill({ ...owner.sources(), generationAt: () => Symbol() }, this.item, row.index);
  }

  /** Lets the row go to its new place. */
  end(): void {
    if (!this.#hasWritten) return;
    const holder = this.#holder;
    holder?.view.noteUpdate(holder.key);
    if (!holder || holder.isNested) this.#context.collection().owner.itemEdited();
  }

  #findHolder(): Holder | undefined {
    const view = this.#context.liveItemsOf(this.#context.host.items);
    const { items } = this.#context.collection();
    if (!view) return undefined;
    let root = this.#row.index;
    for (let parent; (parent = items.store.parentOf?.(root) ?? -1) >= 0;) root = parent;
    const isNested = root !== this.#row.index;
    return { view, key: isNested ? items.keyAt(root) : this.#row.key, isNested };
  }

  #assign({ item, path, value, previous }: ItemChange, isLast: boolean): void {
    const { items } = this.#context.collection();
    const hadKey = items.holds(this.#row);
    const holder = isLast ? undefined : this.#holder;
    const indexNow = (): number | undefined => holder?.view.snapshot().indexOfKey(holder.key);
    const index = indexNow();
    try {
      writePath(item, path, value);
    } catch (error) {
      const advice = 'Give it items that can be changed, or cancel item-change and replace the item.';
      return warnOnce(
        this.#context.host,
        `cannot store what was typed for data-bind. ${toError(error).message} ${advice}`,
      );
    }
    this.#hasWritten = true;
    if (isLast) return;
    this.isKey = hadKey && !items.holds(this.#row);
    if (this.isKey) return writePath(item, path, previous);
    if (!holder) return;
    holder.view.noteUpdate(holder.key);
    if (indexNow() === index) return void (this.#placed = undefined);
    // The view places the item by its earlier value once more, and learns of the new one when the edit ends.
    if (this.#placed?.item !== item) this.#placed = { item, value: previous };
    writePath(item, path, this.#placed!.value);
    holder.view.noteUpdate(holder.key);
    indexNow();
    writePath(item, path, value);
  }
}

import { CONTENT_DISCARD, type ColumnParent, SHOW_CHANGES } from '../elements/table-column/protocol.js';
import { Portals } from './portals.js';
import { isPrinting } from './printing.js';

/** The cells, editors and details of a table. */
export class TablePortals<Content> extends Portals<Content> {
  readonly #onDiscard = ({ target }: Event): void => this.drop(target as HTMLElement);

  override show(box: HTMLElement, content: Content): HTMLElement {
    box.addEventListener(CONTENT_DISCARD, this.#onDiscard);
    const container = super.show(box, content);
    // A node that is already in its box tells the table that the function keeps it, and may be called at any time.
    if (container.parentNode !== box) box.replaceChildren(container);
    return container;
  }
}

/** Makes a table apply its new settings to its cells now, so that no cell is rendered with an item that has gone. */
export function showChanges(table: Element | null | undefined): void {
  (table as Partial<ColumnParent> | null | undefined)?.[SHOW_CHANGES]?.();
}

/** Calls `render` when a table has made its cells for print. Returns a function that stops this. */
export function onPrint(table: Element | null | undefined, render: () => void): () => void {
  const view = table?.ownerDocument.defaultView;
  const listener = (): void => void (isPrinting(table!) && render());
  table?.addEventListener('range-change', listener);
  // A table that already has all its rows reports no new range, but it may get more columns.
  view?.addEventListener('beforeprint', listener);
  return () => {
    table?.removeEventListener('range-change', listener);
    view?.removeEventListener('beforeprint', listener);
  };
}

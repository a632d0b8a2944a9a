import { clipboardText } from '../model/clipboard-text.js';
import { writeCells } from '../model/tab-separated.js';
import type { Rectangle, TableParts } from '../parts.js';
import { Feature, announce, blockIn, featureLoadsOf, selectedRows, type Block, windowOf } from '../shared.js';
import type { Notice } from './notice.js';

const MAX_COPIED_CELLS = 1_000_000;

const notices = new Feature('messages at cells', () => import('./notice.js'));

/** The other features, as far as they have loaded. */
export interface ClipboardOwner {
  readonly rectangle: Rectangle;
  readonly editing: { paste(text: string): Rectangle | undefined; clear(): boolean } | undefined;
  readonly cells: { select(rectangle: Rectangle): void } | undefined;
}

/** Exchanges tab-separated text with spreadsheets. */
export class CellClipboard {
  readonly #parts: TableParts;
  readonly #owner: ClipboardOwner;
  #notice: Notice | undefined;
  #listening: AbortController | undefined;

  /** The listeners are on the document, because Firefox and WebKit send these events to the body if no text is selected. */
  constructor(parts: TableParts, owner: ClipboardOwner) {
    const { host } = parts.table;
    this.#parts = parts;
    this.#owner = owner;
    host.addController({
      hostConnected: () => {
        const { signal } = (this.#listening = new AbortController());
        for (const type of ['copy', 'cut', 'paste'] as const) {
          host.ownerDocument.addEventListener(type, (event) => this.#onClipboard(event), { signal });
          // WebKit turns these commands off outside fields, unless the page claims them here.
          host.ownerDocument.addEventListener(
            `before${type}`,
            (event) => this.#isOurs(type) && event.preventDefault(),
            { signal },
          );
        }
      },
      hostDisconnected: () => this.#listening?.abort(),
    });
    host.addEventListener('focusin', () => this.#notice?.dismiss());
  }

  async copy(): Promise<boolean> {
    const text = this.#copiedText();
    if (text !== undefined) await clipboardOf(this.#parts.table.host).writeText(text);
    return text !== undefined;
  }

  async paste(given: string | undefined): Promise<boolean> {
    const { host } = this.#parts.table;
    const text = given ?? (await clipboardOf(host).readText());
    await host.updateComplete;
    return this.#paste(String(text));
  }

  /** A field in a cell, and text that the user has selected, are left to the browser. */
  #isOurs(type: string): boolean {
    const { table, focus } = this.#parts;
    const { host } = table;
    if (!focus.isOnCell || (type !== 'copy' && (!host.editable || focus.area !== 'body'))) return false;
    const selection = host.ownerDocument.getSelection();
    const hasText = !!selection?.toString() && selection.containsNode(host, true) && !host.selected.length;
    return type === 'paste' || !hasText || host.selection === 'cells';
  }

  #onClipboard(event: ClipboardEvent): void {
    const { type, clipboardData } = event;
    const { host } = this.#parts.table;
    if (event.defaultPrevented || !clipboardData || !this.#isOurs(type)) return;
    if (type === 'paste') {
      if (!clipboardData.types.includes('text/plain')) return;
      event.preventDefault();
      return void this.#paste(clipboardData.getData('text/plain'));
    }
    const text = this.#copiedText(type === 'cut');
    event.preventDefault();
    if (text === undefined) return;
    clipboardData.setData('text/plain', text);
    if (type === 'cut' && host.editable) this.#owner.editing?.clear();
  }

  #paste(text: string): boolean {
    const { table } = this.#parts;
    const pasted = this.#owner.editing?.paste(text);
    // Under a sort or a filter, the pasted rows may no longer be together.
    const { sort, filter, filters, groupBy } = table.host;
    if (pasted && !filter && sort.length + filters.length + groupBy.length === 0) this.#owner.cells?.select(pasted);
    return !!pasted;
  }

  /** A cut takes the cells that it then clears, and not the selected rows. */
  #copiedText(isCut = false): string | undefined {
    const { table } = this.#parts;
    const { host, messages } = table;
    const { rectangle } = this.#owner;
    const takesRows = !isCut && host.selected.length > 0 && host.selection !== 'none' && host.selection !== 'cells';
    const tooMany = (): undefined => this.#refuse(messages.get('tooManyCells', { count: MAX_COPIED_CELLS }));
    const size = (rectangle.bottom - rectangle.top + 1) * (rectangle.end - rectangle.start + 1);
    if (!takesRows && size > MAX_COPIED_CELLS) return tooMany();
    const block: Block | undefined = takesRows ? selectedRows(table) : blockIn(table, rectangle);
    if (!block) return this.#refuse(messages.get('rowsNotLoaded'));
    const count = block.items.length * block.columns.length;
    if (count === 0 || count > MAX_COPIED_CELLS) return count ? tooMany() : undefined;
    const locale = table.locale();
    announce(host, messages.get('cellsCopied', { count }));
    return writeCells(block.items.map((item) => block.columns.map((column) => clipboardText(column, item, locale))));
  }

  #refuse(problem: string): undefined {
    const { table, focus } = this.#parts;
    const show = (): void => {
      const module = notices.request(table.host);
      this.#notice ??= module && new module.Notice(table);
      if (this.#notice) this.#notice.show(problem, focus.stop, true);
      else announce(table.host, problem);
    };
    if (notices.request(table.host)) show();
    else void featureLoadsOf(table.host)?.then(show);
    return undefined;
  }
}

function clipboardOf(host: HTMLElement): Clipboard {
  const { clipboard } = windowOf(host).navigator;
  if (clipboard) return clipboard;
  throw new DOMException(
    'This page has no clipboard for scripts. Browsers give one only over HTTPS.',
    'NotSupportedError',
  );
}

// The list and the tree share this file. It is not in the collection, so that a list loads it only with its paging code.
import { type Pending, isPending } from '../data/pending.js';
import type { Row } from '../collection/index.js';

interface FailureWords {
  readonly failed: string;
  readonly retry: string;
}

export interface FailureMessages {
  get(name: 'loadFailed' | 'retry'): string;
}

/** The notice has inline styles, because the list's style sheet does not reach inside a row. */
function createNotice(page: Document, { failure }: Pending, words: FailureWords, isNew: boolean): HTMLElement {
  const make = <Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]>,
  ): HTMLElement => Object.assign(page.createElement(tag), properties);
  const alert = make('span', { role: isNew ? 'alert' : null, textContent: `${words.failed} ` });
  const button = make('button', { type: 'button', textContent: words.retry, onclick: () => failure!.retry() });
  const notice = make('div', {});
  alert.append(make('small', { lang: 'en', dir: 'ltr', textContent: failure!.error.message }));
  notice.style.cssText = 'display:flex;flex-wrap:wrap;gap:4px 12px;align-items:center;grid-column:1/-1';
  notice.append(alert, button);
  return notice;
}

/**
 * Shows one row with a retry button for each range of rows that failed to load. That row is in view while any of the
 * range is.
 */
export class FailureNotices {
  #rows = new Map<Pending, Row>();
  #words: FailureWords | undefined;

  /** Returns whether a row has changed. */
  update(rows: readonly Row[], visible: readonly number[], messages: FailureMessages): boolean {
    const before = this.#rows;
    const after = (this.#rows = new Map<Pending, Row>());
    // The first and the last visible row rank lower, because they may be nearly out of view.
    const rank = (row: Row): number =>
      2 * (Number(visible.includes(row.index)) + Number(visible.slice(visible[0] ? 1 : 0, -1).includes(row.index))) +
      Number([...before.values()].includes(row));
    let failedRange: Pending | undefined;
    for (const row of rows) {
      const failed = isPending(row.item) && row.item.failure ? row.item : undefined;
      // Neighbouring pages that failed with the same message count as one range.
      if (failed?.failure?.error.message !== failedRange?.failure?.error.message) failedRange = failed;
      if (failedRange && (!after.has(failedRange) || rank(row) > rank(after.get(failedRange)!)))
        after.set(failedRange, row);
    }
    const words = after.size > 0 ? { failed: messages.get('loadFailed'), retry: messages.get('retry') } : undefined;
    const hasNewWords = words?.failed !== this.#words?.failed || words?.retry !== this.#words?.retry;
    this.#words = words;
    const removed = [...before].filter(([item, row]) => after.get(item) !== row);
    const added = [...after].filter(([item, row]) => hasNewWords || before.get(item) !== row);
    for (const [, row] of removed) this.#show(row);
    for (const [item, row] of added)
      this.#show(row, createNotice(row.own.ownerDocument, item, words!, !before.has(item)));
    return removed.length + added.length > 0;
  }

  #show({ own }: Row, ...notice: Node[]): void {
    own.replaceChildren(...notice);
    own.toggleAttribute('data-failed', notice.length > 0);
    own.toggleAttribute('data-placeholder', notice.length === 0);
  }
}

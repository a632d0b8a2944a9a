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

/** Styled here, as the list's own style sheet does not reach inside a row. */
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

/** Gives each stretch of rows that failed to load one retry row, and keeps that in view while any of them is. */
export class FailureNotices {
  #rows = new Map<Pending, Row>();
  #words: FailureWords | undefined;

  /** Returns whether a row has changed. */
  update(rows: readonly Row[], visible: readonly number[], messages: FailureMessages): boolean {
    const before = this.#rows;
    const after = (this.#rows = new Map<Pending, Row>());
    // The first and the last may be nearly out of view.
    const rank = (row: Row): number =>
      2 * (Number(visible.includes(row.index)) + Number(visible.slice(visible[0] ? 1 : 0, -1).includes(row.index))) +
      Number([...before.values()].includes(row));
    let stretch: Pending | undefined;
    for (const row of rows) {
      const failed = isPending(row.item) && row.item.failure ? row.item : undefined;
      // Neighbouring pages that failed alike are one stretch.
      if (failed?.failure?.error.message !== stretch?.failure?.error.message) stretch = failed;
      if (stretch && (!after.has(stretch) || rank(row) > rank(after.get(stretch)!))) after.set(stretch, row);
    }
    const words = after.size > 0 ? { failed: messages.get('loadFailed'), retry: messages.get('retry') } : undefined;
    const isReworded = words?.failed !== this.#words?.failed || words?.retry !== this.#words?.retry;
    this.#words = words;
    const gone = [...before].filter(([item, row]) => after.get(item) !== row);
    const come = [...after].filter(([item, row]) => isReworded || before.get(item) !== row);
    for (const [, row] of gone) this.#show(row);
    for (const [item, row] of come)
      this.#show(row, createNotice(row.own.ownerDocument, item, words!, !before.has(item)));
    return gone.length + come.length > 0;
  }

  #show({ own }: Row, ...notice: Node[]): void {
    own.replaceChildren(...notice);
    own.toggleAttribute('data-failed', notice.length > 0);
    own.toggleAttribute('data-placeholder', notice.length === 0);
  }
}

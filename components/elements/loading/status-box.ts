import { div, make } from '../../dom/make.js';
import { sameItems } from '../../util/iterables.js';

export interface Status {
  readonly text: string;
  /** What went wrong, in English. Without it, the list is loading. */
  readonly cause?: string;
  /** The label of the button that tries again, if there is one. */
  readonly retry?: string | undefined;
  /** A progress bar, which gets the text as its name. */
  readonly progress?: HTMLElement | undefined;
}

/** The message that a list shows in place of its `empty` slot. */
export class StatusBox {
  readonly #onRetry: () => void;
  #box: HTMLElement | undefined;
  #shown: unknown[] = [];

  constructor(onRetry: () => void) {
    this.#onRetry = onRetry;
  }

  show(status: Status | undefined, after: Element): void {
    const words = Object.values(status ?? {});
    if (sameItems(words, this.#shown)) return;
    this.#shown = words;
    this.#box?.remove();
    if (!status) return;
    const { text, cause, retry, progress } = status;
    const box = (this.#box = div({ class: 'status', part: 'status', role: cause === undefined ? 'status' : 'alert' }));
    if (cause === undefined) box.append(text);
    else box.append(make('span', {}, text), ' ', make('small', { lang: 'en', dir: 'ltr' }, cause), ' ');
    if (progress) box.appendChild(progress).ariaLabel = text;
    if (retry) box.appendChild(make('button', { type: 'button' }, retry)).addEventListener('click', this.#onRetry);
    after.after(box);
  }
}

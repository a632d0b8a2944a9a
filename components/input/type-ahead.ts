import { fold } from '../util/fold.js';

export interface Searchable {
  textAt(index: number): string;
  /** Returns the first index that passes the test, from `from` up to `to` or to the end. */
  search(test: (index: number) => boolean, from: number, to?: number): number | undefined;
}

/** A new word starts after this many milliseconds without a key press. */
const PAUSE = 700;

/** Finds the next text that starts with what the user is typing. */
export class TypeAhead {
  #typed = '';
  #lastTime = -Infinity;

  isTyping(time: number): boolean {
    return time - this.#lastTime < PAUSE;
  }

  clear(): void {
    this.#lastTime = -Infinity;
  }

  find(key: string, time: number, current: number, items: Searchable): number | undefined {
    const letter = fold(key);
    this.#typed = (this.isTyping(time) ? this.#typed : '') + letter;
    this.#lastTime = time;
    const search = (prefix: string, from: number): number | undefined => {
      const matches = (index: number): boolean => fold(items.textAt(index)).startsWith(prefix);
      return items.search(matches, from) ?? items.search(matches, 0, from);
    };
    if (this.#typed === letter) return search(letter, current + 1);
    // Repeating one letter steps through the texts that start with it, unless a text starts with the repeated letters.
    return (
      search(this.#typed, current) ?? (this.#typed.replaceAll(letter, '') ? undefined : search(letter, current + 1))
    );
  }
}

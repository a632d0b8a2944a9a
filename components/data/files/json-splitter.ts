/** Parses text that starts on this line of the file. */
export type Parse = (text: string, line: number) => unknown;

const [LINE_FEED, QUOTE, COMMA, OPEN_ARRAY, BACKSLASH, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [...'\n",[\\]{}'].map(
  (character) => character.charCodeAt(0),
);

/**
 * Parses each outermost array of a document in batches of elements. What is left is the outline, in which each of
 * those arrays holds only its index in `arrays`, and its line ends.
 */
export class ArraySplitter {
  readonly arrays: unknown[][] = [];
  readonly #parse: Parse;
  #outline = '';
  #depth = 0;
  #line = 1;
  #isInString = false;
  #isEscaped = false;
  /** The array that is open. `batch` has the text of its elements from `batchLine` on. */
  #open: { depth: number; line: number; batch: string; batchLine: number } | undefined;

  constructor(parse: Parse) {
    this.#parse = parse;
  }

  write(piece: string): void {
    let from = 0;
    let lastComma: { at: number; line: number } | undefined;
    for (let at = this.#skipString(piece, 0); at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === QUOTE) {
        this.#isInString = true;
        at = this.#skipString(piece, at + 1) - 1;
      } else if (code === LINE_FEED) this.#line++;
      else if (code === COMMA) {
        if (this.#depth === this.#open?.depth) lastComma = { at, line: this.#line };
      } else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
        this.#depth++;
        if (this.#open || code === OPEN_OBJECT) continue;
        this.#outline += `${piece.slice(from, at + 1)}${this.arrays.push([]) - 1}`;
        this.#open = { depth: this.#depth, line: this.#line, batch: '', batchLine: this.#line };
        from = at + 1;
      } else if ((code === CLOSE_ARRAY || code === CLOSE_OBJECT) && this.#depth-- === this.#open?.depth) {
        this.#parseBatch(piece.slice(from, at + 1), false);
        this.#outline += `${'\n'.repeat(this.#line - this.#open.line)}]`;
        this.#open = lastComma = undefined;
        from = at + 1;
      }
    }
    if (!this.#open) this.#outline += piece.slice(from);
    else if (!lastComma) this.#open.batch += piece.slice(from);
    else {
      this.#parseBatch(piece.slice(from, lastComma.at), true);
      Object.assign(this.#open, { batch: piece.slice(lastComma.at + 1), batchLine: lastComma.line });
    }
  }

  /** Returns the outline. An array that is still open has no closing bracket, so parsing it throws. */
  end(): unknown {
    if (this.#open) this.#parseBatch('', false);
    return this.#parse(this.#outline, 1);
  }

  /** Returns the offset after the string that is open, if one is. */
  #skipString(piece: string, at: number): number {
    if (!this.#isInString) return at;
    if (this.#isEscaped) at++;
    for (; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === BACKSLASH) at++;
      else if (code === QUOTE) {
        this.#isInString = this.#isEscaped = false;
        return at + 1;
      }
    }
    this.#isEscaped = at > piece.length;
    return piece.length;
  }

  /** A zero stands for the elements before and after the batch, so that a stray comma at its edge is still an error. */
  #parseBatch(rest: string, hasMore: boolean): void {
    const { batch, batchLine } = this.#open!;
    const array = this.arrays.at(-1)!;
    const hasEarlier = array.length > 0;
    const text = `[${hasEarlier ? '0,' : ''}${batch}${rest}${hasMore ? ',0]' : ''}`;
    const elements = this.#parse(text, batchLine) as unknown[];
    for (const element of elements.slice(hasEarlier ? 1 : 0, hasMore ? -1 : undefined)) array.push(element);
  }
}

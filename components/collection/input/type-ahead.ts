/** Milliseconds without a key after which a new word starts. */
const PAUSE = 700;

/** Lower case, without accents. */
function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/\p{M}/gu, '') : lower;
}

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

  find(
    key: string,
    time: number,
    current: number,
    count: number,
    textAt: (index: number) => string,
  ): number | undefined {
    const letter = fold(key);
    this.#typed = (this.isTyping(time) ? this.#typed : '') + letter;
    this.#lastTime = time;
    const search = (prefix: string, from: number): number | undefined => {
      for (let step = 0; step < count; step++) {
        if (fold(textAt((from + step) % count)).startsWith(prefix)) return (from + step) % count;
      }
      return undefined;
    };
    if (this.#typed === letter) return search(letter, current + 1);
    // One letter again and again steps through the texts that start with it, unless some text starts with the run.
    return (
      search(this.#typed, current) ?? (this.#typed.replaceAll(letter, '') ? undefined : search(letter, current + 1))
    );
  }
}

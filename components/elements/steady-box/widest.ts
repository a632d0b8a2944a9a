// Which texts are worth laying out to find the widest. No DOM.

/** So many are laid out in one frame. */
export const BATCH = 200;
/** Kerning, ligatures and capitals never make a text this much wider than another whose letters add up to as much. */
const DOUBT = 2;

/** Hands out texts in batches, the likeliest to be widest first, so that the first batch nearly always decides. */
export class Candidates {
  readonly #texts: { text: string; estimate: number }[];
  #next = 0;

  constructor(texts: readonly string[], widthOfLetter: (letter: string) => number) {
    const widths = new Map<string, number>();
    const all = texts.map((text) => {
      let estimate = 0;
      for (const letter of text)
        estimate += widths.get(letter) ?? widths.set(letter, widthOfLetter(letter)).get(letter)!;
      return { text, estimate };
    });
    const most = all.reduce((greatest, { estimate }) => Math.max(greatest, estimate), 0);
    this.#texts = all
      .filter(({ estimate }) => all.length <= BATCH || estimate * DOUBT >= most)
      .sort((a, b) => b.estimate - a.estimate);
  }

  get isDone(): boolean {
    return this.#next >= this.#texts.length;
  }

  get first(): string[] {
    return this.#texts.slice(0, 1).map(({ text }) => text);
  }

  take(): string[] {
    return this.#texts.slice(this.#next, (this.#next += BATCH)).map(({ text }) => text);
  }
}

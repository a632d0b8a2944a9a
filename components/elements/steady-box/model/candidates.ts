// Chooses the texts that must be laid out to find the widest one.

/** The number of texts that are laid out in one frame. */
export const BATCH_SIZE = 200;
/** Kerning, ligatures and capitals never make a text this many times wider than another text with the same estimate. */
const MAX_ESTIMATE_ERROR = 2;

/** Returns texts in batches, largest estimate first, so that the widest text is nearly always in the first batch. */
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
      .filter(({ estimate }) => all.length <= BATCH_SIZE || estimate * MAX_ESTIMATE_ERROR >= most)
      .sort((a, b) => b.estimate - a.estimate);
  }

  get isDone(): boolean {
    return this.#next >= this.#texts.length;
  }

  get first(): string[] {
    return this.#texts.slice(0, 1).map(({ text }) => text);
  }

  take(): string[] {
    return this.#texts.slice(this.#next, (this.#next += BATCH_SIZE)).map(({ text }) => text);
  }
}

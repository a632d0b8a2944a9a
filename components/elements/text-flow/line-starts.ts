// Where in a text node each of its lines starts.
import { sum } from '../../util/numbers.js';
import { type Band, firstPassing, holds } from './line-boxes.js';
import type { LineFinder, Stretch } from './line-finder.js';

/** What is on no line in particular. */
const BLANK = /[ \t\n\r\u00ad\u200b]/;
/** Accents, joiners, Hangul parts and halves of emoji: what may make one letter with its neighbours. */
const JOINING = /[\p{M}\u1100-\u11ff\u{10000}-\u{10ffff}\p{Cs}]|\u200d/u;
/** No emoji or letter with its accents is longer. */
const LONGEST_LETTER = 32;

let graphemes: Intl.Segmenter | undefined;

const widthOf = ({ pieces }: Stretch): number => sum(pieces.map(({ from, to }) => to - from));

/** Where the letter that a person would see at this offset starts and ends. */
function letterAround(data: string, at: number): [number, number] {
  if (!JOINING.test(data.slice(Math.max(0, at - 1), at + 2))) return [at, at + 1];
  const from = Math.max(0, at - LONGEST_LETTER);
  const letters = [...(graphemes ??= new Intl.Segmenter()).segment(data.slice(from, at + LONGEST_LETTER))];
  // Not `containing()`, which in WebKit is wrong at the start of an emoji.
  const { index, segment } = letters.findLast((letter) => from + letter.index <= at)!;
  return [from + index, from + index + segment.length];
}

/** Asks the browser about single letters of one text. */
export class LineStarts {
  readonly data: string;
  readonly #finder: LineFinder;
  readonly #text: Text;
  readonly #keepsBreaks: boolean;
  /** Characters to a pixel. */
  readonly #density: number;

  constructor(finder: LineFinder, text: Text, stretches: readonly Stretch[], keepsBreaks: boolean) {
    this.data = text.data;
    this.#finder = finder;
    this.#text = text;
    this.#keepsBreaks = keepsBreaks;
    this.#density = text.length / sum(stretches.map(widthOf));
  }

  /** Where the next line starts, given where this one does. */
  after(stretch: Stretch, start: number): number {
    const { data } = this;
    const nextBreak = this.#keepsBreaks ? data.indexOf('\n', start) : -1;
    const end = nextBreak < 0 ? data.length : nextBreak;
    let found = end;
    firstPassing(start, end, start + Math.round(widthOf(stretch) * this.#density || 0), (offset) => {
      const { at, band } = this.#letterFrom(offset, end);
      const isPast = !band || !stretch.pieces.some((piece) => holds(piece, band));
      if (isPast) found = at;
      return isPast;
    });
    return found === end ? Math.min(end + 1, data.length) : found;
  }

  /** The first letter from this offset on that has a box. */
  #letterFrom(offset: number, end: number): { at: number; band?: Band } {
    for (let at = offset; at < end; at++) {
      if (BLANK.test(this.data[at]!)) continue;
      const [from, to] = letterAround(this.data, at);
      // The last, because the hyphen that ends the line before can be given too.
      const band = from === at && this.#finder.bandsIn(this.#text, from, to).findLast((each) => each.to > each.from);
      if (band) return { at, band };
    }
    return { at: end };
  }
}

// Finds the offset at which each line of a text node starts.
import { sum } from '../../util/numbers.js';
import { type LogicalRect, firstPassing, containsLetter } from './model/line-boxes.js';
import type { LineFinder, LineFragment } from './line-finder.js';

/** Characters that do not belong to a particular line. */
const BLANK = /[ \t\n\r\u00ad\u200b]/;
/** Characters that can form one grapheme with their neighbours: accents, joiners, Hangul parts and halves of emoji. */
const JOINING = /[\p{M}\u1100-\u11ff\u{10000}-\u{10ffff}\p{Cs}]|\u200d/u;
/** The maximum length of a grapheme, such as an emoji or a letter with its accents. */
const MAX_GRAPHEME_LENGTH = 32;

let graphemes: Intl.Segmenter | undefined;

const widthOf = ({ pieces }: LineFragment): number => sum(pieces.map(({ from, to }) => to - from));

/** Returns the start and end of the grapheme at this offset. */
function graphemeAt(data: string, at: number): [number, number] {
  if (!JOINING.test(data.slice(Math.max(0, at - 1), at + 2))) return [at, at + 1];
  const from = Math.max(0, at - MAX_GRAPHEME_LENGTH);
  const letters = [...(graphemes ??= new Intl.Segmenter()).segment(data.slice(from, at + MAX_GRAPHEME_LENGTH))];
  // WebKit's `containing()` is wrong at the start of an emoji, so search the list.
  const { index, segment } = letters.findLast((letter) => from + letter.index <= at)!;
  return [from + index, from + index + segment.length];
}

/** Finds line starts by measuring single letters of one text node. */
export class LineStarts {
  readonly data: string;
  readonly #finder: LineFinder;
  readonly #text: Text;
  readonly #keepsBreaks: boolean;
  /** The average number of characters per pixel. */
  readonly #density: number;

  constructor(finder: LineFinder, text: Text, fragments: readonly LineFragment[], keepsBreaks: boolean) {
    this.data = text.data;
    this.#finder = finder;
    this.#text = text;
    this.#keepsBreaks = keepsBreaks;
    this.#density = text.length / sum(fragments.map(widthOf));
  }

  /** Returns the offset at which the next line starts, given the start of this line. */
  after(fragment: LineFragment, start: number): number {
    const { data } = this;
    const nextBreak = this.#keepsBreaks ? data.indexOf('\n', start) : -1;
    const end = nextBreak < 0 ? data.length : nextBreak;
    let found = end;
    firstPassing(start, end, start + Math.round(widthOf(fragment) * this.#density || 0), (offset) => {
      const { at, bounds } = this.#letterFrom(offset, end);
      const isPast = !bounds || !fragment.pieces.some((piece) => containsLetter(piece, bounds));
      if (isPast) found = at;
      return isPast;
    });
    return found === end ? Math.min(end + 1, data.length) : found;
  }

  /** Returns the first letter at or after this offset that has a box. */
  #letterFrom(offset: number, end: number): { at: number; bounds?: LogicalRect } {
    for (let at = offset; at < end; at++) {
      if (BLANK.test(this.data[at]!)) continue;
      const [from, to] = graphemeAt(this.data, at);
      // Take the last rectangle, because the browser may also report the hyphen that ends the previous line.
      const bounds = from === at && this.#finder.rectsIn(this.#text, from, to).findLast((each) => each.to > each.from);
      if (bounds) return { at, bounds };
    }
    return { at: end };
  }
}

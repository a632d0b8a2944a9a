// Measures where a paragraph's second word starts.
import { AXES, clientScale, pixels } from '../../dom/measure.js';
import { type Run, joinRuns, rangeIn } from './runs.js';

/** The number of characters that are searched for the second word. */
export const SEARCH_LENGTH = 300;
/** An indent may take at most this share of a line. */
const MAX_SHARE = 0.5;
/** A smaller offset at the start of a line comes from padding, not from a float. */
const MIN_FLOAT_WIDTH = 10;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/**
 * Returns the offsets at which the second word may start: after a space or, in scripts without spaces, at a word
 * boundary from `Intl.Segmenter`.
 */
function secondWords(text: string): number[] {
  // A no-break space joins two words into one.
  const afterSpace = /^\s*[\S\u00a0]+[^\S\u00a0]+(?=\S)/.exec(text)?.[0].length;
  const segments = UNSPACED.test(text) ? [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)] : [];
  return [afterSpace, segments.filter(({ segment }) => /[\p{L}\p{N}]/u.test(segment))[1]?.index].filter(
    (at) => at !== undefined,
  );
}

/** Returns the width of a block's lines, in layout pixels. */
export function lineWidthOf(block: Element): number {
  const style = getComputedStyle(block);
  return block.clientWidth - pixels(style, 'padding-left') - pixels(style, 'padding-right');
}

/**
 * Returns the indent in layout pixels. `current` is the indent that the block has now. It is 0 unless the second word
 * starts in the first half of the first line. A long first word, or text in the other direction, can put it later, and
 * such an indent would leave room for about one word on each line.
 */
export function hangOf(block: Element, runs: readonly Run[], current: number): number {
  const hang = secondWordOffset(block, runs, current);
  return hang <= lineWidthOf(block) * MAX_SHARE ? hang : 0;
}

function secondWordOffset(block: Element, runs: readonly Run[], current: number): number {
  const { text, starts } = joinRuns(runs);
  const boxFrom = (at: number, pattern: RegExp): DOMRect | undefined => {
    const length = pattern.exec(text.slice(at, at + SEARCH_LENGTH))?.[0].length;
    return length
      ? [...rangeIn(runs, starts, at, at + length).getClientRects()].find(({ width }) => width > 0)
      : undefined;
  };
  const firstAt = text.search(/\S/);
  const first = boxFrom(firstAt, /^\S/u);
  const second = secondWords(text.slice(firstAt, firstAt + SEARCH_LENGTH))
    .map((at) => boxFrom(firstAt + at, /^\S+/))
    .find(
      (box) =>
        box &&
        first &&
        Math.min(box.bottom, first.bottom) - Math.max(box.top, first.top) > Math.min(box.height, first.height) / 2,
    );
  if (!first || !second) return 0;
  const style = getComputedStyle(block);
  const [side, sign] = style.direction === 'rtl' ? (['right', -1] as const) : (['left', 1] as const);
  const scale = clientScale(block, AXES.horizontal);
  const from = (edge: number): number => (sign * (second[side] - edge)) / scale;
  // If the text direction is opposite to the paragraph's, the second word is at the far end, and an indent would leave
  // no space.
  if (from(first[side]) <= 0) return 0;
  // If the first line does not start at the edge of its box, only the width of the first word can be used.
  const isAtEdge = /start|justify/.test(style.textAlign) && block.getClientRects().length === 1;
  if (!isAtEdge) return from(first[side]);
  const inset = pixels(style, `padding-${side}`) + pixels(style, `border-${side}-width`);
  const hang = from(block.getBoundingClientRect()[side]) - inset;
  // A float already moves the next line inwards, so subtract that distance.
  const opening = rangeIn(
    runs,
    starts,
    firstAt,
    firstAt + text.slice(firstAt, firstAt + SEARCH_LENGTH).trimEnd().length,
  );
  const below = [...opening.getClientRects()].filter(
    ({ top, height, width }) => width > 0 && top > second.top + second.height / 2 && height < 2 * second.height,
  );
  const next = below.filter(({ top }) => top < below[0]!.top + second.height / 2);
  const pushed = hang - Math.max(...next.map((box) => from(box[side]))) - current;
  return Math.max(0, next.length > 0 && pushed > MIN_FLOAT_WIDTH ? hang - pushed : hang);
}

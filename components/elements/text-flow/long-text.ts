// In Chromium and WebKit, a question about one letter takes time in step with its whole text node. So a long one is
// wrapped again, piece by piece, in a box of the same width, and only the end of each piece is checked against it.
import { copyStyles } from '../../dom/copy-styles.js';
import { AXES, clientScale } from '../../dom/measure.js';
import { renderedParent } from '../../dom/tree.js';
import { LineFinder, type Stretch } from './line-finder.js';
import { LineStarts } from './line-starts.js';
import type { Run } from './runs.js';

const LONG = 30_000;
const PIECE = 6000;
const WRAPPING =
  /^(font-|letter-|word-|white-space|text-(transform|rendering|wrap)|overflow-wrap|line-break|hyphen|tab-size|direction|writing-mode|-webkit-locale)/;

function startsIn(finder: LineFinder, run: Run): number[] {
  const stretches = finder.stretches.get(run)!;
  const reader = new LineStarts(finder, run.node as Text, stretches, run.keepsBreaks);
  const starts = [0];
  for (const stretch of stretches.slice(0, -1)) starts.push(reader.after(stretch, starts.at(-1)!));
  return starts;
}

/** Text wraps in its widest line as it does in its box. */
function createMirror({ node, block }: Run, stretches: readonly Stretch[]): { stage: HTMLElement; box: HTMLElement } {
  const page = node.ownerDocument;
  const stage = page.createElement('div');
  stage.style.cssText =
    'all: initial; position: fixed; top: 0; width: 0; height: 0; contain: strict; visibility: hidden';
  const box = stage.attachShadow({ mode: 'closed' }).appendChild(page.createElement('div'));
  copyStyles(renderedParent(node) ?? block, box, WRAPPING);
  const widest = stretches.slice(1, -1).reduce((most, { line: { band } }) => Math.max(most, band.to - band.from), 0);
  box.style.inlineSize = `${widest / clientScale(block, AXES.horizontal) + 1 / 64}px`;
  box.lang = block.closest('[lang]')?.getAttribute('lang') ?? '';
  page.documentElement.append(stage);
  return { stage, box };
}

/** Where each line of a run of text starts. */
export function lineStartsOf(finder: LineFinder, run: Run): number[] {
  const text = run.node as Text;
  if (text.length < LONG) return startsIn(finder, run);
  const stretches = finder.stretches.get(run)!;
  const reader = new LineStarts(finder, text, stretches, run.keepsBreaks);
  const { stage, box } = createMirror(run, stretches);
  const starts = [0];
  const step = (): number => starts.push(reader.after(stretches[starts.length - 1]!, starts.at(-1)!));
  while (starts.length < stretches.length) {
    // The first line may be indented, or start after other text.
    step();
    const from = starts.at(-1)!;
    box.textContent = reader.data.slice(from, from + PIECE);
    const copy = { ...run, node: (box.firstChild as Text | null) ?? box, block: box };
    const guesses = box.firstChild
      ? startsIn(new LineFinder(box, [copy]), copy)
          .slice(0, -1)
          .map((start) => from + start)
      : [];
    const last = starts.length + guesses.length - 2;
    const isRight =
      guesses.length > 1 &&
      last < stretches.length &&
      reader.after(stretches[last - 1]!, guesses.at(-2)!) === guesses.at(-1);
    if (isRight) starts.push(...guesses.slice(1));
    else while (starts.length <= last && starts.length < stretches.length) step();
  }
  stage.remove();
  return starts;
}

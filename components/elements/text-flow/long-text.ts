// In Chromium and WebKit, the time to measure one letter grows with the length of its text node. So a long text is
// copied in chunks to a box of the same width and measured there. Only the end of each chunk is checked against the
// original.
import { copyStyles } from '../../dom/copy-styles.js';
import { AXES, clientScale } from '../../dom/measure.js';
import { renderedParent } from '../../dom/tree.js';
import { LineFinder, type LineFragment } from './line-finder.js';
import { LineStarts } from './line-starts.js';
import type { Run } from './runs.js';

const LONG_TEXT_LENGTH = 30_000;
const CHUNK_LENGTH = 6000;
const WRAPPING =
  /^(font-|letter-|word-|white-space|text-(transform|rendering|wrap)|overflow-wrap|line-break|hyphen|tab-size|direction|writing-mode|-webkit-locale)/;

function startsIn(finder: LineFinder, run: Run): number[] {
  const fragments = finder.fragments.get(run)!;
  const reader = new LineStarts(finder, run.node as Text, fragments, run.keepsBreaks);
  const starts = [0];
  for (const fragment of fragments.slice(0, -1)) starts.push(reader.after(fragment, starts.at(-1)!));
  return starts;
}

/** Creates a hidden box as wide as the widest line. The text wraps there exactly as it does in the original. */
function createMirror(
  { node, block }: Run,
  fragments: readonly LineFragment[],
): { stage: HTMLElement; box: HTMLElement } {
  const page = node.ownerDocument;
  const stage = page.createElement('div');
  stage.style.cssText =
    'all: initial; position: fixed; top: 0; width: 0; height: 0; contain: strict; visibility: hidden';
  const box = stage.attachShadow({ mode: 'closed' }).appendChild(page.createElement('div'));
  copyStyles(renderedParent(node) ?? block, box, WRAPPING);
  const widest = fragments
    .slice(1, -1)
    .reduce((most, { line: { bounds } }) => Math.max(most, bounds.to - bounds.from), 0);
  box.style.inlineSize = `${widest / clientScale(block, AXES.horizontal) + 1 / 64}px`;
  box.lang = block.closest('[lang]')?.getAttribute('lang') ?? '';
  page.documentElement.append(stage);
  return { stage, box };
}

/** Returns the offset at which each line of a text run starts. */
export function lineStartsOf(finder: LineFinder, run: Run): number[] {
  const text = run.node as Text;
  if (text.length < LONG_TEXT_LENGTH) return startsIn(finder, run);
  const fragments = finder.fragments.get(run)!;
  const reader = new LineStarts(finder, text, fragments, run.keepsBreaks);
  const { stage, box } = createMirror(run, fragments);
  const starts = [0];
  const step = (): number => starts.push(reader.after(fragments[starts.length - 1]!, starts.at(-1)!));
  while (starts.length < fragments.length) {
    // The first line may be indented, or start after other text.
    step();
    const from = starts.at(-1)!;
    box.textContent = reader.data.slice(from, from + CHUNK_LENGTH);
    const copy = { ...run, node: (box.firstChild as Text | null) ?? box, block: box };
    const guesses = box.firstChild
      ? startsIn(new LineFinder(box, [copy]), copy)
          .slice(0, -1)
          .map((start) => from + start)
      : [];
    const last = starts.length + guesses.length - 2;
    const isRight =
      guesses.length > 1 &&
      last < fragments.length &&
      reader.after(fragments[last - 1]!, guesses.at(-2)!) === guesses.at(-1);
    if (isRight) starts.push(...guesses.slice(1));
    else while (starts.length <= last && starts.length < fragments.length) step();
  }
  stage.remove();
  return starts;
}

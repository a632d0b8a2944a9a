// Splits the rendered content of an element into runs.
import { hasLayout } from '../../dom/has-layout.js';
import { floorIndex } from '../../util/floor-index.js';
import { renderedChildren } from '../../dom/rendered-children.js';
import { isElement } from '../../dom/tree.js';

export interface Run {
  /** A text node, or an element such as a line break or image that has a place on a line but no text. */
  readonly node: Text | Element;
  /** The block element whose lines contain this run. */
  readonly block: Element;
  readonly keepsBreaks: boolean;
  readonly keepsSpaces: boolean;
}

export const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading]';
const ATOMIC_TAGS = /^(br|img|svg|input|select|textarea|video|canvas|iframe|math|progress|meter)$/;

/** Whether an element with this `display` has no lines of its own, but is a part of those around it. */
export const isInline = (display: string): boolean => /^(inline|contents|ruby)/.test(display);

export const isAtomic = ({ localName }: Element): boolean => ATOMIC_TAGS.test(localName);

export const hasText = ({ node }: Run): boolean => /\S/.test(node.nodeValue ?? '');

/** Returns the rendered runs in reading order. With `isLast`, it stops after the first run that passes that test. */
export function runsIn(root: Element, isLast?: (run: Run) => boolean): Run[] {
  const runs: Run[] = [];
  const visit = (element: Element, around: Element): void => {
    const { display, whiteSpaceCollapse } = getComputedStyle(element);
    if (display === 'none' || element.localName === 'rt' || (display !== 'contents' && !element.checkVisibility()))
      return;
    const block = isInline(display) ? around : element;
    const spaces = {
      keepsBreaks: whiteSpaceCollapse !== 'collapse',
      keepsSpaces: /^(preserve|break-spaces)$/.test(whiteSpaceCollapse),
    };
    if (isAtomic(element)) return void (block === around && runs.push({ node: element, block, ...spaces }));
    for (const node of renderedChildren(element)) {
      if (isLast && runs.length > 0 && isLast(runs.at(-1)!)) return;
      if (isElement(node)) visit(node, block);
      else if (node.nodeType === Node.TEXT_NODE) runs.push({ node: node as Text, block, ...spaces });
    }
  };
  if (hasLayout && root.isConnected) visit(root, root);
  return runs;
}

export function runsByBlock(runs: readonly Run[]): Map<Element, Run[]> {
  const blocks = new Map<Element, Run[]>();
  for (const run of runs) (blocks.get(run.block) ?? blocks.set(run.block, []).get(run.block)!).push(run);
  return blocks;
}

const textOf = ({ node }: Run): string => (isElement(node) ? (node.localName === 'br' ? '\n' : '') : node.data);

/** Returns the range between two offsets in the text from `joinRuns`. Neither end may be white space. */
export function rangeIn(runs: readonly Run[], starts: readonly number[], from: number, to: number): Range {
  const range = runs[0]!.node.ownerDocument.createRange();
  const [first, last] = [from, to - 1].map((offset) => floorIndex(starts, offset));
  range.setStart(runs[first!]!.node, from - starts[first!]!);
  range.setEnd(runs[last!]!.node, to - starts[last!]!);
  return range;
}

/** Returns the text of the runs as one string, with a line break between blocks, and the offset of each run in it. */
export function joinRuns(runs: readonly Run[]): { text: string; starts: number[] } {
  let text = '';
  const starts = runs.map((run, at) => {
    if (at > 0 && run.block !== runs[at - 1]!.block) text += '\n';
    const start = text.length;
    text += textOf(run);
    return start;
  });
  return { text, starts };
}

// Splits the rendered content of an element into runs.
import { floorIndex } from '../../util/floor-index.js';
import { isElement, renderedChildren } from '../../dom/tree.js';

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

/** Returns the rendered runs in reading order. */
export function runsIn(root: Element): Run[] {
  const runs: Run[] = [];
  const visit = (element: Element, around: Element): void => {
    const { display, whiteSpaceCollapse } = getComputedStyle(element);
    if (display === 'none' || element.localName === 'rt' || (display !== 'contents' && !element.checkVisibility()))
      return;
    const block = /^(inline|contents|ruby)/.test(display) ? around : element;
    const spaces = {
      keepsBreaks: whiteSpaceCollapse !== 'collapse',
      keepsSpaces: /^(preserve|break-spaces)$/.test(whiteSpaceCollapse),
    };
    if (ATOMIC_TAGS.test(element.localName))
      return void (block === around && runs.push({ node: element, block, ...spaces }));
    for (const node of renderedChildren(element)) {
      if (isElement(node)) visit(node, block);
      else if (node.nodeType === Node.TEXT_NODE) runs.push({ node: node as Text, block, ...spaces });
    }
  };
  if (root.isConnected) visit(root, root);
  return runs;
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

// The text of an element as it is rendered, piece by piece.
import { floorIn } from '../../util/floor-in.js';
import { isElement, renderedChildren } from '../../dom/tree.js';

export interface Run {
  /** A text, or a break or picture, which has a place on a line but no text. */
  readonly node: Text | Element;
  /** The element whose lines it is on. */
  readonly block: Element;
  readonly keepsBreaks: boolean;
  readonly keepsSpaces: boolean;
}

export const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading]';
const WHOLES = /^(br|img|svg|input|select|textarea|video|canvas|iframe|math|progress|meter)$/;

/** In reading order. What is not rendered is left out. */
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
    if (WHOLES.test(element.localName))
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

/** The range between two offsets of the text that `joinRuns` gives. Neither end may be white space. */
export function rangeIn(runs: readonly Run[], starts: readonly number[], from: number, to: number): Range {
  const range = runs[0]!.node.ownerDocument.createRange();
  const [first, last] = [from, to - 1].map((offset) => floorIn(starts, offset));
  range.setStart(runs[first!]!.node, from - starts[first!]!);
  range.setEnd(runs[last!]!.node, to - starts[last!]!);
  return range;
}

/** The runs' text as one string, with a line break between blocks, and where each run starts in it. */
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

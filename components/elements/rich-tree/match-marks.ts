import { fold } from '../../util/fold.js';
import { pageRule } from '../../dom/page-rule.js';
import { windowOf } from '../../dom/tree.js';

const NAME = 'mullion-match';
const addRule = pageRule(
  `::highlight(${NAME}){background-color:var(--_mark);color:var(--_text)}` +
    // With forced colours, Firefox paints a highlight only in system colours.
    `@media(forced-colors:active){::highlight(${NAME}){background-color:Mark;color:MarkText}}`,
);

/** Finds the folded search text in the element's text, also across the boundaries of inline markup. */
function rangesOf(element: Element, needle: string): Range[] {
  const page = element.ownerDocument;
  const walker = page.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  /** For each letter of `folded`, this has the place in the DOM that it came from. */
  const origins: { node: Node; start: number; end: number }[] = [];
  let folded = '';
  while (walker.nextNode()) {
    const node = walker.currentNode;
    for (const { 0: letter, index: start } of node.nodeValue!.matchAll(/\P{M}\p{M}*|\p{M}+/gu)) {
      folded += fold(letter);
      while (origins.length < folded.length) origins.push({ node, start, end: start + letter.length });
    }
  }
  const ranges: Range[] = [];
  for (let at = folded.indexOf(needle); at >= 0; at = folded.indexOf(needle, at + needle.length)) {
    const [first, last] = [origins[at]!, origins[at + needle.length - 1]!];
    const range = page.createRange();
    range.setStart(first.node, first.start);
    range.setEnd(last.node, last.end);
    ranges.push(range);
  }
  return ranges;
}

/** Marks text with a CSS highlight, which changes no node and so works in rows that a framework owns. */
export class MatchMarks {
  readonly #host: Element;
  #marked: { highlight: Highlight; ranges: Range[] } | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  mark(elements: readonly Element[], needle: string): void {
    this.clear();
    const view = windowOf(this.#host);
    const highlights = view.CSS?.highlights;
    if (!needle || !highlights || !this.#host.isConnected) return;
    const highlight = highlights.get(NAME) ?? new view.Highlight();
    const ranges = elements.flatMap((element) => rangesOf(element, needle));
    for (const range of ranges) highlight.add(range);
    highlights.set(NAME, highlight);
    this.#marked = { highlight, ranges };
    addRule(this.#host);
  }

  clear(): void {
    for (const range of this.#marked?.ranges ?? []) this.#marked!.highlight.delete(range);
    this.#marked = undefined;
  }
}

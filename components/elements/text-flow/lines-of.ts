import { describeValue } from '../../util/report.js';
import { type LineBox, LineFinder } from './line-finder.js';
import { lineStartsOf } from './long-text.js';
import { runsIn } from './runs.js';
import { isElement } from '../../dom/tree.js';

export interface Line {
  /** As it is in the page, with white space collapsed where CSS does that. */
  text: string;
  /** In client pixels. */
  rect: DOMRect;
}

/** The lines of any element as the browser has wrapped them, in reading order. */
export function linesOf(element: Element): Line[] {
  if (!isElement(element)) throw new TypeError(`linesOf: element must be an element, not ${describeValue(element)}.`);
  const runs = runsIn(element);
  const finder = new LineFinder(element, runs);
  const texts = new Map<LineBox, string>();
  const preformatted = new Set<LineBox>();
  for (const run of runs) {
    const { node, keepsSpaces } = run;
    const stretches = finder.stretches.get(run)!;
    if (isElement(node) || stretches.length === 0) continue;
    const { data } = node;
    const starts = lineStartsOf(finder, run);
    stretches.forEach(({ line }, at) => {
      texts.set(line, (texts.get(line) ?? '') + data.slice(starts[at], starts[at + 1]));
      if (keepsSpaces) preformatted.add(line);
    });
  }
  return finder.lines.map((line) => {
    const text = texts.get(line) ?? '';
    return {
      text: preformatted.has(line) ? text.replace(/\n/g, '') : text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, ''),
      rect: finder.rectOf(line),
    };
  });
}

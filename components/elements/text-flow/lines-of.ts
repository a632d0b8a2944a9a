import { describeValue } from '../../util/report.js';
import { type LineBox, LineFinder } from './line-finder.js';
import { lineStartsOf } from './long-text.js';
import { runsIn } from './runs.js';
import { isElement } from '../../dom/tree.js';

export interface Line {
  /** The text of the line, with white space collapsed where CSS collapses it. */
  text: string;
  /** The rectangle of the line, in client pixels. */
  rect: DOMRect;
}

/** Returns the lines of any element as the browser has wrapped them, in reading order. */
export function linesOf(element: Element): Line[] {
  if (!isElement(element)) throw new TypeError(`linesOf: element must be an element, not ${describeValue(element)}.`);
  const runs = runsIn(element);
  const finder = new LineFinder(element, runs);
  const texts = new Map<LineBox, string>();
  const preformatted = new Set<LineBox>();
  for (const run of runs) {
    const { node, keepsSpaces } = run;
    const fragments = finder.fragments.get(run)!;
    if (isElement(node) || fragments.length === 0) continue;
    const { data } = node;
    const starts = lineStartsOf(finder, run);
    fragments.forEach(({ line }, at) => {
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

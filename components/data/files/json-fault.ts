// Finds where JSON goes wrong, because `JSON.parse` says so differently in each engine, and in some not at all.
import { describeValue } from '../../util/report.js';

const TOKEN = /("[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+)|[^ \t\r\n]/g;
/** In a list of the tokens that may come next, `"` stands for a string and `0` for any other scalar. */
const VALUE = '"0[{';

function scalarKind(token: string): string {
  try {
    return typeof JSON.parse(token) === 'string' ? '"' : '0';
  } catch {
    return '?';
  }
}

/** Returns the offset of the first fault in text that is not JSON, and what is wrong there. */
export function findJsonFault(text: string): { offset: number; problem: string } {
  const closers: string[] = [];
  let expected = VALUE;
  let isKey = false;
  for (const { 0: token, 1: scalar, index } of text.matchAll(TOKEN)) {
    if (token === '"') return { offset: index, problem: 'has a quote that is not closed' };
    const kind = scalar ? scalarKind(scalar) : token;
    if (!expected.includes(kind)) return { offset: index, problem: `has an unexpected ${describeValue(token)}` };
    if (kind === '[' || kind === '{') closers.push(kind === '[' ? ']' : '}');
    else if (kind === ']' || kind === '}') closers.pop();
    const closer = closers.at(-1);
    const wasKey: boolean = isKey;
    isKey = closer === '}' && (kind === '{' || kind === ',');
    if (wasKey && scalar) expected = ':';
    else if ('[{,:'.includes(kind)) expected = (isKey ? '"' : VALUE) + ('[{'.includes(kind) ? closer : '');
    else expected = closer ? `,${closer}` : '';
  }
  return { offset: text.trimEnd().length, problem: 'ends too early' };
}

// Tells a file's format from its content, and hands it to the reader for that format.
import { decode } from './decode.js';
import { isJsonLines, readJson, readJsonLines } from './json.js';
import { headOf, lineAfter, toPieces } from './pieces.js';
import type { Reading } from './reading.js';

const importCsv = (): Promise<typeof import('./csv.js')> => import('./csv.js');

/** Some programs write headings as `[Name]` or `<Name>`. */
const BRACKETED_HEADING = /^(\[(?!(true|false|null)\])\p{L}[^[\]{}",\n]*\][,;\t\r\n]|<[\w ]+>[,;\t]<)/u;

async function readText(content: Uint8Array | string, reading: Reading, from: number): Promise<unknown[]> {
  const decoded = from + (1 - from) * 0.05;
  const { pieces, badLine } =
    typeof content === 'string'
      ? { pieces: toPieces(content.replace(/^\ufeff/, '')), badLine: undefined }
      : await reading.run(decode(content, reading), from, decoded);
  const head = headOf(pieces);
  const start = (head.trim() ? head : (pieces.find((piece) => piece.trim()) ?? '')).trimStart();
  const firstLine = (): number => lineAfter(head.slice(0, head.search(/\S/)));
  if (!start) throw reading.error('is empty.');
  if (start.startsWith('```')) throw reading.error(`has a Markdown code fence on line ${firstLine()}. Remove it.`);
  if (/^\/[/*]/.test(start) && /^[ \t]*[[{]/m.test(start))
    throw reading.error(`is not valid JSON: line ${firstLine()} has a comment.`);

  if (/^[[{<]/.test(start) && !BRACKETED_HEADING.test(start)) {
    if (start[0] === '<') throw reading.error('is HTML or XML, not JSON or CSV.');
    if (badLine) throw reading.error(`is not UTF-8 text, as JSON must be: see line ${badLine}.`);
    return reading.run((isJsonLines(start) ? readJsonLines : readJson)(pieces, reading), decoded, 1);
  }
  let csv;
  try {
    csv = await importCsv();
  } catch (error) {
    throw reading.error('needs the script that reads CSV, which could not be loaded. Reload the page.', error);
  }
  return reading.run(csv.readCsv(pieces, reading), decoded, 1);
}

/** `from` is the share of the progress that getting the content has taken. */
export async function readFile(content: Uint8Array | string, reading: Reading, from = 0): Promise<unknown[]> {
  reading.report(from);
  const records = await readText(content, reading, from);
  reading.report(1);
  return records;
}

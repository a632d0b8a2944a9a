// Splits CSV into rows. Papa Parse finds the cells, and this adds what it does not tell: their lines and their quotes.
import Papa from './papaparse.js';
import { countOf } from './pieces.js';
import type { Reading, Work } from './reading.js';

export interface Row {
  /** A cell that was not in quotes has lost its outer spaces. */
  readonly cells: string[];
  readonly isQuoted: boolean[];
  readonly line: number;
  /** The line after the row. It is more than one further if a cell has line breaks. */
  readonly nextLine: number;
}

interface Split {
  readonly rows: Row[];
  /** How many characters the rows take up. */
  readonly length: number;
  /** The quote in the next row at which the splitting stopped. */
  readonly fault: { readonly line: number; readonly isOpen: boolean } | undefined;
}

const MAX_ROW_LENGTH = 10_000_000;
const LONE_RETURN = /\r(?!\r?\n)/;

/** Papa Parse takes one kind of line end. It gets line feeds, and a carriage return before one counts as a space. */
function withLineFeeds(text: string, separator: string): string {
  if (!LONE_RETURN.test(text)) return text;
  const escaped = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const quotedOrReturn = new RegExp(`(?<=^|[${escaped}\r\n])"[^"]*(?:""[^"]*)*"?|${LONE_RETURN.source}`, 'g');
  return text.replace(quotedOrReturn, (match) => (match === '\r' ? '\n' : match));
}

/** In `a, "b, c"` the space hides the quote from Papa Parse, which then splits the cell. This joins it again. */
function joinSpacedQuotes(cells: string[], isQuoted: boolean[], separator: string): void {
  let kept = 0;
  for (let start = 0; start < cells.length; start++, kept++) {
    let cell = cells[start]!;
    let wasQuoted = isQuoted[start]!;
    if (!wasQuoted && /^\s+"/.test(cell)) {
      let end = start;
      for (let quotes = countOf('"', cell); quotes % 2 === 1 && end + 1 < cells.length;)
        quotes += countOf('"', cells[++end]!);
      const joined = cells
        .slice(start, end + 1)
        .join(separator)
        .trim();
      if (joined.length > 1 && joined.endsWith('"'))
        [cell, wasQuoted, start] = [joined.slice(1, -1).replaceAll('""', '"'), true, end];
    }
    cells[kept] = cell;
    isQuoted[kept] = wasQuoted;
  }
  cells.length = isQuoted.length = kept;
}

/** Splits text that ends with a line end, up to its first faulty quote. A `limit` of 0 means all rows. */
export function splitRows(source: string, separator: string, firstLine: number, limit = 0): Split {
  // Papa Parse would remove a byte-order mark, which would shift the offsets.
  const text = withLineFeeds(source.replace(/^\ufeff/, ' '), separator);
  const { data, errors } = Papa.parse(text, { delimiter: separator, newline: '\n', preview: limit });
  const [error] = errors;
  const rows: Row[] = [];
  let at = 0;
  let nextLine = firstLine;
  for (const cells of data) {
    if (at >= text.length || rows.length === error?.row) break;
    const line = nextLine++;
    const isQuoted: boolean[] = [];
    let hasSpacedQuote = false;
    for (const cell of cells) {
      const hasQuotes = text[at] === '"';
      const isLast = isQuoted.push(hasQuotes) === cells.length;
      if (hasQuotes) {
        nextLine += countOf('\n', cell);
        at = text.indexOf(isLast ? '\n' : separator, at + cell.length + countOf('"', cell) + 2) + 1;
      } else {
        hasSpacedQuote ||= text[at] === ' ' && cell.includes('"');
        at += cell.length + 1;
      }
    }
    if (hasSpacedQuote) joinSpacedQuotes(cells, isQuoted, separator);
    for (let index = 0; index < cells.length; index++) if (!isQuoted[index]) cells[index] = cells[index]!.trim();
    rows.push({ cells, isQuoted, line, nextLine });
  }
  const fault = error && {
    line: nextLine + countOf('\n', text.slice(at, error.index)),
    isOpen: error.code === 'MissingQuotes',
  };
  return { rows, length: at, fault };
}

/** A carriage return at the very end is left, because a line feed may follow it. */
const wholeLinesOf = (text: string): string =>
  text.slice(0, Math.max(text.lastIndexOf('\n'), text.slice(0, -2).lastIndexOf('\r')) + 1);

/** Hands each row of the file to `take`. */
export function* readRows(
  pieces: readonly string[],
  separator: string,
  reading: Reading,
  take: (row: Row) => void,
): Work<void> {
  let pending = '';
  let line = 1;
  let nextTry = 0;
  for (const [index, piece] of pieces.entries()) {
    pending += piece;
    const isLast = index === pieces.length - 1;
    if (!isLast && pending.length < Math.min(nextTry, MAX_ROW_LENGTH)) continue;
    const text = isLast ? pending.replace(/\n?$/, '\n') : wholeLinesOf(pending);
    const { rows, length, fault } = splitRows(text, separator, line);
    rows.forEach(take);
    line = rows.at(-1)?.nextLine ?? line;
    pending = pending.slice(length);
    const isTooLong = pending.length > MAX_ROW_LENGTH;
    if (fault && !fault.isOpen)
      throw reading.error(`has a quote on line ${fault.line} that is not closed at the end of its cell.`);
    if (fault && (isLast || isTooLong)) throw reading.error(`has a quote on line ${fault.line} that is not closed.`);
    if (isTooLong) throw reading.tooLarge(`line ${line} has more than 10,000,000 characters.`);
    // A row that spans many pieces is tried again only when its text has doubled, which keeps the cost linear.
    nextTry = pending.length * 2;
    yield index / pieces.length;
  }
}

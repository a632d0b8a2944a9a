// The text that spreadsheets exchange through the clipboard: tabs between cells, and line breaks between rows.

const quote = (text: string): string => (/[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

export function writeCells(rows: readonly (readonly string[])[]): string {
  // A last row that is one empty cell is quoted, or it would look like the line break that ends a copy.
  const lines = rows.map((row) => row.map(quote).join('\t'));
  return (lines.at(-1) === '' && lines.length > 1 ? lines.with(-1, '""') : lines).join('\r\n');
}

/** Returns the index of the quote that closes the cell which starts here, or -1 if the cell is not quoted as a whole. */
function closingQuote(text: string, start: number): number {
  if (text[start] !== '"') return -1;
  let end = text.indexOf('"', start + 1);
  while (end > 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  return end > 0 && /^[\t\r\n]?$/.test(text.charAt(end + 1)) ? end : -1;
}

/**
 * Returns `undefined` as soon as there are more than `limit` cells. A CSV parser would not do here: spreadsheets leave
 * a cell such as `"Nails" 2"` unquoted, and it must be taken as it is.
 */
export function readCells(text: string, limit: number): string[][] | undefined {
  const rows: string[][] = [[]];
  const separator = /\t|\r\n?|\n|$/g;
  for (let [start, count] = [0, 1]; count <= limit; count++) {
    const close = closingQuote(text, start);
    separator.lastIndex = close < 0 ? start : close;
    const { 0: found, index: end } = separator.exec(text)!;
    rows.at(-1)!.push(close < 0 ? text.slice(start, end) : text.slice(start + 1, close).replaceAll('""', '"'));
    start = end + found.length;
    if (found === '\t') continue;
    if (start >= text.length) return rows;
    rows.push([]);
  }
  return undefined;
}

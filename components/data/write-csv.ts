// Writes CSV that spreadsheets open safely, and that `readRecords` reads back with the same values and types.

const FORMULA = /^'*[=+\-@\t\r]/;

/** Puts an apostrophe before text that a spreadsheet would run. Text that looks guarded already gets one more. */
export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** Undoes `guardFormula`. */
export const unguardFormula = (text: string): string => (text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text);

/** A whole number of 16 digits or more gets an exponent, because in full it would be read as an id. */
export const writeNumber = (value: number): string => (Math.abs(value) < 1e15 ? String(value) : value.toExponential());

const quote = (text: string): string => `"${guardFormula(text).replaceAll('"', '""')}"`;

function writeCell(value: unknown): string {
  if (value == null || Number.isNaN(value)) return '';
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number' && Number.isFinite(value)) return writeNumber(value);
  if (!(value instanceof Date)) return quote(String(value));
  const iso = (value.toJSON() as string | null) ?? '';
  // A year outside 0 to 9999 starts with a sign.
  return /^[+-]/.test(iso) ? quote(iso) : iso;
}

/** Whether a reader might take this quoted cell for a number, a date, a boolean or a missing value. */
const mayBeValue = (cell: string): boolean =>
  /^("\s*(true|false)?\s*")?$|\p{Nd}\P{Nd}+\p{Nd}/iu.test(cell) || (/\p{Nd}/u.test(cell) && !/\p{L}/u.test(cell));

/**
 * A reader takes quotes to mean text once it has seen a value without them. A table of nothing but text looks like a
 * file that quotes its numbers too. This tells whether that would change anything.
 */
function needsTextMark([headings = [], ...rows]: readonly string[][]): boolean {
  if (rows.some((cells) => cells.some((cell) => /^[^"]/.test(cell)))) return false;
  const isEmpty = (cell: string | undefined): boolean => !cell || cell === '""';
  return (
    rows.some((cells) => cells.every(isEmpty)) ||
    headings.some(
      (heading, column) =>
        /^"'?\s|\s"$/.test(heading) ||
        (rows.some((cells) => !isEmpty(cells[column])) && rows.every((cells) => mayBeValue(cells[column] ?? ''))),
    )
  );
}

/**
 * The first row holds the headings. Text is in quotes, and numbers, booleans and `Date`s are not. A missing value is
 * nothing, but a row of only those starts with empty text, because readers skip an empty row. If all values are text
 * and some look like numbers or dates, an empty last line says that they are not.
 */
export function writeCSV(rows: Iterable<readonly unknown[]>, separator: string): string {
  const table = Array.from(rows, (row) => {
    const cells = Array.from(row, writeCell);
    if (cells.length > 0 && cells.every((cell) => !cell)) cells[0] = '""';
    return cells;
  });
  return table.map((cells) => `${cells.join(separator)}\r\n`).join('') + (needsTextMark(table) ? '\r\n' : '');
}

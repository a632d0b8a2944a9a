// Turns the text of a CSV or TSV file into records. This file and the parser load on demand.
import { describeValue } from '../../util/report.js';
import { numberReader } from '../read-number.js';
import { unguardFormula } from '../write-csv.js';
import { type Value, looksLikeValue } from './cell-readers.js';
import { findConventions } from './column-types.js';
import { findLayout } from './csv-layout.js';
import { readRows } from './csv-rows.js';
import { CsvTable, textOf } from './csv-table.js';
import { warnOfOddRows } from './odd-rows.js';
import { type Reading, type Work, part } from './reading.js';

interface Column {
  readonly name: string;
  readonly heading: string;
  readonly values: readonly Value[];
}

/** A first line with which Excel is told the separator. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t ]*(?=[\r\n])/i;
/** With this, `writeCSV` says that quotes mean text, in a file that has no other values. */
const ONE_EMPTY_LAST_LINE = /[^\r\n]\r\n\r\n$/;
const HEAD_PIECES = 4;
const CELLS_PER_STEP = 5000;

/** An empty heading becomes `column3`, and a repeated one `name_2`. A made-up name never takes a real heading. */
function uniqueNames(headings: readonly string[]): string[] {
  const taken = new Set(headings);
  const lastNumbers = new Map<string, number>();
  return headings.map((heading, index) => {
    const base = heading || `column${index + 1}`;
    let number = lastNumbers.get(base) ?? 1;
    let name = base;
    if (!heading || lastNumbers.has(base)) while (taken.has(name)) name = `${base}_${++number}`;
    taken.add(name);
    if (name === base || heading) lastNumbers.set(base, number);
    return name;
  });
}

/** A column with no heading and no values comes from a separator at the end of each row, and is left out. */
function columnsOf({ header, columns, quotesAllText }: CsvTable, isTyped: boolean): Column[] {
  const headings = header.cells
    .map((heading) => (quotesAllText ? unguardFormula(heading) : heading))
    .map((heading) => (isTyped ? heading : heading.trim()));
  return uniqueNames(headings)
    .map((name, index) => ({ name, heading: headings[index]!, values: columns[index]! }))
    .filter(({ heading, values }) => heading || values.some((value) => value !== '' && value !== null));
}

/** A lone word or sentence, such as a server's "Not found", must not pass for a table with no rows. */
function refuseLoneText({ header, lines }: CsvTable, text: string, reading: Reading): void {
  const isQuotedLine = header.isQuoted[0] && /[\r\n]$/.test(text);
  const isSentence = /, /.test(text) && !/[\r\n]$/.test(text);
  if (lines.length > 0 || isQuotedLine || (header.cells.length > 1 && !isSentence)) return;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw reading.error(`is not valid JSON, nor a table: it has only ${describeValue(text.trim())}.`);
  }
  throw reading.error(`is not a JSON array: ${describeValue(value)}`);
}

/** In a file that quotes all its text, 1.234 has a decimal point, unless the locale that was given groups with points. */
function mayGroupThousands({ values }: Column, separator: string, locale: string | undefined): boolean {
  if (!locale || separator === ',' || numberReader(locale)('1.234') !== 1234) return false;
  const isGrouped = (value: Value): boolean => typeof value === 'number' && /^-?\d{1,3}(\.\d{3})?$/.test(String(value));
  return values.every((value) => value === null || isGrouped(value));
}

function* toRecords(table: CsvTable, isTyped: boolean, separator: string, reading: Reading): Work<object[]> {
  const { lines, emptyRows, quotesAllText } = table;
  const columns = columnsOf(table, isTyped);
  const untyped = columns.filter((column) => !isTyped || mayGroupThousands(column, separator, reading.options.locale));
  const textColumns = untyped.map(({ name, values }) => ({
    name,
    textAt: (row: number) => textOf(values[row]!).trim(),
  }));
  const found = yield* part(
    findConventions({ columns: textColumns, count: lines.length, lineOf: (row) => lines[row]! }, reading),
    0,
    0.5,
  );
  const conventions = new Map(untyped.map((column, index) => [column, found[index]]));

  const valueHeading = untyped.find(
    (column) => looksLikeValue(column.heading) && conventions.get(column)?.read(column.heading) !== undefined,
  );
  if (valueHeading)
    reading.warn(
      `may have no header: line ${table.header.line} is taken for it, but has the value ${describeValue(valueHeading.heading)}.`,
    );

  const readers = columns.map((column): ((value: Value) => Value) => {
    const read = conventions.get(column)?.read;
    if (read) return (value) => read(textOf(value).trim()) ?? null;
    return quotesAllText ? (value) => (typeof value === 'string' ? unguardFormula(value) : value) : textOf;
  });
  // A copy of this object has each name as its own property, so that even `__proto__` is assigned like any other.
  const blank = Object.fromEntries<Value>(columns.map(({ name }) => [name, null]));
  const rowsPerStep = Math.ceil(CELLS_PER_STEP / columns.length);
  const records: object[] = [];
  for (let row = 0; row < lines.length; row++) {
    if (row % rowsPerStep === 0) yield 0.5 + row / lines.length / 2;
    if (!isTyped && emptyRows.has(row)) continue;
    const record = { ...blank };
    for (let index = 0; index < columns.length; index++) {
      const { name, values } = columns[index]!;
      record[name] = readers[index]!(values[row]!);
    }
    records.push(record);
  }
  // An object lists a name such as "2019" first, so the records alone would not tell the order of the columns.
  return Object.defineProperty(records, 'columns', { value: Object.freeze(columns.map(({ name }) => name)) });
}

export function* readCsv([first = '', ...rest]: readonly string[], reading: Reading): Work<object[]> {
  const pieces = [first.replace(SEPARATOR_LINE, ''), ...rest];
  const head = pieces.slice(0, HEAD_PIECES).join('');
  const isWhole = pieces.length <= HEAD_PIECES;
  const { separator, headerLine, doubt } = findLayout(head, isWhole, SEPARATOR_LINE.exec(first)?.[1]);

  let table: CsvTable | undefined;
  const rows = readRows(pieces, separator, reading, (row) => {
    if (table) table.add(row);
    else if (row.line >= headerLine && row.cells.some(Boolean)) table = new CsvTable(row, reading);
  });
  yield* part(rows, 0, 0.5);
  if (!table || (isWhole && /^[\s,;]*$/.test(head))) throw reading.error('is empty.');
  if (isWhole) refuseLoneText(table, head, reading);
  if (doubt) reading.warn(doubt);

  const isTyped = table.quotesAllText && (table.hasBareValue || ONE_EMPTY_LAST_LINE.test(pieces.slice(-2).join('')));
  if (!isTyped) warnOfOddRows(table, reading);
  return yield* part(toRecords(table, isTyped, separator, reading), 0.5, 1);
}

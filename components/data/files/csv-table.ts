// Collects the rows of a CSV file as columns, and notices whether its quotes tell text from other values.
import { isIsoDate } from '../read-date.js';
import { writeNumber } from '../write-csv.js';
import type { Value } from './cell-readers.js';
import type { Row } from './csv-rows.js';
import type { Reading } from './reading.js';

const MAX_COLUMNS = 20_000;
const MAX_CELLS = 100_000_000;

/** Reads a cell that has no quotes, if `writeCSV` would write it in just this way. */
function readBareValue(text: string): Value | undefined {
  if (!text) return null;
  if (text === 'true' || text === 'false') return text === 'true';
  const number = Number(text);
  if (Number.isFinite(number)) return writeNumber(number) === text ? number : undefined;
  return isIsoDate(text) ? text : undefined;
}

/** The text that a value of `CsvTable` had in the file. */
export const textOf = (value: Value): string =>
  typeof value === 'string' ? value : typeof value === 'number' ? writeNumber(value) : String(value ?? '');

export class CsvTable {
  readonly header: Row;
  /** While `quotesAllText` holds, a cell without quotes is stored as its value. Other cells are text. */
  readonly columns: Value[][];
  /** The line of each row. */
  readonly lines: number[] = [];
  /** The rows that have nothing but empty quotes. */
  readonly emptyRows = new Set<number>();
  /** Whether every heading and text is in quotes, and every other value is as `writeCSV` writes it. */
  quotesAllText: boolean;
  /** Whether a value without quotes has shown that the file does not simply quote everything. */
  hasBareValue = false;
  readonly #reading: Reading;
  /** A separator at the end of the header does not make a column that rows must have. */
  readonly #headingCount: number;
  #hasShortRow = false;

  constructor(header: Row, reading: Reading) {
    if (header.cells.length > MAX_COLUMNS) throw reading.tooLarge(`line ${header.line} has more than 20,000 columns.`);
    this.header = header;
    this.columns = header.cells.map(() => []);
    this.quotesAllText = header.cells.every((heading, column) => !heading || header.isQuoted[column]);
    this.#reading = reading;
    this.#headingCount = header.cells.findLastIndex(Boolean) + 1;
  }

  add(row: Row): void {
    const { cells, isQuoted } = row;
    const { columns, lines } = this;
    if (cells.some(Boolean)) {
      if (cells.length !== columns.length) this.#checkWidth(row);
    } else if (this.quotesAllText && isQuoted.includes(true)) this.emptyRows.add(lines.length);
    else return;
    this.#reading.checkCount(lines.push(row.line));
    if (lines.length * columns.length > MAX_CELLS) throw this.#reading.tooLarge('the limit is 100,000,000 cells.');
    for (let column = 0; column < columns.length; column++) {
      const text = cells[column] ?? '';
      let value: Value | undefined;
      if (this.quotesAllText && !isQuoted[column]) {
        value = readBareValue(text);
        this.quotesAllText = value !== undefined;
        this.hasBareValue ||= value !== null;
      }
      columns[column]!.push(value === undefined ? text : value);
    }
  }

  #checkWidth({ cells, line }: Row): void {
    const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
    const problem = `has ${count} on line ${line}, but its header on line ${this.header.line} has ${this.columns.length}.`;
    if (cells.slice(this.columns.length).some(Boolean))
      throw this.#reading.error(`${problem} A cell that holds the separator must be in quotes.`);
    if (cells.length >= this.#headingCount || this.#hasShortRow) return;
    this.#hasShortRow = true;
    this.#reading.warn(`${problem} The last columns of such a row are left empty.`);
  }
}

// Decides which columns of a CSV file hold numbers, dates or booleans.
import { describeValue } from '../../util/report.js';
import { FIRST_SHORT_YEAR, dateOrderOf } from '../read-date.js';
import { numberReader } from '../read-number.js';
import { type Convention, conventionsFor, isDoubtfulNumber } from './cell-readers.js';
import type { Reading, Work } from './reading.js';

export interface TextColumn {
  readonly name: string;
  /** The text of a cell, without outer spaces. */
  textAt(row: number): string;
}

export interface TextTable {
  readonly columns: readonly TextColumn[];
  readonly count: number;
  lineOf(row: number): number;
}

interface Survey {
  /** The conventions in which every cell can be read. */
  readonly fitting: readonly Convention[];
  /** A row that they read differently. */
  readonly disputedRow?: number;
  /** A row that is a number or a date as those above it are, but in another convention. */
  readonly clashingRow?: number;
  readonly shortYearRow?: number | undefined;
}

const ROWS_PER_STEP = 1000;

/** Yields `done` now and then. */
function* survey({ textAt }: TextColumn, count: number, all: readonly Convention[], done: number): Work<Survey> {
  let fitting = all;
  let isSure = false;
  let shortYearRow: number | undefined;
  /** Once a convention drops out, the others may agree on a row, so this has the first dispute of each pair. */
  const disputes: { row: number; pair: Convention[] }[] = [];
  for (let row = 0; row < count; row++) {
    if (row % ROWS_PER_STEP === 0) yield done;
    const text = textAt(row);
    if (!text) continue;
    const values = fitting.map(({ read }) => read(text));
    if (values.some((value) => value === undefined || value !== values[0])) {
      const before = fitting;
      for (const [index, one] of before.entries())
        for (const other of before.filter((_, at) => at > index && values[at] !== values[index]))
          if (!disputes.some(({ pair }) => pair[0] === one && pair[1] === other))
            disputes.push({ row, pair: [one, other] });
      fitting = before.filter((_, index) => values[index] !== undefined);
      if (fitting.length === 0) {
        const clashes = isSure && all.some(({ kind, read }) => kind === before[0]!.kind && read(text) !== undefined);
        return clashes ? { fitting, clashingRow: row } : { fitting };
      }
    }
    isSure ||= !isDoubtfulNumber(text);
    if (fitting[0]!.kind === 'date' && !/\p{Nd}{4}/u.test(text)) shortYearRow ??= row;
  }
  if (!isSure) return { fitting: [] };
  const dispute = disputes.find(({ pair }) => pair.every((each) => fitting.includes(each)));
  return { fitting, shortYearRow, ...(dispute && { disputedRow: dispute.row }) };
}

function localeChoice(fitting: readonly Convention[], text: string, locale: string): Convention | undefined {
  const isDate = fitting[0]!.kind === 'date';
  const wanted = isDate ? dateOrderOf(locale) : numberReader(locale)(text);
  return fitting.find(({ name, read }) => (isDate ? name : read(text)) === wanted);
}

/** Returns the convention of each column, or `undefined` for one that stays text. */
export function* findConventions(table: TextTable, reading: Reading): Work<(Convention | undefined)[]> {
  const { columns, count } = table;
  const { locale, localeSetting } = reading.options;
  const all = conventionsFor(locale);
  const surveys: Survey[] = [];
  for (const column of columns) surveys.push(yield* survey(column, count, all, surveys.length / columns.length));
  const proven = all.filter((each) => surveys.some(({ fitting }) => fitting.length === 1 && fitting[0] === each));

  return surveys.map(({ fitting, disputedRow, clashingRow, shortYearRow }, index) => {
    const { name, textAt } = columns[index]!;
    const column = `the column ${describeValue(name)}`;
    const cell = (row: number): string => `${describeValue(textAt(row))} on line ${table.lineOf(row)}`;
    let chosen = fitting.at(0);
    if (clashingRow !== undefined)
      reading.warn(`keeps ${column} as text: ${cell(clashingRow)} is not written like the values above it.`);
    if (disputedRow !== undefined) {
      // Without a locale, other columns decide if they all show one convention.
      const shown = proven.filter(({ kind }) => kind === fitting[0]!.kind);
      chosen =
        (locale ? localeChoice(fitting, textAt(disputedRow), locale) : undefined) ??
        fitting.find((each) => shown.length === 1 && each === shown[0]);
      if (!chosen) {
        const unknown = fitting[0]!.kind === 'date' ? 'the order of day and month' : 'the decimal mark';
        reading.warn(
          `keeps ${column} as text: ${unknown} of ${cell(disputedRow)} is ambiguous. Give the file's language in ${localeSetting}.`,
        );
      }
    }
    if (chosen && shortYearRow !== undefined)
      reading.warn(
        `has years of two digits in ${column}, such as ${cell(shortYearRow)}. They are read as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}.`,
      );
    return chosen;
  });
}

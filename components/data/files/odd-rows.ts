// Spreadsheets often have rows that are not records. Leaving one out on a guess could lose data, so they get a warning.
import { looksLikeValue } from './cell-readers.js';
import { type CsvTable, textOf } from './csv-table.js';
import type { Reading } from './reading.js';

const TOTAL = /^((grand )?totals?|totale|totaal|sum|summe|gesamt|合計|合计|المجموع) ?:?$/i;
const SAMPLE_ROWS = 50;

/** Whether the first row has only words, and one of them stands above numbers or dates. */
function startsWithUnits({ columns, quotesAllText }: CsvTable): boolean {
  return (
    !quotesAllText &&
    !columns.some(([first = null]) => /^\W?\d/.test(textOf(first))) &&
    columns.some((values) => {
      const [first, ...rest] = values.slice(0, SAMPLE_ROWS).map(textOf);
      return first && rest.filter(Boolean).length > 1 && rest.every((text) => !text || looksLikeValue(text));
    })
  );
}

function endsWithTotals({ columns }: CsvTable): boolean {
  const [label = '', ...rest] = columns.map((values) => textOf(values.at(-1) ?? null)).filter(Boolean);
  return TOTAL.test(label) && rest.length > 0 && rest.every((text) => /\d/.test(text));
}

export function warnOfOddRows(table: CsvTable, reading: Reading): void {
  const { lines } = table;
  if (startsWithUnits(table))
    reading.warn(`may have units or headings on line ${lines[0]}, which is read as a record.`);
  if (endsWithTotals(table)) reading.warn(`may have totals on line ${lines.at(-1)}, which is read as a record.`);
}

// Works out what pasting into a block of cells, or clearing it, would write. If one cell is bad, nothing is.
import type { TableContext } from '../context.js';
import { clipboardText } from '../model/clipboard-text.js';
import type { Column } from '../model/column.js';
import { readCells } from '../model/tab-separated.js';
import type { Rectangle } from '../parts.js';
import { Group, unguardFormula } from '../shared.js';
import type { CellWrite, CellWriter } from './cell-writer.js';

export const MAX_PASTED_CELLS = 100_000;

export type PasteResult =
  { readonly problem: string } | { readonly writes: CellWrite[]; readonly rectangle: Rectangle };

/** The indexes of up to `count` rows, from `top` to `bottom` at most. The headings of groups are passed over. */
function rowsFrom({ data }: TableContext, top: number, bottom: number, count: number): number[] {
  const indexes: number[] = [];
  for (let index = top; index <= Math.min(bottom, data.list.count - 1) && indexes.length < count; index++)
    if (!(data.list.at(index) instanceof Group)) indexes.push(index);
  return indexes;
}

function plan(
  table: TableContext,
  writer: CellWriter,
  indexes: readonly number[],
  columns: readonly Column[],
  textAt: (row: number, column: number) => string | undefined,
): { problem: string } | { writes: CellWrite[] } {
  const { data, messages } = table;
  const locale = table.locale();
  const [writes, newKeys] = [[] as CellWrite[], new Set<unknown>()];
  for (const [row, index] of indexes.entries()) {
    const item = data.itemAt(index);
    if (item === undefined) return { problem: messages.get('rowsNotLoaded') };
    for (const [at, column] of columns.entries()) {
      const text = textAt(row, at);
      // A cell that comes back as it was copied is left alone, even if it is read-only or its text is not exact.
      if (text === undefined || text === clipboardText(column, item, locale)) continue;
      const reading = writer.values.read(unguardFormula(text), column, column.read(item));
      const value = 'value' in reading ? reading.value : undefined;
      if (!reading.problem && !writer.isChange(value, column, item)) continue;
      const problem = writer.canEdit(column)
        ? (reading.problem ?? writer.problemWith(value, column, item, newKeys))
        : messages.get('readOnlyCell');
      if (problem) return { problem: messages.get('badCell', { row: index + 1, name: column.heading, problem }) };
      writes.push({ item, path: column.path, value });
    }
  }
  return { writes };
}

/** The block starts at the first selected cell. It is repeated if the selection is a whole number of its size. */
export function pasteCells(table: TableContext, writer: CellWriter, selected: Rectangle, text: string): PasteResult {
  const { columns, messages, host } = table;
  const tooMany = { problem: messages.get('tooManyCells', { count: MAX_PASTED_CELLS }) };
  const cells = readCells(text.replace(/^\ufeff/, ''), MAX_PASTED_CELLS);
  if (!cells) return tooMany;
  const width = cells.reduce((most, { length }) => Math.max(most, length), 0);
  const selectedRows = rowsFrom(table, selected.top, selected.bottom, MAX_PASTED_CELLS + 1).length;
  const sizeFor = (own: number, room: number): number => (room > own && room % own === 0 ? room : own);
  const [rowCount, columnCount] = [
    sizeFor(cells.length, selectedRows),
    sizeFor(width, selected.end - selected.start + 1),
  ];
  if (rowCount * columnCount > MAX_PASTED_CELLS) return tooMany;
  // Whole rows are what a table copies while rows are selected, so they start at the first column.
  const start = host.selection !== 'cells' && width === columns.shown.length ? 0 : selected.start;
  const indexes = rowsFrom(table, selected.top, Infinity, rowCount);
  const targets = columns.shown.slice(start, start + columnCount);
  if (indexes.length < rowCount || targets.length < columnCount) return { problem: messages.get('doesNotFit') };
  const result = plan(table, writer, indexes, targets, (row, column) => cells[row % cells.length]![column % width]);
  const rectangle = { top: indexes[0]!, bottom: indexes.at(-1)!, start, end: start + columnCount - 1 };
  return 'problem' in result ? result : { ...result, rectangle };
}

/** Read-only columns are passed over. It returns `undefined` if there are no others. */
export function clearCells(table: TableContext, writer: CellWriter, rectangle: Rectangle): PasteResult | undefined {
  const columns = table.columns.shown
    .slice(rectangle.start, rectangle.end + 1)
    .filter((column) => writer.canEdit(column));
  const indexes = rowsFrom(table, rectangle.top, rectangle.bottom, MAX_PASTED_CELLS + 1);
  if (columns.length === 0 || indexes.length === 0) return undefined;
  if (indexes.length * columns.length > MAX_PASTED_CELLS)
    return { problem: table.messages.get('tooManyCells', { count: MAX_PASTED_CELLS }) };
  const result = plan(table, writer, indexes, columns, () => '');
  return 'problem' in result ? result : { ...result, rectangle };
}

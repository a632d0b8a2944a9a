// Finds the separator and the header row of a CSV file, from its first rows.
import { looksLikeValue } from './cell-readers.js';
import { type Row, splitRows } from './csv-rows.js';

export interface Layout {
  readonly separator: string;
  readonly headerLine: number;
  /** A warning, if the file could also be laid out in another way. */
  readonly doubt?: string | undefined;
}

/** Among separators that fit equally well, the first wins, because it is less likely to be part of a value. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** A file of one column is split at a character that text does not have. */
const NO_SEPARATOR = '\x1f';
const SAMPLE_ROWS = 200;

const filledCount = ({ cells }: Row): number => cells.filter(Boolean).length;
const hasGap = (above: Row, below: Row): boolean => below.line > above.nextLine;
const isHeaderLike = ({ cells }: Row): boolean => !cells.some(looksLikeValue);
const doubtAbout = ({ line }: Row): string =>
  `is read with line ${line} as its header. The lines above it are left out.`;

function sampleRows(head: string, isWhole: boolean, separator: string): Row[] {
  const { rows, length } = splitRows(`${head}\n`, separator, 1, SAMPLE_ROWS);
  if (!isWhole && length > head.length && rows.length > 1) rows.pop();
  return rows.filter(filledCount);
}

/** The most common number of cells. Only the later rows count, because the first ones may be titles. */
function usualWidth(rows: readonly Row[]): number {
  const widths = rows.slice(Math.floor((rows.length - 1) / 2)).map(({ cells }) => cells.length);
  const count = (width: number): number => widths.filter((each) => each === width).length;
  return [...new Set(widths)].sort((a, b) => count(b) - count(a) || b - a)[0] ?? 0;
}

/** How well a separator fits: the most lines in a row that it splits, and then how many rows it splits alike. */
function fitOf(rows: readonly Row[]): number {
  const isSplit = ({ cells }: Row): boolean => cells.length > 1;
  const first = rows.findIndex(isSplit);
  const count = rows.filter(isSplit).length;
  if (first < 0) return 0;
  // A few values of a single column may have the separator in them.
  const isTable =
    count > 0.6 * (rows.length - first) && (count > 1 || (first > 0 && hasGap(rows[first - 1]!, rows[first]!)));
  if (first > 0 && !isTable) return 0;
  let [run, longest] = [0, 0];
  for (const row of rows) {
    run = isSplit(row) ? run + row.nextLine - row.line : 0;
    longest = Math.max(longest, run);
  }
  const width = usualWidth(rows);
  return longest + rows.filter(({ cells }) => cells.length === width).length / (SAMPLE_ROWS + 1);
}

/** Whether the row has only words, and one of them stands above a column of numbers or dates. */
function headsValues(row: Row, rows: readonly Row[]): boolean {
  const below = rows.slice(rows.indexOf(row) + 1);
  return (
    isHeaderLike(row) &&
    row.cells.some((heading, column) => {
      const cells = heading ? below.flatMap(({ cells }) => cells[column] || []) : [];
      return cells.length > 0 && cells.every(looksLikeValue);
    })
  );
}

function withoutComments(rows: Row[], width: number): Row[] {
  // A heading may start with # too, as in "# of orders".
  const isComment = ({ cells, isQuoted }: Row): boolean =>
    !isQuoted[0] && cells[0]![0] === '#' && (cells.length < width || /^#.*: /.test(cells[0]!));
  const first = rows.findIndex((row) => !isComment(row));
  return rows.slice(Math.max(0, first));
}

/**
 * The header is the first row that fills the table's width, or else a row above that one, with empty headings. Returns
 * it, and whether there is good evidence that the rows above it are titles.
 */
function findHeader(rows: readonly Row[], width: number): [header: Row, isEvident: boolean] {
  const fullCount = Math.max(...rows.filter(({ cells }) => !cells.slice(width).some(Boolean)).map(filledCount));
  const index = rows.findIndex((row) => filledCount(row) >= fullCount);
  const [full, next] = rows.slice(index) as [Row, Row?];
  // A title may have as many cells as the table.
  const mayBeTitle = next && hasGap(full, next) && !full.isQuoted.every(Boolean);
  if (mayBeTitle && filledCount(next) === fullCount && headsValues(next, rows)) return [next, false];
  if (index === 0) return [full, true];

  const above = rows.slice(0, index);
  // A title starts in the first column, and a header may not.
  const rank = (row: Row): number => Math.max(filledCount(row), row.cells[0] ? 0 : 1.5);
  const rival = above.reduce((best, row) => (rank(row) > rank(best) ? row : best));
  const isTitle = rank(rival) === 1;
  const isApart = hasGap(above.at(-1)!, full) && (isTitle || rival.cells.length < width);
  if (headsValues(full, rows)) return [full, isTitle || isApart];
  if (isApart && (isHeaderLike(full) || (isTitle && !full.cells.every(looksLikeValue)))) return [full, true];
  if (isTitle && isHeaderLike(full)) return [full, false];
  return [rival, above.every((row) => row.line >= rival.line || filledCount(row) === 1)];
}

function layoutOf(sample: Row[], separator: string): Layout & { header?: Row } {
  const width = usualWidth(sample);
  const rows = withoutComments(sample, width);
  if (rows.length === 0) return { separator, headerLine: 1 };
  if (separator !== NO_SEPARATOR) {
    const [header, isEvident] = findHeader(rows, Math.max(...(width > 1 ? [width] : rows.map(filledCount))));
    return { separator, header, headerLine: header.line, doubt: isEvident ? undefined : doubtAbout(header) };
  }
  const [first, second] = rows as [Row, Row?];
  const hasTitle = second && !first.isQuoted[0] && hasGap(first, second) && headsValues(second, rows);
  return hasTitle
    ? { separator, headerLine: second.line, doubt: doubtAbout(second) }
    : { separator, headerLine: first.line };
}

/** `head` is the start of the file, or all of it. `stated` is the separator that the file names. */
export function findLayout(head: string, isWhole: boolean, stated: string | undefined): Layout {
  const sampleFor = (separator: string): Row[] => sampleRows(head, isWhole, separator);
  if (stated) return layoutOf(sampleFor(stated), stated);
  const [best] = SEPARATORS.filter((separator) => head.includes(separator))
    .map((separator) => ({ separator, rows: sampleFor(separator) }))
    .map((each) => ({ ...each, fit: fitOf(each.rows) }))
    .sort((a, b) => b.fit - a.fit);
  const singleColumn = (): Layout => layoutOf(sampleFor(NO_SEPARATOR), NO_SEPARATOR);
  if (!best?.fit) return singleColumn();
  const layout = layoutOf(best.rows, best.separator);
  if (best.separator !== ',' || best.rows[0]!.cells.length > 1) return layout;
  // Under a single heading, commas may be those of numbers (1,5) or of prose (Smith, John).
  const hasOneHeading = layout.header?.cells.length === 1;
  const isProse = (hasOneHeading || layout.doubt) && !/,\S/.test(head);
  const hasNumbers = hasOneHeading && best.rows.slice(1).every(({ cells }) => looksLikeValue(cells.join(',')));
  if (hasNumbers) return singleColumn();
  const doubt = `is read as one column, because line ${best.rows[0]!.line} has only one heading.`;
  return isProse ? { ...singleColumn(), doubt } : layout;
}

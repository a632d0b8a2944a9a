// Measures the area that the tiles share: its columns and its visible height.
import { AXES, borderBoxSize, paddingAndBorder } from '../../dom/measure.js';
import { sum } from '../../util/numbers.js';
import { saveScrollPositions } from '../../dom/scroll-keeper.js';
import { ancestorsOf } from '../../dom/tree.js';
import type { Board, ColumnSettings } from './board.js';
import type { Area, Tile } from './tiles.js';
import type { LayoutJob } from '../../layout/layout-job.js';

export const gapCss = (computed: string): string => (computed === 'normal' ? '0px' : computed);

export const estimateColumnCount = ({ columnWidth, maxColumns, columnCount }: ColumnSettings): number =>
  columnWidth ? columnCount || (maxColumns ?? 12) : 0;

export function columnTracks({ columnWidth, maxColumns }: ColumnSettings, gap: string): string {
  if (!columnWidth) return '';
  // This minimum width leaves no room for one more column. It is slightly less than an exact share, because rounding
  // could otherwise lose the last column.
  const cap = maxColumns ? `(100% + ${gap}) / ${maxColumns} - ${gap} - 0.02px` : '0px';
  return `repeat(auto-fill, minmax(min(100%, max(1px, ${columnWidth}, ${cap})), 1fr))`;
}

/** Returns the width that a panel asks for when its content sizes it: one column for each tile, up to `max-columns`. */
export function preferredWidth(
  { columnWidth, maxColumns }: ColumnSettings,
  tiles: readonly Tile[],
  gap: string,
): string {
  const columns = Math.min(maxColumns ?? Infinity, sum(tiles.map(({ isShown, span = 1 }) => (isShown ? span : 0))));
  return columnWidth && columns ? `minmax(0, calc((${columnWidth} + ${gap}) * ${columns} - ${gap}))` : '';
}

/** Returns the panel's height, unless it comes from the tiles. A share of such a height would depend on itself. */
function ownHeight(board: Board, layout: LayoutJob): number {
  const probe = board.node('.height-probe');
  const stretched = layout.sizeOf(probe, AXES.vertical);
  if (stretched === 0 || !board.tiles.some(({ height }) => typeof height === 'number')) return stretched;
  // A grid row may take its height from the tiles and stretch the panel to it, so measure without the tiles.
  const restoreScrolls = saveScrollPositions([board.host, ...ancestorsOf(board.host)]);
  probe.classList.add('alone');
  const own = borderBoxSize(probe, AXES.vertical);
  probe.classList.remove('alone');
  restoreScrolls();
  return own;
}

function visibleHeight(board: Board, layout: LayoutJob, style: CSSStyleDeclaration): number {
  const own = ownHeight(board, layout);
  const limit = [style.maxHeight, style.minHeight].find((size) => size.endsWith('px') && parseFloat(size) > 0);
  if (own > 0 || !limit) return own;
  return Math.max(
    0,
    parseFloat(limit) - (style.boxSizing === 'border-box' ? paddingAndBorder(style, AXES.vertical) : 0),
  );
}

export function readArea(
  board: Board,
  layout: LayoutJob,
  style: CSSStyleDeclaration,
): Pick<Area, 'columnCount' | 'height'> {
  const columns = board.node('.empty-columns');
  // The number of columns holds for this width.
  layout.sizeOf(columns, AXES.horizontal);
  const tracks = getComputedStyle(columns).gridTemplateColumns;
  return {
    columnCount: board.host.columnWidth ? tracks.split(' ').length : 0,
    height: visibleHeight(board, layout, style),
  };
}

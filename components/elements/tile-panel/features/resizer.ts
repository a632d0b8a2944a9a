import type { Point } from '../../../dom/local-space.js';
import { AXES, borderBoxOf, gapOf } from '../../../dom/measure.js';
import { clamp } from '../../../util/numbers.js';
import type { Board, TileResize } from '../board.js';
import { type SizeScale, countScale, partsFor, pixelScale, shareScale } from '../model/size-scale.js';
import { type TileSizes, sizeToText } from '../model/tile-size.js';
import type { Tile } from '../tiles.js';

const MAX_SCREENS = 10;
const MAX_ROWS = 1000;
const MAX_PIXELS = 10_000;

/** Turns how far a tile's corner has gone into its sizes. Outwards is positive. */
export class Resizer {
  readonly #tile: Tile;
  readonly #across: { name: 'span' | 'width'; scale: SizeScale };
  readonly #down: { name: 'rowSpan' | 'height'; scale: SizeScale };
  #growth: Point = { x: 0, y: 0 };

  constructor(board: Board, tile: Tile) {
    const { columnCount, height: visibleHeight } = board.area;
    const container = board.node('.tiles');
    const [own, { width }] = [borderBoxOf(tile.node as Element), borderBoxOf(container)];
    const [columnGap, rowGap] = [gapOf(container, AXES.horizontal, width), gapOf(container, AXES.vertical, 0)];
    const partsOf = (name: 'width' | 'height'): number =>
      partsFor(board.tiles.map((each) => each[name]).filter((size) => typeof size === 'number'));
    const { span = 1, rowSpan = 1 } = tile;
    const hasRows = tile.rowSpan !== undefined || getComputedStyle(container).gridAutoRows !== 'auto';

    this.#tile = tile;
    if (columnCount) {
      const scale = countScale(Math.min(span, columnCount), (width + columnGap) / columnCount, columnCount);
      this.#across = { name: 'span', scale };
    } else if (typeof tile.width === 'number')
      this.#across = { name: 'width', scale: shareScale(tile.width, width + columnGap, partsOf('width'), 1) };
    else this.#across = { name: 'width', scale: pixelScale(own.width, width) };

    if (columnCount && hasRows && tile.height === undefined)
      this.#down = { name: 'rowSpan', scale: countScale(rowSpan, (own.height + rowGap) / rowSpan || 1, MAX_ROWS) };
    else if (typeof tile.height === 'number' && visibleHeight) {
      const scale = shareScale(tile.height, visibleHeight + rowGap, partsOf('height'), MAX_SCREENS);
      this.#down = { name: 'height', scale };
    } else this.#down = { name: 'height', scale: pixelScale(own.height, MAX_PIXELS) };
  }

  /** Only those that differ from what it had. */
  get changes(): TileSizes {
    const sizes = [
      [this.#across.name, this.#across.scale.at(this.#growth.x)],
      [this.#down.name, this.#down.scale.at(this.#growth.y)],
    ];
    return Object.fromEntries(sizes.filter(([, size]) => size !== undefined)) as TileSizes;
  }

  get report(): Omit<TileResize, 'key'> {
    const { span = 1, rowSpan = 1, width, height } = { ...this.#tile, ...this.changes };
    return {
      width: this.#across.name === 'span' ? span : (sizeToText(width) ?? null),
      height: this.#down.name === 'rowSpan' ? rowSpan : (sizeToText(height) ?? null),
    };
  }

  growTo({ x, y }: Point): void {
    const within = ({ range }: SizeScale, growth: number): number => clamp(range[0], growth, range[1]);
    this.#growth = { x: within(this.#across.scale, x), y: within(this.#down.scale, y) };
  }

  step({ x, y }: Point): void {
    this.growTo({ x: this.#growth.x + x * this.#across.scale.step, y: this.#growth.y + y * this.#down.scale.step });
  }
}

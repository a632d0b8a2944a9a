import type { Point } from '../../../dom/local-space.js';
import { gapOf } from '../../../dom/lengths.js';
import { AXES, borderBoxOf } from '../../../dom/measure.js';
import { clamp } from '../../../util/numbers.js';
import type { Board, TileResize } from '../board.js';
import { type SizeScale, countScale, divisionsFor, pixelScale, shareScale } from '../model/size-scale.js';
import { type TileSizes, sizeToText } from '../model/tile-size.js';
import type { Tile } from '../tiles.js';

const MAX_SCREENS = 10;
const MAX_ROWS = 1000;
const MAX_PIXELS = 10_000;

/** Converts the distance that a tile's corner has moved into new sizes. Outwards is positive. */
export class Resizer {
  readonly #tile: Tile;
  readonly #horizontal: { name: 'span' | 'width'; scale: SizeScale };
  readonly #vertical: { name: 'rowSpan' | 'height'; scale: SizeScale };
  #growth: Point = { x: 0, y: 0 };

  constructor(board: Board, tile: Tile) {
    const { columnCount, height: visibleHeight } = board.area;
    const container = board.node('.tiles');
    const [own, { width }] = [borderBoxOf(tile.node as Element), borderBoxOf(container)];
    const [columnGap, rowGap] = [gapOf(container, AXES.horizontal, width), gapOf(container, AXES.vertical, 0)];
    const partsOf = (name: 'width' | 'height'): number =>
      divisionsFor(board.tiles.map((each) => each[name]).filter((size) => typeof size === 'number'));
    const { span = 1, rowSpan = 1 } = tile;
    const hasRows = tile.rowSpan !== undefined || getComputedStyle(container).gridAutoRows !== 'auto';

    this.#tile = tile;
    if (columnCount) {
      const scale = countScale(Math.min(span, columnCount), (width + columnGap) / columnCount, columnCount);
      this.#horizontal = { name: 'span', scale };
    } else if (typeof tile.width === 'number')
      this.#horizontal = { name: 'width', scale: shareScale(tile.width, width + columnGap, partsOf('width'), 1) };
    else this.#horizontal = { name: 'width', scale: pixelScale(own.width, width) };

    if (columnCount && hasRows && tile.height === undefined)
      this.#vertical = { name: 'rowSpan', scale: countScale(rowSpan, (own.height + rowGap) / rowSpan || 1, MAX_ROWS) };
    else if (typeof tile.height === 'number' && visibleHeight) {
      const scale = shareScale(tile.height, visibleHeight + rowGap, partsOf('height'), MAX_SCREENS);
      this.#vertical = { name: 'height', scale };
    } else this.#vertical = { name: 'height', scale: pixelScale(own.height, MAX_PIXELS) };
  }

  /** The sizes that differ from those at the start. */
  get changes(): TileSizes {
    const sizes = [
      [this.#horizontal.name, this.#horizontal.scale.at(this.#growth.x)],
      [this.#vertical.name, this.#vertical.scale.at(this.#growth.y)],
    ];
    return Object.fromEntries(sizes.filter(([, size]) => size !== undefined)) as TileSizes;
  }

  get report(): Omit<TileResize, 'key'> {
    const { span = 1, rowSpan = 1, width, height } = { ...this.#tile, ...this.changes };
    return {
      width: this.#horizontal.name === 'span' ? span : (sizeToText(width) ?? null),
      height: this.#vertical.name === 'rowSpan' ? rowSpan : (sizeToText(height) ?? null),
    };
  }

  growTo({ x, y }: Point): void {
    const within = ({ range }: SizeScale, growth: number): number => clamp(range[0], growth, range[1]);
    this.#growth = { x: within(this.#horizontal.scale, x), y: within(this.#vertical.scale, y) };
  }

  step({ x, y }: Point): void {
    this.growTo({
      x: this.#growth.x + x * this.#horizontal.scale.step,
      y: this.#growth.y + y * this.#vertical.scale.step,
    });
  }
}

// Reads the tiles' settings, and writes their sizes on their slots.
import { childSetting } from '../foundation/child-setting.js';
import type { Slottable } from '../foundation/child-slots.js';
import { isInFlow } from '../foundation/measure.js';
import { count, isElement } from '../foundation/value-types.js';
import { type Share, exactHeights, exactWidths } from './shares.js';
import { type TileSize, shareToCss, tileSize } from './tile-size.js';

export const TILE_SETTINGS = ['data-width', 'data-height', 'data-span', 'data-row-span'];
const widthOf = childSetting('data-width', tileSize);
const heightOf = childSetting('data-height', tileSize);
const spanOf = childSetting('data-span', count);
const rowSpanOf = childSetting('data-row-span', count);

export interface Tile {
  readonly slot: HTMLSlotElement;
  readonly isShown: boolean;
  readonly width?: TileSize;
  readonly height?: TileSize;
  readonly span?: number;
  readonly rowSpan?: number;
}

/** What shares are shares of. */
export interface Area {
  /** 0 when the tiles wrap in lines. */
  readonly columnCount: number;
  /** 0 when the panel takes the height of its tiles. */
  readonly height: number;
  readonly columnGap: string;
  readonly rowGap: string;
}

export function readTile(panel: Element, child: Slottable, slot: HTMLSlotElement): Tile {
  if (!isElement(child)) return { slot, isShown: true };
  return {
    slot,
    isShown: isInFlow(getComputedStyle(child)),
    width: widthOf(panel, child),
    height: heightOf(panel, child),
    span: spanOf(panel, child),
    rowSpan: rowSpanOf(panel, child),
  };
}

const asShare = (size: TileSize | undefined): Share => (typeof size === 'number' ? size : undefined);
const asLength = (size: TileSize | undefined): string => (typeof size === 'string' ? size : '');

/** The slot has no box. Its child inherits a property from it when the slot has the class of that name. */
function handDown(slot: HTMLSlotElement, property: string, value: string): void {
  slot.classList.toggle(property, value !== '');
  slot.style.setProperty(property, value);
}

export function sizeTiles(tiles: readonly Tile[], { columnCount, height, columnGap, rowGap }: Area): void {
  const spans = tiles.map(({ span = 1 }) => Math.min(span, columnCount));
  const widths = tiles.map((tile, index) => (columnCount ? spans[index]! / columnCount : asShare(tile.width)));
  const heights = tiles.map((tile) => asShare(tile.height));
  // A hidden tile takes no part of its line, but keeps its size for when a style rule shows it.
  const ifShown = (shares: Share[]): Share[] => shares.map((share, index) => (tiles[index]!.isShown ? share : 0));
  const fullWidths = exactWidths(ifShown(widths));
  const fullHeights = exactHeights(ifShown(heights), ifShown(widths));

  tiles.forEach((tile, index) => {
    const { slot, rowSpan } = tile;
    const across = fullWidths[index] || widths[index];
    const down = height ? fullHeights[index] || heights[index] : undefined;
    const width = across === undefined ? asLength(tile.width) : shareToCss(across, '100%', columnGap);
    handDown(slot, 'width', columnCount ? '' : width);
    handDown(slot, 'height', down === undefined ? asLength(tile.height) : shareToCss(down, `${height}px`, rowGap));
    handDown(slot, 'grid-column', columnCount && tile.span ? `span ${spans[index]}` : '');
    handDown(slot, 'grid-row', columnCount && rowSpan ? `span ${rowSpan}` : '');
  });
}

// Reads the tiles' settings, and writes their sizes on their slots.
import { childSetting, remainingOverrides } from '../../element/child-setting.js';
import type { Slottable } from '../../layout/child-slots.js';
import { count } from '../../element/value-types.js';
import { type Share, exactHeights, exactWidths } from './model/shares.js';
import type { Place } from './model/tile-order.js';
import { type TileSize, type TileSizes, shareToCss, tileSize, usableSize } from './model/tile-size.js';
import { isElement } from '../../dom/tree.js';

export const TILE_SETTINGS = ['data-width', 'data-height', 'data-span', 'data-row-span', 'data-key', 'id'];
const widthOf = childSetting('data-width', tileSize);
const heightOf = childSetting('data-height', tileSize);
const spanOf = childSetting('data-span', count);
const rowSpanOf = childSetting('data-row-span', count);

export interface Tile extends TileSizes {
  readonly node: Slottable;
  readonly slot: HTMLSlotElement;
  readonly isShown: boolean;
}

/** The area that a tile's share refers to. */
export interface Area {
  /** This is 0 when the tiles wrap in lines. */
  readonly columnCount: number;
  /** This is 0 when the panel takes its height from its tiles. */
  readonly height: number;
  readonly columnGap: string;
  readonly rowGap: string;
}

const lastGiven = new WeakMap<Place<Slottable>, { node: Element; given: TileSizes }>();

/** The page may give any size, and a saved state may repeat that. */
const override = (given: TileSize | undefined, own = given): TileSize | undefined =>
  own === given ? given : usableSize(own!);

/** Returns a tile's sizes. A size that the user has set wins over the one in the page's attribute. */
export function sizesOf(panel: Element, place: Place<Slottable>): TileSizes {
  const { node } = place;
  if (!isElement(node)) return place.sizes;
  const given: TileSizes = {
    width: widthOf(panel, node),
    height: heightOf(panel, node),
    span: spanOf(panel, node),
    rowSpan: rowSpanOf(panel, node),
  };
  const last = lastGiven.get(place);
  lastGiven.set(place, { node, given });
  place.sizes = remainingOverrides(place.sizes, last?.node === node ? last.given : undefined, given);
  const { width, height, span = given.span, rowSpan = given.rowSpan } = place.sizes;
  return { width: override(given.width, width), height: override(given.height, height), span, rowSpan };
}

const asShare = (size: TileSize | undefined): Share => (typeof size === 'number' ? size : undefined);
const asLength = (size: TileSize | undefined): string => (typeof size === 'string' ? size : '');
const inheritedValues = new WeakMap<HTMLSlotElement, Record<string, string>>();

/**
 * Sets a CSS property on a tile without touching the tile. The property is set on the slot, which has no box, and a
 * class of the same name makes the tile inherit it.
 */
export function setInherited(slot: HTMLSlotElement, property: string, value: string): void {
  const values = inheritedValues.get(slot) ?? {};
  if ((values[property] ?? '') === value) return;
  inheritedValues.set(slot, values);
  values[property] = value;
  slot.classList.toggle(property, value !== '');
  slot.style.setProperty(property, value);
}

/**
 * Uses CSS `order` to show the tiles in this order, whatever the order of their slots. Odd numbers are left free for a
 * lifted tile.
 */
export function orderTiles(tiles: readonly Tile[], isOn: boolean): void {
  tiles.forEach(({ slot }, index) => setInherited(slot, 'order', isOn ? `${2 * index}` : ''));
}

export function sizeTiles(tiles: readonly Tile[], { columnCount, height, columnGap, rowGap }: Area): void {
  const spans = tiles.map(({ span = 1 }) => Math.min(span, columnCount));
  const widths = tiles.map((tile, index) => (columnCount ? spans[index]! / columnCount : asShare(tile.width)));
  const heights = tiles.map((tile) => asShare(tile.height));
  // A hidden tile takes no space in its line. It keeps its size, because a style rule may show it again.
  const ifShown = (shares: Share[]): Share[] => shares.map((share, index) => (tiles[index]!.isShown ? share : 0));
  const fullWidths = columnCount ? [] : exactWidths(ifShown(widths));
  const fullHeights = height && heights.some(Boolean) ? exactHeights(ifShown(heights), ifShown(widths)) : [];

  tiles.forEach((tile, index) => {
    const { slot, rowSpan } = tile;
    const across = fullWidths[index] || widths[index];
    const down = height ? fullHeights[index] || heights[index] : undefined;
    const width = (): string => (across === undefined ? asLength(tile.width) : shareToCss(across, '100%', columnGap));
    setInherited(slot, 'width', columnCount ? '' : width());
    setInherited(slot, 'height', down === undefined ? asLength(tile.height) : shareToCss(down, `${height}px`, rowGap));
    setInherited(slot, 'grid-column', columnCount && tile.span ? `span ${spans[index]}` : '');
    setInherited(slot, 'grid-row', columnCount && rowSpan ? `span ${rowSpan}` : '');
  });
}

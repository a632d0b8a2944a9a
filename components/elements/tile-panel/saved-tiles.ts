import { type SavedState, parseSavedState, withJsonType, serializeEntries } from '../../element/saved-state.js';
import { count } from '../../element/value-types.js';
import { type TileSizes, sizeToText, tileSize } from './model/tile-size.js';

/** One saved tile. Each value has the form of the matching `data-*` setting. */
export interface SavedTile {
  key: string;
  width?: string;
  height?: string;
  span?: number;
  rowSpan?: number;
}

export interface SavedTiles extends SavedState<'tile-panel'> {
  tiles: SavedTile[];
}

const size = withJsonType('string', tileSize);
const span = withJsonType('number', count);

export function readTiles(state: unknown): Map<string, TileSizes> {
  return parseSavedState(state, 'tile-panel').keyed('tiles', (tile) => ({
    width: tile.optional('width', size),
    height: tile.optional('height', size),
    span: tile.optional('span', span),
    rowSpan: tile.optional('rowSpan', span),
  }));
}

export function writeTiles(panel: Element, tiles: readonly (TileSizes & { key: string })[]): SavedTiles {
  const written = tiles.map(({ key, width, height, span, rowSpan }) => {
    return { key, width: sizeToText(width), height: sizeToText(height), span, rowSpan };
  });
  return { version: 1, element: 'tile-panel', tiles: serializeEntries(panel, written) };
}

// In a dense panel, a tile's position in the order can differ from the place where it is shown.
import type { Slottable } from '../../../layout/child-slots.js';
import { sameItems } from '../../../util/iterables.js';
import type { Board } from '../board.js';
import { readingOrder } from '../reading-order.js';
import { orderTiles } from '../tiles.js';

/**
 * Returns the order shown, if the tiles would be shown so when they are put in that order. It is seldom otherwise, and
 * only with tiles that span rows. This changes the CSS `order` of the tiles.
 */
export function stableShownOrder(board: Board): Slottable[] | undefined {
  const shown = readingOrder(board);
  const tiles = new Map(board.tiles.map((tile) => [tile.node, tile]));
  orderTiles(
    shown.map((node) => tiles.get(node)!),
    true,
  );
  return sameItems(readingOrder(board), shown) ? shown : undefined;
}

import { type Box, type Point, distanceToBox, placeAt } from '../../../dom/local-space.js';
import { isRightToLeft } from '../../../dom/tree.js';
import type { Board } from '../board.js';
import type { MoveAnimator } from './move-animator.js';

const SIZE = 24;

/**
 * The corner that resizes a tile. Tiles belong to the page and cannot contain it, so one grip moves to the active tile.
 */
export class Grip {
  readonly #board: Board;
  readonly #animator: MoveAnimator;
  #tile: HTMLElement | undefined;

  constructor(board: Board, animator: MoveAnimator) {
    this.#board = board;
    this.#animator = animator;
  }

  get element(): HTMLElement {
    return this.#board.node('.grip');
  }

  get tile(): HTMLElement | undefined {
    return this.#tile;
  }

  showOn(tile: HTMLElement | undefined): void {
    const { host, tiles } = this.#board;
    const isUsable = !!tile && host.resizable && tiles.some(({ node, isShown }) => node === tile && isShown);
    this.#tile = isUsable ? tile : undefined;
    if (isUsable) placeAt(this.element, this.#cornerOf(tile));
    this.element.hidden = !isUsable;
  }

  /** Moves the grip out of the way until the next `showOn`. At its tile's old position it could cause a scrollbar. */
  park(): void {
    if (this.#tile) placeAt(this.element, { x: 0, y: 0, width: 0, height: 0 });
  }

  isInCorner(tile: Element, client: Point): boolean {
    return distanceToBox(this.#animator.space.pointOf(client), this.#cornerOf(tile)) === 0;
  }

  #cornerOf(tile: Element): Box {
    const { x, y, width, height } = this.#animator.boxOf(tile);
    const size = Math.min(SIZE, width / 2, height / 2);
    return {
      x: isRightToLeft(this.#board.host) ? x : x + width - size,
      y: y + height - size,
      width: size,
      height: size,
    };
  }
}

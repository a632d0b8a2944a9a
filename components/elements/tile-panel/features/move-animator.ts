import { clientRectOf } from '../../../dom/client-rect.js';
import { type Box, LocalSpace, type Point } from '../../../dom/local-space.js';
import type { Board } from '../board.js';

/** Animates tiles from their old places to their new ones, and measures tiles as if no animation were running. */
export class MoveAnimator {
  readonly #board: Board;
  readonly #running = new Map<Element, { animation: Animation; from: Point }>();

  constructor(board: Board) {
    this.#board = board;
  }

  /** This element scrolls with the tiles, and its CSS `transition` gives the timing of the animations. */
  get #origin(): Element {
    return this.#board.node('.origin');
  }

  get space(): LocalSpace {
    return new LocalSpace(this.#origin, this.#board.host);
  }

  /** Returns the box that the tile will have when its animation has ended. */
  boxOf(tile: Element, space = this.space): Box {
    const box = space.boxOf(tile);
    if (!this.#running.has(tile)) return box;
    const offset = this.#offsetOf(tile);
    return { ...box, x: box.x - offset.x, y: box.y - offset.y };
  }

  boxesOf(tiles: readonly Element[]): Map<Element, Box> {
    const { space } = this;
    return new Map(tiles.map((tile) => [tile, this.boxOf(tile, space)]));
  }

  /** Only tiles in view are animated, so that a move stays cheap among thousands of tiles. */
  animateMoves(before: ReadonlyMap<Element, Box>, after: ReadonlyMap<Element, Box>): void {
    const { transitionDuration, transitionTimingFunction: easing } = getComputedStyle(this.#origin);
    const duration = parseFloat(transitionDuration) * 1000;
    if (!(duration > 0)) return;
    const { space } = this;
    const { top, bottom } = clientRectOf(this.#board.host);
    const viewHeight = this.#board.host.ownerDocument.documentElement.clientHeight;
    const [start, end] = [Math.max(0, top), Math.min(viewHeight, bottom)].map((y) => space.pointOf({ x: 0, y }).y);
    const isInView = ({ y, height }: Box): boolean => y + height > start! && y < end!;
    const moves = [...after].flatMap(([tile, now]) => {
      const old = before.get(tile);
      if (!old || Math.hypot(old.x - now.x, old.y - now.y) < 1 || !(isInView(old) || isInView(now))) return [];
      const offset = this.#offsetOf(tile);
      return { tile, from: { x: old.x + offset.x - now.x, y: old.y + offset.y - now.y } };
    });
    for (const { tile, from } of moves) {
      this.stop(tile);
      const animation = tile.animate({ translate: [`${from.x}px ${from.y}px`, '0 0'] }, { duration, easing });
      this.#running.set(tile, { animation, from });
      animation.onfinish = () => this.#running.get(tile)?.animation === animation && this.#running.delete(tile);
    }
  }

  stop(tile: Element): void {
    this.#running.get(tile)?.animation.cancel();
    this.#running.delete(tile);
  }

  #offsetOf(tile: Element): Point {
    const running = this.#running.get(tile);
    const remaining = 1 - (running?.animation.effect!.getComputedTiming().progress ?? 1);
    return { x: (running?.from.x ?? 0) * remaining, y: (running?.from.y ?? 0) * remaining };
  }
}

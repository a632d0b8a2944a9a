// Where a lifted tile goes. A position counts the other tiles that come before it.
import { type Box, type Point, centreOf, distanceToBox } from '../../../dom/local-space.js';

/** How much nearer a new place must be, so that a trembling hand changes nothing. */
const HYSTERESIS = 6;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function indexOfLeast<T>(items: readonly T[], costOf: (item: T) => number): number {
  let [best, least] = [-1, Infinity];
  items.forEach((item, index) => {
    const cost = costOf(item);
    if (cost < least) [best, least] = [index, cost];
  });
  return best;
}

export interface Carrying {
  readonly position: number;
  readonly pointer: Point;
  /** Where the tile is held. */
  readonly centre: Point;
  readonly others: readonly Box[];
  /** The room that it would be given there. */
  roomAt(position: number): Box;
}

/**
 * To either side of the tile under the pointer, but only if the room there is nearer. Each move shortens that
 * distance, so tiles of different sizes cannot swap back and forth.
 */
export function positionFor({ position, pointer, centre, others, roomAt }: Carrying): number {
  const room = roomAt(position);
  const under = indexOfLeast(others, (box) => distanceToBox(pointer, box));
  if (under < 0 || distanceToBox(pointer, room) <= distanceToBox(pointer, others[under]!)) return position;
  const toBeat = distance(centre, centreOf(room)) - HYSTERESIS;
  const sides = under < position ? [under, under + 1] : [under + 1, under];
  return sides.find((side) => distance(centre, centreOf(roomAt(side))) < toBeat) ?? position;
}

/** That of the nearest tile in the line above (-1) or below (1). */
export function positionInNextLine(position: number, own: Box, others: readonly Box[], way: number): number {
  const LINE_FIRST = 1e6;
  const nearest = indexOfLeast(others, (box) => {
    const beyond = Math.round(way > 0 ? box.y - own.y - own.height : own.y - box.y - box.height);
    const isOnThatSide = way > 0 ? box.y > own.y + 1 : box.y < own.y - 1;
    const aside = Math.abs(centreOf(box).x - centreOf(own).x);
    const overlaps = aside < (box.width + own.width) / 2 - 1;
    return isOnThatSide ? (overlaps ? 0 : LINE_FIRST ** 2) + Math.abs(beyond) * LINE_FIRST + aside : Infinity;
  });
  if (nearest < 0) return position;
  return way > 0 ? Math.max(nearest, position) + 1 : Math.max(0, Math.min(nearest, position - 1));
}

// Finds the picture that an arrow key or a Page key leads to.
import type { Boxes, Room } from './picture-boxes.js';

export interface PictureWall {
  readonly boxes: Boxes;
  readonly room: Room;
  readonly hasLines: boolean;
}

const middleOf = ({ sides, breadths }: Boxes, index: number): number => sides[index]! + breadths[index]! / 2;

/** Whether a picture, with half of the gap at each side, is at this distance from the side of the wall. */
function isAt({ boxes, room }: PictureWall, index: number, side: number): boolean {
  return Math.abs(middleOf(boxes, index) - side) <= (boxes.breadths[index]! + room.sideGap) / 2 + 0.01;
}

function nextAlong(wall: PictureWall, index: number, sign: number, side: number): number {
  const { starts } = wall.boxes;
  for (let other = index + sign; other >= 0 && other < starts.length; other += sign)
    if (starts[other] !== starts[index] && isAt(wall, other, side)) return other;
  // The last line may be too short to reach under the picture.
  return wall.hasLines && sign > 0 && starts.at(-1)! > starts[index]! ? starts.length - 1 : index;
}

/** Goes straight on or back to the next picture, and then further while that stays within `distance` of the first. */
export function stepAlong(wall: PictureWall, index: number, sign: number, distance: number): number {
  const { starts } = wall.boxes;
  const side = middleOf(wall.boxes, index);
  for (let reached = nextAlong(wall, index, sign, side); ;) {
    const next = nextAlong(wall, reached, sign, side);
    if (next === reached || Math.abs(starts[next]! - starts[index]!) > distance) return reached;
    reached = next;
  }
}

/** In lines, this goes on from the end of one to the start of the next, as in a grid. */
export function stepAcross(wall: PictureWall, index: number, sign: number): number {
  const { boxes, room } = wall;
  if (wall.hasLines) return boxes.starts[index + sign] === undefined ? index : index + sign;
  const side = middleOf(boxes, index) + sign * (boxes.breadths[index]! + room.sideGap);
  if (side < 0 || side > room.breadth) return index;
  for (let other = boxes.lastStartingBy(boxes.starts[index]! + boxes.lengths[index]! / 2); other >= 0; other--)
    if (isAt(wall, other, side)) return other;
  return index;
}

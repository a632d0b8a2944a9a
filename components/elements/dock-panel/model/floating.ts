// The geometry of floating windows. Positions are in pixels from the panel's top left corner.
import type { Minimum, Side } from '../../dock-window/protocol.js';
import type { Box, Point } from '../../../dom/local-space.js';
import type { Size } from '../../../dom/measure.js';
import { clamp } from '../../../util/numbers.js';
import { resizeMinimum } from './tracks.js';

/** A window docks when the pointer is within this many pixels of an edge. */
const DOCK_ZONE = 24;

export function minFloatingSize(minimum: Minimum, room: Size): Size {
  return {
    width: clamp(minimum.explicit.width, minimum.content.width, room.width),
    height: resizeMinimum(minimum, 'height', room),
  };
}

/** Returns the nearest position inside the panel. If the window is too large, its top left corner stays inside. */
export function clampToPanel(room: Size, { x, y, width, height }: Box): Point {
  return { x: clamp(0, x, room.width - width), y: clamp(0, y, room.height - height) };
}

/** Moves the edges that `direction` selects: -1 is the left or top edge, and 1 the right or bottom. The others stay. */
export function resizeBox(box: Box, direction: Point, by: Point, min: Size, room: Size): Box {
  const along = (at: 'x' | 'y', size: keyof Size): [number, number] => {
    const [start, end] = [box[at], box[at] + box[size]];
    if (!direction[at]) return [start, box[size]];
    const result = clamp(min[size], box[size] + direction[at] * by[at], direction[at] > 0 ? room[size] - start : end);
    return [direction[at] > 0 ? start : end - result, result];
  };
  const [[x, width], [y, height]] = [along('x', 'width'), along('y', 'height')];
  return { x, y, width, height };
}

/** Returns the side at which a window docks if it is dropped at this point. */
export function sideAt({ x, y }: Point, { width, height }: Size): Side | undefined {
  const distances: [Side, number][] = [
    ['left', x],
    ['right', width - x],
    ['top', y],
    ['bottom', height - y],
  ];
  const [side, distance] = distances.sort((a, b) => a[1] - b[1])[0]!;
  return distance < DOCK_ZONE ? side : undefined;
}

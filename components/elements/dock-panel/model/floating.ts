// The arithmetic of floating windows, in pixels from the panel's top left.
import type { Minimum, Side } from '../../dock-window/protocol.js';
import type { Box, Point } from '../../../dom/local-space.js';
import type { Size } from '../../../dom/measure.js';
import { clamp } from '../../../util/numbers.js';
import { limitOf } from './tracks.js';

/** How near an edge the pointer docks a window. */
const DOCK_ZONE = 24;

export function leastFloating(minimum: Minimum, room: Size): Size {
  return {
    width: clamp(minimum.firm.width, minimum.content.width, room.width),
    height: limitOf(minimum, 'height', room),
  };
}

/** Of a window that is larger than the panel, the top left stays in. */
export function keptIn(room: Size, { x, y, width, height }: Box): Point {
  return { x: clamp(0, x, room.width - width), y: clamp(0, y, room.height - height) };
}

/** Moves the edges that `way` points to: -1 is the left or top one. The opposite edges stay. */
export function stretched(box: Box, way: Point, by: Point, least: Size, room: Size): Box {
  const along = (at: 'x' | 'y', size: keyof Size): [number, number] => {
    const [start, end] = [box[at], box[at] + box[size]];
    if (!way[at]) return [start, box[size]];
    const result = clamp(least[size], box[size] + way[at] * by[at], way[at] > 0 ? room[size] - start : end);
    return [way[at] > 0 ? start : end - result, result];
  };
  const [[x, width], [y, height]] = [along('x', 'width'), along('y', 'height')];
  return { x, y, width, height };
}

/** The side that a drop here docks at. */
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

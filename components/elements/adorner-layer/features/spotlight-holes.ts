import type { Edges } from '../../../dom/clipping.js';
import { shapesOf } from '../../../dom/outlines/element-shapes.js';
import { type Polygon, intersect, roundedBox, normalizePolygon } from '../../../dom/outlines/polygon.js';
import type { Anchor } from '../../../overlay/position.js';
import { grow } from '../model/morph.js';

/** A distance in pixels that is larger than any screen. */
const FAR = 20_000;

/** The outlines of the part of an anchor that is inside `area`, grown by `padding`, in client pixels. */
export function holesFor(anchor: Anchor, { top, right, bottom, left }: Edges, padding: number): Polygon[] {
  // An edge of the area is infinite where nothing clips.
  const frame = roundedBox({
    top: Math.max(top, -FAR / 2),
    right: Math.min(right, FAR / 2),
    bottom: Math.min(bottom, FAR / 2),
    left: Math.max(left, -FAR / 2),
  });
  return shapesOf(anchor)
    .map((shape) => grow(intersect(normalizePolygon(shape), frame), padding))
    .filter(({ length }) => length > 0);
}

/** The `clip-path` that keeps everything except the hole. */
export function clipPathAround(hole: Polygon): string {
  const points = hole.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`);
  return `path(evenodd, "M${-FAR} ${-FAR}H${FAR}V${FAR}H${-FAR}ZM${points.join('L')}Z")`;
}

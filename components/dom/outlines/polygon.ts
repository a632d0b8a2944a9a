// Geometry for outlines, which are lists of points. The y axis points down. This file uses no DOM.
import type { Edges } from '../clipping.js';

export type Point = readonly [x: number, y: number];
export type Polygon = readonly Point[];

/** The greatest distance in pixels between a curve and the straight edges that approximate it. */
const TOLERANCE = 0.1;

export const between = ([ax, ay]: Point, [bx, by]: Point, share: number): Point => [
  ax + (bx - ax) * share,
  ay + (by - ay) * share,
];
export const distance = ([ax, ay]: Point, [bx, by]: Point): number => Math.hypot(bx - ax, by - ay);
/** The result is positive if the point is to the right of the line from `a` to `b`. */
const sideOf = ([ax, ay]: Point, [bx, by]: Point, [x, y]: Point): number => (bx - ax) * (y - ay) - (by - ay) * (x - ax);
export const edgesOf = (polygon: Polygon): [Point, Point][] => polygon.map((point, at) => [polygon.at(at - 1)!, point]);

/** The signed area, which is positive if the polygon runs clockwise. */
export function areaOf(polygon: Polygon): number {
  return edgesOf(polygon).reduce((area, [a, b]) => area + sideOf(a, b, polygon[0]!) / 2, 0);
}

/** Returns the polygon clockwise and without repeated points. The result is empty if the polygon has no area. */
export function normalizePolygon(polygon: Polygon): Polygon {
  const points = polygon.filter((point, at) => distance(point, polygon.at(at - 1)!) > 1e-4);
  const area = areaOf(points);
  return area > 1e-6 ? points : area < -1e-6 ? points.reverse() : [];
}

export function arc([x, y]: Point, [rx, ry]: Point, from: number, sweep: number): Point[] {
  const steps = Math.min(256, Math.ceil(sweep * Math.sqrt(Math.max(rx, ry) / (8 * TOLERANCE)))) || 1;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = from + (sweep * step) / steps;
    return [x + rx * Math.cos(angle), y + ry * Math.sin(angle)];
  });
}

/** `radii` run clockwise from the top left. If they do not fit, all shrink by the same factor, as in CSS. */
export function roundedBox({ left, top, right, bottom }: Edges, radii: readonly Point[] = []): Polygon {
  if (!(right > left && bottom > top)) return [];
  // prettier-ignore
  if (radii.length === 0) return [[left, top], [right, top], [right, bottom], [left, bottom]];
  const radius = (corner: number): Point =>
    radii[corner % 4]?.every((size) => size > 0) ? radii[corner % 4]! : [0, 0];
  const corners = [0, 1, 2, 3];
  const fits = corners.map(
    (side) => (side % 2 ? bottom - top : right - left) / (radius(side)[side % 2]! + radius(side + 1)[side % 2]!),
  );
  const fit = Math.min(1, ...fits);
  return normalizePolygon(
    corners.flatMap((corner) => {
      const [rx, ry] = [radius(corner)[0] * fit, radius(corner)[1] * fit];
      const centre: Point = [corner % 3 ? right - rx : left + rx, corner > 1 ? bottom - ry : top + ry];
      return arc(centre, [rx, ry], (corner / 2 + 1) * Math.PI, Math.PI / 2);
    }),
  );
}

/** Returns the part of the polygon that is inside `frame`, which must be convex and clockwise. */
export function intersect(polygon: Polygon, frame: Polygon): Polygon {
  let kept = frame.length > 0 ? polygon : [];
  for (const [a, b] of edgesOf(frame)) {
    kept = edgesOf(kept).flatMap(([from, to]) => {
      const [before, after] = [sideOf(a, b, from), sideOf(a, b, to)];
      const crossing = before < 0 !== after < 0 ? [between(from, to, before / (before - after))] : [];
      return after < 0 ? crossing : [...crossing, to];
    });
  }
  return normalizePolygon(kept);
}

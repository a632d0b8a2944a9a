// Grows outlines, and interpolates between them.
import { type Point, type Polygon, arc, between, distance, edgesOf } from '../../../dom/outlines/polygon.js';

/** Moves a normalized outline outwards by `padding`. Convex corners become round. */
export function grow(polygon: Polygon, padding: number): Polygon {
  if (padding <= 0) return polygon;
  const normals = edgesOf(polygon).map(([[ax, ay], [bx, by]]) => Math.atan2(ax - bx, by - ay));
  return polygon.flatMap((point, at) => {
    const from = normals[at]!;
    const turn = ((normals[(at + 1) % normals.length]! - from + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
    if (turn > 0) return arc(point, [padding, padding], from, turn);
    // A concave corner moves to where its two edges now meet. The distance is limited, as it is huge for a narrow
    // notch.
    const reach = padding / Math.max(0.25, Math.cos(turn / 2));
    return [[point[0] + reach * Math.cos(from + turn / 2), point[1] + reach * Math.sin(from + turn / 2)]];
  });
}

/** Returns `count` points at equal distances along the outline, starting at its top left. */
function resample(polygon: Polygon, count: number): Point[] {
  const sums = polygon.map(([x, y]) => x + y);
  const start = sums.indexOf(Math.min(...sums)) + 1;
  const edges = edgesOf([...polygon.slice(start), ...polygon.slice(0, start)]);
  const step = edges.reduce((length, edge) => length + distance(...edge), 0) / count;
  const points: Point[] = [];
  let passed = 0;
  for (const edge of edges) {
    const length = distance(...edge);
    while (points.length < count && points.length * step <= passed + length)
      points.push(between(...edge, (points.length * step - passed) / length || 0));
    passed += length;
  }
  return points;
}

/**
 * Interpolates between two lists of outlines. If one list is longer, its extra outlines are paired with the last of the
 * other.
 */
export function blend(from: readonly Polygon[], to: readonly Polygon[], share: number): readonly Polygon[] {
  if (share >= 1 || from.length === 0 || to.length === 0) return to;
  return Array.from({ length: Math.max(from.length, to.length) }, (_, at) => {
    const [start, end] = [from, to].map((all) => resample(all[at] ?? all.at(-1)!, 160));
    return start!.map((point, index) => between(point, end![index]!, share));
  });
}

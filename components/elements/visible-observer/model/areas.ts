// Measures how much of a region each layer covers, by cutting the region into horizontal slices.
import type { Point, Polygon } from '../../../dom/outlines/polygon.js';

/** The union of polygons. A polygon that crosses itself has holes. */
export type Shape = readonly Polygon[];
/** The intersection of shapes. */
export type Region = readonly Shape[];

/** The starts and ends of intervals on a horizontal line, in rising order. */
type Spans = number[];

/** The number of extra slices where there are slanted edges, which can cross between two corners. */
const SLANT_SLICES = 48;
const MAX_SLICES = 256;

function combine(a: Spans, b: Spans, keeps: (isInA: boolean, isInB: boolean) => boolean): Spans {
  const result: Spans = [];
  for (let atA = 0, atB = 0; atA < a.length || atB < b.length;) {
    const x = Math.min(a[atA] ?? Infinity, b[atB] ?? Infinity);
    while (a[atA] === x) atA++;
    while (b[atB] === x) atB++;
    if (keeps(atA % 2 === 1, atB % 2 === 1) !== (result.length % 2 === 1)) result.push(x);
  }
  return result;
}

const either = (a: Spans, b: Spans): Spans => combine(a, b, (isInA, isInB) => isInA || isInB);
const both = (a: Spans, b: Spans): Spans => combine(a, b, (isInA, isInB) => isInA && isInB);
const without = (a: Spans, b: Spans): Spans => combine(a, b, (isInA, isInB) => isInA && !isInB);
const lengthOf = (spans: Spans): number => spans.reduce((length, x, at) => (at % 2 ? length + x : length - x), 0);

function forEachEdge(shape: Shape, visit: (from: Point, to: Point) => void): void {
  for (const polygon of shape)
    for (let at = 0, before = polygon.length - 1; at < polygon.length; before = at++)
      visit(polygon[before]!, polygon[at]!);
}

function crossings(polygon: Polygon, y: number): Spans {
  const xs: Spans = [];
  for (let at = 0, before = polygon.length - 1; at < polygon.length; before = at++) {
    const from = polygon[before]!;
    const to = polygon[at]!;
    if (from[1] < y === to[1] < y) continue;
    const x = from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]);
    if (Number.isFinite(x)) xs.push(x);
  }
  // Most polygons are boxes with two crossings, for which `sort` is needlessly slow.
  if (xs.length === 2) return xs[0]! > xs[1]! ? xs.reverse() : xs;
  return xs.length === 0 ? xs : xs.sort((a, b) => a - b);
}

function spansOf(region: Region, y: number, within: Spans): Spans {
  for (let at = 0; at < region.length && within.length > 0; at++) {
    const shape = region[at]!;
    const spans =
      shape.length === 1
        ? crossings(shape[0]!, y)
        : shape.reduce<Spans>((joined, polygon) => either(joined, crossings(polygon, y)), []);
    within = both(within, spans);
  }
  return within;
}

/**
 * The y coordinates between the slices. No slice contains a corner, so boxes that are not rotated are measured exactly.
 */
function cutsOf(region: Region, layers: readonly Region[]): number[] {
  let top = -Infinity;
  let bottom = Infinity;
  for (const shape of region) {
    let high = Infinity;
    let low = -Infinity;
    forEachEdge(shape, (_, to) => {
      high = Math.min(high, to[1]);
      low = Math.max(low, to[1]);
    });
    top = Math.max(top, high);
    bottom = Math.min(bottom, low);
  }
  if (!(top < bottom)) return [];
  const evenly = (count: number): number[] =>
    Array.from({ length: count + 1 }, (_, at) => top + ((bottom - top) * at) / count);
  const cuts = new Set([top, bottom]);
  let isSlanted = false;
  const cut = (from: Point, to: Point): void => {
    const y = to[1];
    if (y > top && y < bottom) cuts.add(y);
    isSlanted ||= to[0] !== from[0] && y !== from[1] && Math.min(y, from[1]) < bottom && Math.max(y, from[1]) > top;
  };
  for (const shapes of [region, ...layers]) for (const shape of shapes) forEachEdge(shape, cut);
  return cuts.size > MAX_SLICES
    ? evenly(MAX_SLICES)
    : [...cuts, ...(isSlanted ? evenly(SLANT_SLICES) : [])].sort((a, b) => a - b);
}

/** Returns the area of the region that each layer covers, topmost first. The last number is the uncovered area. */
export function coveredAreas(region: Region, layers: readonly Region[] = []): number[] {
  const areas = new Array<number>(layers.length + 1).fill(0);
  const cuts = cutsOf(region, layers);
  for (let slice = 1; slice < cuts.length; slice++) {
    const height = cuts[slice]! - cuts[slice - 1]!;
    const y = cuts[slice]! - height / 2;
    let left = spansOf(region, y, [-Number.MAX_VALUE, Number.MAX_VALUE]);
    for (let at = 0; at < layers.length && left.length > 0; at++) {
      const taken = spansOf(layers[at]!, y, left);
      areas[at]! += lengthOf(taken) * height;
      if (taken.length > 0) left = without(left, taken);
    }
    areas[layers.length]! += lengthOf(left) * height;
  }
  return areas;
}

export const areaOf = (region: Region): number => coveredAreas(region)[0]!;

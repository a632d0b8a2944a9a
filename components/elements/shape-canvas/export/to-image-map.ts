import type { Point } from '../../../dom/local-space.js';
import { TOLERANCE, lineHitRadius } from '../model/hit.js';
import { distanceBetween } from '../model/matrix.js';
import { outlineOf } from '../model/outline.js';
import type { Shape } from '../model/shape.js';
import { childrenInPlace } from '../model/transform.js';
import { linkOf, startTag, tag } from './markup.js';

type Region = readonly [shape: 'poly' | 'circle', coordinates: number[]];

const polygon = (points: readonly Point[]): Region => ['poly', points.flatMap(({ x, y }) => [x, y])];

/** Covers a polyline with a circle at each point and a rectangle along each edge. */
function regionsOfLine(shape: Shape): Region[] {
  const reach = lineHitRadius(shape, TOLERANCE);
  return outlineOf(shape).flatMap((to, at, points): Region[] => {
    const from = points[at - 1] ?? to;
    const disc: Region = ['circle', [to.x, to.y, reach]];
    const share = reach / distanceBetween(from, to);
    const beside = ({ x, y }: Point, side: number): Point => ({
      x: x + side * share * (from.y - to.y),
      y: y + side * share * (to.x - from.x),
    });
    return share < Infinity
      ? [polygon([beside(from, 1), beside(to, 1), beside(to, -1), beside(from, -1)]), disc]
      : [disc];
  });
}

/**
 * In an image map the first matching area wins, so the top-most shape comes first. An area with no link still covers
 * the areas below it.
 */
function areasOf(shapes: readonly Shape[], groupHref?: string, groupLabel?: string): string[] {
  return shapes.toReversed().flatMap((shape) => {
    const [href, label] = [linkOf(shape.data) ?? groupHref, shape.label || groupLabel];
    if (shape.type === 'group') return areasOf(childrenInPlace(shape), href, label);
    return (shape.type === 'polyline' ? regionsOfLine(shape) : [polygon(outlineOf(shape))]).map(([kind, numbers]) => {
      const coords = numbers.map((each) => Number(each.toFixed(2))).join();
      return startTag('area', { shape: kind, coords, href, alt: href && (label || shape.text || href), title: label });
    });
  });
}

/** Returns the markup of a `<map>`. `shapes` must be in painting order. */
export const toImageMap = (shapes: readonly Shape[], name: string): string =>
  tag('map', { name }, ['', ...areasOf(shapes), ''].join('\n'));

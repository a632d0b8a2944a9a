// Converts computed CSS shapes to polygons, in the coordinates of an element's border box.
import { resolveLength } from '../lengths.js';
import { type Point, type Polygon, arc, roundedBox } from './polygon.js';

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** Splits at the separator, but not inside `calc()` and the like. */
function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    depth += Number(letter === '(') - Number(letter === ')');
    if (letter === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

const lengthOf = (text: string | undefined, basis: number): number => resolveLength(text ?? '', basis) ?? 0;

export function pointOf(text: string, [width, height]: Point): Point {
  const [x, y = x] = split(text, ' ');
  return [lengthOf(x, width), lengthOf(y, height)];
}

/** Expands one to four values to four, as `margin` does. */
export function expandSides(text: string): string[] {
  const [first = '', second = first, third = first, fourth = second] = split(text, ' ');
  return [first, second, third, fourth];
}

export function radiiOf(style: CSSStyleDeclaration, size: Point): Point[] {
  return CORNERS.map((corner) => pointOf(style.getPropertyValue(`border-${corner}-radius`), size));
}

function inset(text: string, size: Point): Polygon {
  const [sides = '', round = ''] = text.split('round');
  const [top = 0, right = 0, bottom = 0, left = 0] = expandSides(sides).map((side, at) =>
    lengthOf(side, size[1 - (at % 2)]!),
  );
  const [across = '', down = across] = split(round, '/');
  const radii = expandSides(across).map((radius, at) => pointOf(`${radius} ${expandSides(down)[at]}`, size));
  return roundedBox({ left, top, right: size[0] - right, bottom: size[1] - bottom }, radii);
}

function ellipse(text: string, size: Point, isCircle: boolean): Polygon {
  const [radii = '', at = '50% 50%'] = text.split(/\bat\b/);
  const centre = pointOf(at, size);
  const sides = (axis: number): number[] => [centre[axis]!, size[axis]! - centre[axis]!].map(Math.abs);
  const radius = (axis: number): number => {
    const given = split(radii, ' ')[isCircle ? 0 : axis] ?? 'closest-side';
    const distances = isCircle ? [...sides(0), ...sides(1)] : sides(axis);
    const basis = isCircle ? Math.hypot(...size) / Math.SQRT2 : size[axis]!;
    return resolveLength(given, basis) ?? (given.startsWith('closest') ? Math.min : Math.max)(...distances);
  };
  return arc(centre, [radius(0), radius(1)], 0, 2 * Math.PI);
}

/** Samples a path, with about one point for each pixel of its length. */
export function tracePath(path: SVGGeometryElement): Polygon {
  const length = path.getTotalLength();
  const count = length && Math.min(800, Math.ceil(length) + 100);
  return Array.from({ length: count }, (_, at) => {
    const { x, y } = path.getPointAtLength((at * length) / count);
    return [x, y];
  });
}

/** Converts a `clip-path`. Returns `undefined` for `none`, and for `url()` and `shape()`, which are not supported. */
export function clipShapeOf(clipPath: string, size: Point): Polygon | undefined {
  const [, name, text = ''] = /^(\w+)\((.*)\)/s.exec(clipPath) ?? [];
  if (name === 'inset') return inset(text, size);
  if (name === 'circle' || name === 'ellipse') return ellipse(text, size, name === 'circle');
  if (name === 'polygon')
    return split(text, ',').flatMap((point) => (/^(evenodd|nonzero|round)/.test(point) ? [] : [pointOf(point, size)]));
  if (name !== 'path') return undefined;
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', text.split('"')[1] ?? '');
  return tracePath(path);
}

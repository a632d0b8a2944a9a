// Finds the outline of an element as it is painted, in client pixels.
import { type Size, borderBoxOf } from '../measure.js';
import { ancestorsOf, isElement, isInTopLayer } from '../tree.js';
import { clipShapeOf, radiiOf, tracePath } from './basic-shapes.js';
import { type Point, type Polygon, intersect, roundedBox } from './polygon.js';
import { ownTransformOf } from '../own-transform.js';
import type { Edges } from '../clipping.js';

/**
 * Returns a function that maps a point of the element's border box to client pixels. The transforms give the directions
 * of the sides. The bounding box gives the position and the scale, which includes CSS zoom.
 */
export function toClient(element: Element, [width, height]: Point): (point: Point) => Point {
  let matrix = new DOMMatrix();
  for (const each of [element, ...ancestorsOf(element)]) {
    matrix = ownTransformOf(getComputedStyle(each)).multiply(matrix);
    if (isInTopLayer(each)) break;
  }
  const { a, b, c, d } = matrix;
  const box = element.getBoundingClientRect();
  const [wide, high] = [Math.abs(a * width) + Math.abs(c * height), Math.abs(b * width) + Math.abs(d * height)];
  return ([x, y]) => [
    box.left + box.width * (0.5 + (a * (x - width / 2) + c * (y - height / 2)) / wide),
    box.top + box.height * (0.5 + (b * (x - width / 2) + d * (y - height / 2)) / high),
  ];
}

/** The width and height of the element's border box, in its own layout pixels. */
export function sizeOf(element: Element, style: CSSStyleDeclaration): Point {
  const { width, height } = borderBoxOf(element, style);
  return [width, height];
}

function boxOutline(element: Element): Polygon {
  const style = getComputedStyle(element);
  const size = sizeOf(element, style);
  const box = roundedBox({ left: 0, top: 0, right: size[0], bottom: size[1] }, radiiOf(style, size));
  const clip = clipShapeOf(style.clipPath, size);
  return (clip ? intersect(clip, box) : box).map(toClient(element, size));
}

function drawnOutline(shape: SVGGeometryElement): Polygon {
  const { a, b, c, d, e, f } = shape.getScreenCTM()!;
  return tracePath(shape).map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]);
}

/** An element, a range, or any other object that has a bounding box. */
interface Measurable {
  getBoundingClientRect(): Edges & Size;
  getClientRects?(): Iterable<Edges & Size>;
}

/** Returns the outline, or one outline for each line of wrapped text. */
export function shapesOf(anchor: Measurable): Polygon[] {
  const lines = [...(anchor.getClientRects?.() ?? [anchor.getBoundingClientRect()])];
  if (!isElement(anchor)) return lines.map((line) => roundedBox(line));
  if (lines.length > 1)
    return lines.map((line) => roundedBox(line, radiiOf(getComputedStyle(anchor), [line.width, line.height])));
  if ('getTotalLength' in anchor) return [drawnOutline(anchor as SVGGeometryElement)];
  return (anchor as Partial<SVGElement>).ownerSVGElement ? lines.map((line) => roundedBox(line)) : [boxOutline(anchor)];
}

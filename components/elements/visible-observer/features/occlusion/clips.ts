// The shapes that cut a box off.
import { clips } from '../../../../dom/clipping.js';
import { resolveLength } from '../../../../dom/measure.js';
import { clipShapeOf, radiiOf } from '../../../../dom/outlines/basic-shapes.js';
import { cornerOf, toClient, turnOf } from '../../../../dom/outlines/element-shapes.js';
import { type Point, type Polygon, intersect, roundedBox } from '../../../../dom/outlines/polygon.js';
import type { Shape } from '../../model/areas.js';
import type { Box } from './box.js';

/** Stands for a side that does not clip. */
const FAR = 1e8;

function overflowClip(box: Box): (() => Shape) | undefined {
  const { element, style } = box;
  const isContained = /paint|strict|content/.test(style.contain) || style.contentVisibility === 'auto';
  if (element.localName === 'svg') return style.overflow === 'visible' ? undefined : box.carry([roundedBox(box.edges)]);
  if (!clips(element, style) && !(isContained && style.display !== 'inline')) return undefined;
  const size = cornerOf(element, style);
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } = element as HTMLElement;
  const [across, down] = [style.overflowX, style.overflowY].map((overflow) =>
    overflow === 'visible' && !isContained ? FAR : 0,
  );
  const edges = {
    left: clientLeft - across!,
    top: clientTop - down!,
    // The client size is rounded, so only what it lacks is taken from it.
    right: size[0] - (offsetWidth - clientWidth - clientLeft) + across!,
    bottom: size[1] - (offsetHeight - clientHeight - clientTop) + down!,
  };
  const radii = radiiOf(style, size).map(([x, y]): Point => [x - clientLeft, y - clientTop]);
  // A box with no area has no transform to read.
  const shift = ([x, y]: Point): Point => [box.edges.left + x, box.edges.top + y];
  return box.carry([roundedBox(edges, radii).map(size.includes(0) ? shift : toClient(element, size))]);
}

/** The old `clip`, which is how most pages hide text that is meant for screen readers. */
function rectClipOf({ style, position }: Box, [width, height]: Point): Polygon | undefined {
  const sides = /absolute|fixed/.test(position) ? /\((.*)\)/.exec(style.getPropertyValue('clip'))?.[1] : undefined;
  if (!sides) return undefined;
  const [top = 0, right = width, bottom = height, left = 0] = sides
    .split(/[, ]+/)
    .map((side) => resolveLength(side, 0));
  return roundedBox({ top, right, bottom, left });
}

function facesAway(box: Box): boolean {
  if (box.style.backfaceVisibility !== 'hidden') return false;
  let turn = turnOf(box.style);
  for (let each = box.outer; each?.style.transformStyle === 'preserve-3d'; each = each.outer)
    turn = turnOf(each.style).multiply(turn);
  return turn.m33 < 0;
}

/** What cuts off the box and all inside it, wherever that is laid out. */
function pathClip(box: Box): (() => Shape) | undefined {
  if (facesAway(box)) return () => [];
  if (box.style.clipPath === 'none' && box.style.getPropertyValue('clip') === 'auto') return undefined;
  const size = cornerOf(box.element, box.style);
  const [path, rect] = [clipShapeOf(box.style.clipPath, size), rectClipOf(box, size)];
  const clip = path && rect ? intersect(path, rect) : (path ?? rect);
  return clip && box.carry([clip.map(toClient(box.element, size))]);
}

/**
 * @param container The box in which the thing to clip is laid out. A positioned box escapes the `overflow` of those
 * between, but not their `clip-path`.
 * @param root Where to stop, short of the viewport.
 */
export function clipsOf(box: Box, container: Box | undefined, root?: Element | null): Shape[] {
  const found: ((() => Shape) | undefined)[] = [];
  for (let each = container; each && each.element !== root; each = each.container) found.push(each.once(overflowClip));
  for (let each: Box | undefined = box; each && each.element !== root; each = each.outer)
    found.push(each.once(pathClip));
  return found.flatMap((shape) => (shape ? [shape()] : []));
}

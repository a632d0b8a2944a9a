// Finds the shapes that clip a box.
import { clips } from '../../../../dom/tree.js';
import { resolveLength } from '../../../../dom/lengths.js';
import { clipShapeOf, radiiOf } from '../../../../dom/outlines/basic-shapes.js';
import { sizeOf, toClient } from '../../../../dom/outlines/element-shapes.js';
import { ownTransformOf } from '../../../../dom/own-transform.js';
import { type Point, type Polygon, intersect, roundedBox } from '../../../../dom/outlines/polygon.js';
import type { Shape } from '../../model/areas.js';
import type { Box } from './box.js';

/** The distance that is used for a side that does not clip. */
const FAR = 1e8;

function overflowClip(box: Box): (() => Shape) | undefined {
  const { element, style } = box;
  const isContained = /paint|strict|content/.test(style.contain) || style.contentVisibility === 'auto';
  if (element.localName === 'svg')
    return style.overflow === 'visible' ? undefined : box.followScroll([roundedBox(box.edges)]);
  if (!clips(element, style) && !(isContained && style.display !== 'inline')) return undefined;
  const size = sizeOf(element, style);
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } = element as HTMLElement;
  const [across, down] = [style.overflowX, style.overflowY].map((overflow) =>
    overflow === 'visible' && !isContained ? FAR : 0,
  );
  const edges = {
    left: clientLeft - across!,
    top: clientTop - down!,
    // The client size is rounded, so it is used only to find the size of the borders and scrollbars.
    right: size[0] - (offsetWidth - clientWidth - clientLeft) + across!,
    bottom: size[1] - (offsetHeight - clientHeight - clientTop) + down!,
  };
  const radii = radiiOf(style, size).map(([x, y]): Point => [x - clientLeft, y - clientTop]);
  // The transform of a box with no area cannot be worked out, so such a box is only shifted.
  const shift = ([x, y]: Point): Point => [box.edges.left + x, box.edges.top + y];
  return box.followScroll([roundedBox(edges, radii).map(size.includes(0) ? shift : toClient(element, size))]);
}

/** Reads the old `clip` property, which most pages use to hide text that is meant for screen readers. */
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
  let transform = ownTransformOf(box.style);
  for (let each = box.outer; each?.style.transformStyle === 'preserve-3d'; each = each.outer)
    transform = ownTransformOf(each.style).multiply(transform);
  return transform.m33 < 0;
}

/** The shape that clips the box and all its descendants, whatever their containing blocks are. */
function pathClip(box: Box): (() => Shape) | undefined {
  if (facesAway(box)) return () => [];
  if (box.style.clipPath === 'none' && box.style.getPropertyValue('clip') === 'auto') return undefined;
  const size = sizeOf(box.element, box.style);
  const [path, rect] = [clipShapeOf(box.style.clipPath, size), rectClipOf(box, size)];
  const clip = path && rect ? intersect(path, rect) : (path ?? rect);
  return clip && box.followScroll([clip.map(toClient(box.element, size))]);
}

/**
 * Returns every shape that clips something which `box` paints.
 *
 * @param container The containing block of what is painted. A positioned box escapes the `overflow` of the ancestors
 * inside its containing block, but not their `clip-path`.
 * @param root The ancestor at which to stop. Without it, all ancestors count.
 */
export function clipsOf(box: Box, container: Box | undefined, root?: Element | null): Shape[] {
  const found: ((() => Shape) | undefined)[] = [];
  for (let each = container; each && each.element !== root; each = each.container)
    found.push(each.cached(overflowClip));
  for (let each: Box | undefined = box; each && each.element !== root; each = each.outer)
    found.push(each.cached(pathClip));
  return found.flatMap((shape) => (shape ? [shape()] : []));
}

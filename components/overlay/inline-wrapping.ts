// Keeps the text of an inline surface inside what clips its anchor.
import type { Middleware } from '@floating-ui/core';
import { clipRectOf } from '../dom/clipping.js';
import { windowOf } from '../dom/tree.js';
import { clamp } from '../util/numbers.js';

/** A surface that is narrower than this is a badge, which keeps its place and size even if it is then clipped. */
const MIN_WRAP_WIDTH = 80;

export const isWide = (surface: HTMLElement): boolean => surface.offsetWidth >= MIN_WRAP_WIDTH;

/**
 * Returns the styles that limit a wide surface's width, and the middleware that shifts it inside. The result is the
 * same at every scroll position. `box` is the anchor's, and `scale` is the number of client pixels in a layout pixel.
 */
export function wrapInside(
  clippers: readonly Element[],
  box: DOMRect,
  scale: number,
  surface: HTMLElement,
  { placement, offset, matchWidth }: { placement: string; offset: number; matchWidth?: boolean },
): { styles: string; shift: Middleware | false } | undefined {
  if (placement === 'cover' || matchWidth || !isWide(surface)) return undefined;
  const clipper = clippers.find((each) => getComputedStyle(each).overflowX !== 'visible');
  const edges = clipper ? clipRectOf([clipper]) : { left: 0, right: surface.ownerDocument.documentElement.clientWidth };
  const scrolled = clipper?.scrollLeft ?? windowOf(surface).scrollX;
  // These are measured from the anchor's left edge.
  const [left, right] = [edges.left, edges.right].map((edge) => (edge - box.left) / scale - scrolled) as [
    number,
    number,
  ];
  const width = box.width / scale;
  const beside = { l: -left - offset, r: right - width - offset }[placement[0]!];
  const room = beside ?? right - left;
  // An anchor that is reached only by scrolling sideways has more room around it than the view shows.
  if (room < MIN_WRAP_WIDTH || right < 0 || left > width) return undefined;
  return {
    styles: `--_room-x:${room}px;min-width:min-content;overflow-wrap:anywhere`,
    shift: beside === undefined && {
      name: 'inside',
      fn: ({ x, rects: { reference, floating } }) => ({
        x: clamp(reference.x + left, x, reference.x + right - floating.width),
      }),
    },
  };
}

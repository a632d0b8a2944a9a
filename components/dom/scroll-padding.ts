// Reads `scroll-padding`, with which a page keeps content clear of a bar that covers the edge of a scroller.
import type { Edges } from './clipping.js';
import { resolveLength } from './lengths.js';
import { AXES, clientScale } from './measure.js';

const isPage = (scroller: Element): boolean => scroller === scroller.ownerDocument.scrollingElement;

/** Returns the padding in the scroller's layout pixels. For the page, pass its `scrollingElement`. */
export function scrollPaddingOf(scroller: Element, side: keyof Edges): number {
  const style = getComputedStyle(isPage(scroller) ? scroller.ownerDocument.documentElement : scroller);
  const length = /top|bottom/.test(side) ? scroller.clientHeight : scroller.clientWidth;
  return resolveLength(style.getPropertyValue(`scroll-padding-${side}`), length) ?? 0;
}

/** Returns the part of a scroller's view that lies inside its `scroll-padding`, in client pixels. */
export function paddedViewOf(scroller: Element): Edges {
  const box = scroller.getBoundingClientRect();
  const scale = isPage(scroller) ? 1 : clientScale(scroller, AXES.horizontal);
  const [x, y] = isPage(scroller) ? [0, 0] : [box.x + scroller.clientLeft * scale, box.y + scroller.clientTop * scale];
  return {
    top: y + scrollPaddingOf(scroller, 'top') * scale,
    right: x + (scroller.clientWidth - scrollPaddingOf(scroller, 'right')) * scale,
    bottom: y + (scroller.clientHeight - scrollPaddingOf(scroller, 'bottom')) * scale,
    left: x + scrollPaddingOf(scroller, 'left') * scale,
  };
}

// Older WebKit divides an element's rectangles by its CSS `zoom`, so they do not match the positions of pointers.
import { ancestorsOf, windowOf } from './tree.js';

let leavesZoomOut: boolean | undefined;

function probeZoom(page: Document): boolean {
  const probe = page.documentElement.appendChild(page.createElement('div'));
  probe.style.cssText = 'all:initial;position:fixed;width:1px;zoom:99';
  const { width } = probe.getBoundingClientRect();
  probe.remove();
  return width < 2;
}

/** Returns the zoom that is missing from the rectangles of this element and its text. In most browsers it is 1. */
export function missingZoomOf(element: Element): number {
  if (leavesZoomOut === false) return 1;
  const zoom =
    element.currentCSSZoom ??
    [element, ...ancestorsOf(element)].reduce((all, each) => all * (parseFloat(getComputedStyle(each).zoom) || 1), 1);
  return zoom !== 1 && (leavesZoomOut ??= probeZoom(element.ownerDocument)) ? zoom : 1;
}

/** Returns a rectangle of the element, by default its bounding box, in the pixels of pointer events. */
export function clientRectOf(
  element: Element,
  rect: DOMRect = element.getBoundingClientRect(),
  zoom = missingZoomOf(element),
): DOMRect {
  if (zoom === 1) return rect;
  // WebKit divides the position in the page, and subtracts the scroll position afterwards.
  const { scrollX: x, scrollY: y } = windowOf(element);
  return new DOMRect((rect.x + x) * zoom - x, (rect.y + y) * zoom - y, rect.width * zoom, rect.height * zoom);
}

// Finds out which part of a tile a press has hit.
import { usesArrowKeys } from '../../../input/keys.js';
import { clientRectOf } from '../../../dom/client-rect.js';
import { type Point, LocalSpace, distanceToBox } from '../../../dom/local-space.js';
import { renderedChildren } from '../../../dom/rendered-children.js';
import { isElement, isScroller } from '../../../dom/tree.js';

const CONTROLS = 'a[href], button, input, label, summary, [tabindex], [draggable=true], [popover], dialog';

export const isHandle = (element: Element): boolean => element.hasAttribute('data-handle');

/** Returns the elements inside the tile that are on the event's path, innermost first. */
export function pathInside(event: Event, tile: Element): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(tile)).filter(isElement);
}

/** Handles inside a nested panel belong to that panel. */
const isPanel = (element: Element): boolean => element.localName === 'tile-panel';

function hasHandle(element: Element): boolean {
  if (isPanel(element)) return false;
  return [...renderedChildren(element)].some((child) => isElement(child) && (isHandle(child) || hasHandle(child)));
}

function isOnText(element: Element, point: Point): boolean {
  const style = getComputedStyle(element);
  if ((style.userSelect || style.getPropertyValue('-webkit-user-select')) === 'none') return false;
  const range = element.ownerDocument.createRange();
  return [...renderedChildren(element)].some((node) => {
    if (node.nodeType !== Node.TEXT_NODE) return false;
    range.selectNodeContents(node);
    return [...range.getClientRects()].some((line) => distanceToBox(point, clientRectOf(element, line)) < 3);
  });
}

function isOnScrollbar(element: Element, client: Point): boolean {
  const { clientLeft: x, clientTop: y, clientWidth: width, clientHeight: height } = element;
  if (!isScroller(element) || (element.scrollHeight <= height && element.scrollWidth <= width)) return false;
  return distanceToBox(new LocalSpace(element).pointOf(client), { x, y, width, height }) > 0;
}

/** A `fixed` part does not drag the tile: a scrollbar, or anything outside the handle of a tile that has one. */
export function classifyPress(press: PointerEvent, tile: Element): 'control' | 'handle' | 'fixed' | 'text' | 'body' {
  const path = pathInside(press, tile);
  const target = path[0] ?? tile;
  const handleAt = [...path, tile].findIndex(
    (each, at) => isHandle(each) && ![...path, tile].slice(at + 1).some(isPanel),
  );
  const passed = handleAt < 0 ? path : path.slice(0, handleAt);
  if (passed.some((each) => each.matches(CONTROLS) || usesArrowKeys(each))) return 'control';
  if (handleAt >= 0) return 'handle';
  if (usesArrowKeys(tile) || hasHandle(tile) || isOnScrollbar(target, press)) return 'fixed';
  return !tile.matches('a[href], button') && isOnText(target, press) ? 'text' : 'body';
}

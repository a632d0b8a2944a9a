import { renderedChildren } from './rendered-children.js';
import { isElement } from './tree.js';

/** Returns the elements that are scrolled, among these and all that is rendered in them. It visits every element. */
export function scrolledWithin(roots: Iterable<Element>): Element[] {
  const scrolled: Element[] = [];
  const visit = (element: Element): void => {
    // Reading a position in content that `content-visibility` skips would force its layout.
    const isSkipped = !element.checkVisibility?.({ contentVisibilityAuto: true });
    if (isSkipped && getComputedStyle(element).display !== 'contents') return;
    if (element.scrollTop || element.scrollLeft) scrolled.push(element);
    for (const child of renderedChildren(element)) if (isElement(child)) visit(child);
  };
  for (const root of roots) visit(root);
  return scrolled;
}

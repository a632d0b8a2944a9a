// Measures the smallest size that shows all of a window's content. Only boxes that scroll or clip may be cut off.
import { panels } from './protocol.js';
import { type Axis, borderBoxSize } from '../../dom/measure.js';
import { saveScrollPositions } from '../../dom/scroll-keeper.js';
import { scrolledWithin } from '../../dom/scrolled-within.js';
import { renderedChildren } from '../../dom/rendered-children.js';
import { isElement } from '../../dom/tree.js';

/** Returns the outermost boxes whose size does not depend on their content. */
export function selfContainedIn(parent: Element): Element[] {
  return [...renderedChildren(parent)].filter(isElement).flatMap((child) => {
    const { display, position, overflowX } = getComputedStyle(child);
    if (display === 'none' || position === 'fixed') return [];
    const clips = overflowX !== 'visible' && !/^(contents|inline)$/.test(display);
    return clips || /^(iframe|canvas|img|video|svg)$/.test(child.localName) ? child : selfContainedIn(child);
  });
}

/**
 * CSS includes the content of a scrolling box in `min-content`. To leave it out, each of `boxes` is first shrunk as far
 * as possible. An animation then holds it at that size, so that the page's styles are not changed.
 */
export function minContentSize(client: HTMLElement, boxes: readonly Element[], axis: Axis): number {
  const { style } = client;
  const [min, max] = axis.size === 'width' ? ['minWidth', 'maxWidth'] : ['minHeight', 'maxHeight'];
  const restoreScrolls = saveScrollPositions([client, ...scrolledWithin(boxes)]);
  Object.assign(style, { overflow: 'hidden', [axis.size]: '0' });
  const limits = boxes.map((box): Keyframe => {
    const nested = panels.get(box)?.minimum.content[axis.size];
    return nested ? { [min!]: `${nested}px`, [max!]: `${nested}px` } : { [max!]: getComputedStyle(box)[axis.size] };
  });
  const holds = boxes.map((box, index) => box.animate([limits[index]!, limits[index]!], 1000));
  Object.assign(style, axis.size === 'width' ? { width: 'min-content' } : { height: '', alignSelf: 'start' });
  const size = borderBoxSize(client, axis);
  for (const hold of holds) hold.cancel();
  Object.assign(style, { overflow: '', width: '', height: '', alignSelf: '' });
  restoreScrolls();
  return Math.ceil(size - 0.01);
}

// The least size at which a window's content shows uncut. What scrolls or clips by itself may shrink; nothing else.
import { panels } from './protocol.js';
import { type Axis, borderBoxSize } from '../../dom/measure.js';
import { keepScrolls } from '../../dom/scroll-keeper.js';
import { isElement, renderedChildren } from '../../dom/tree.js';

/** The outermost boxes whose size does not depend on what is in them. */
export function selfContainedIn(parent: Element): Element[] {
  return [...renderedChildren(parent)].filter(isElement).flatMap((child) => {
    const { display, position, overflowX } = getComputedStyle(child);
    if (display === 'none' || position === 'fixed') return [];
    const clips = overflowX !== 'visible' && !/^(contents|inline)$/.test(display);
    return clips || /^(iframe|canvas|img|video|svg)$/.test(child.localName) ? child : selfContainedIn(child);
  });
}

/**
 * CSS counts a scroller's content in `min-content`. So each of `boxes` is first squeezed as far as it goes, and then
 * held at that size by an animation, which leaves the page's styles alone.
 */
export function leastSize(client: HTMLElement, boxes: readonly Element[], axis: Axis): number {
  const { style } = client;
  const [min, max] = axis.size === 'width' ? ['minWidth', 'maxWidth'] : ['minHeight', 'maxHeight'];
  const restoreScrolls = keepScrolls([client, ...boxes]);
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

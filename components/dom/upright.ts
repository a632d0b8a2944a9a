// Rectangles of text cannot be compared while a transform turns, mirrors or flattens them, as opening animations do.
import { hasLayout } from './has-layout.js';
import { ownTransformOf } from './own-transform.js';
import { saveScrollPositions } from './scroll-keeper.js';
import { ancestorsOf, renderedParent } from './tree.js';

/** Under a smaller scale, rounding errors and tolerances in pixels begin to matter. */
const MIN_SCALE = 0.5;

/** Returns a keyframe that undoes the element's distortion, if it has one. It remains a containing block. */
function correctionOf(element: Element): Keyframe | undefined {
  const style = getComputedStyle(element);
  if (style.transform === 'none' && style.rotate === 'none' && style.scale === 'none') return undefined;
  const { a, b, c, d, m14, m24 } = ownTransformOf(style);
  const isUpright = Math.min(a, d) >= MIN_SCALE && Math.hypot(b, c, m14, m24) < 1e-6;
  return isUpright ? undefined : { transform: 'scale(1)', rotate: '0deg', scale: '1' };
}

/**
 * Calls `read` while none of these elements or their ancestors is distorted. Animations undo the transforms, so the
 * page's styles do not change, and they are gone before the next paint.
 */
export function readUpright<T>(elements: Iterable<Element | undefined>, read: () => T): T {
  if (!hasLayout) return read();
  const all = new Set(elements);
  for (const element of all) all.add(element && renderedParent(element));
  const distorted = [...all].flatMap((element) => {
    const keyframe = element && correctionOf(element);
    return keyframe ? { element, keyframe } : [];
  });
  // A transform counts in the area that an ancestor can scroll over.
  const restoreScrolls = saveScrollPositions([...new Set(distorted.flatMap(({ element }) => ancestorsOf(element)))]);
  const holds = distorted.map(({ element, keyframe }) => element.animate([keyframe, keyframe], 1000));
  try {
    return read();
  } finally {
    for (const hold of holds) hold.cancel();
    restoreScrolls();
  }
}

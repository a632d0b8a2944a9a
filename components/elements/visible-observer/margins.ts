import { hasLayout } from '../../dom/has-layout.js';
import { ancestorsOf, isScroller, windowOf } from '../../dom/tree.js';

export interface Margins {
  readonly rootMargin: string;
  readonly scrollMargin?: string;
}

/**
 * A root margin does not reach into a scroller or a frame, so there the growing sides become a scroll margin. The
 * shrinking sides do not, because they would also shrink every box with `overflow: hidden`. With a `root` there
 * is none, because browsers disagree on whether it grows the root too.
 */
export function marginsFor(target: Element, root: Element | null, margin: string): Margins {
  const view = windowOf(target);
  const scrollMargin = margin.replace(/(?<!\S)-\S+/g, '0px');
  const canGrow =
    hasLayout && !root && /[1-9]/.test(scrollMargin) && 'scrollMargin' in view.IntersectionObserver.prototype;
  if (!canGrow || (view === view.top && !ancestorsOf(target).some(isScroller))) return { rootMargin: margin };
  // The scroll margin grows the viewport too, so the root margin keeps only the shrinking sides.
  return { scrollMargin, rootMargin: margin.replace(/(?<!\S)[^-\s]\S*/g, '0px') };
}

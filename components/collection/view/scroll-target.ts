import { maxScrollStep } from '../../util/scroll-mapping.js';
import type { Mark, RowLayout } from '../layout/row-layout.js';
import type { View } from './scroll-port.js';

export type Align = 'nearest' | 'start' | 'center' | 'end';

/** A row to bring to a position in the view, whatever its size turns out to be. */
export interface ScrollTarget {
  readonly index: number;
  /**
   * `tail` puts the end of the list at the end of the view. `follow` does the same, unless the end is already visible.
   * A number is the row's distance from the start of the view.
   */
  align: Align | 'tail' | 'follow' | number;
  /** How far past the alignment the view goes. */
  overshoot?: number;
  /** Keep this target after the scroll has reached it. */
  isHeld?: boolean;
  isReached?: boolean;
  /** Keep this target until the rows in view have loaded, because their sizes are not known before. */
  readonly awaitsRows?: boolean;
}

/** The row's own size, and the size of the sticky heading that would cover it. */
export interface RowBox {
  readonly size: number;
  readonly cover: number;
}

/**
 * Returns the position of the view that reaches the target. `nearest` and `follow` depend on where the row is now, so
 * they are replaced with a fixed alignment when they first cause a scroll.
 */
export function markFor(target: ScrollTarget, box: RowBox, mark: Mark, layout: RowLayout, view: View): Mark {
  const { index, overshoot = 0 } = target;
  const { size } = box;
  const [cover, end] = [view.startInset + box.cover, view.size - view.endInset - size];
  const now = mark.offset + layout.sizeBetween(mark.index, index);
  const spare = end - cover;
  // A row that was placed in another arrangement must still show.
  const start = cover - (overshoot < size && -overshoot < spare + size ? overshoot : 0);
  const tail = view.size - layout.sizeToEnd() - overshoot;
  if (target.align === 'follow') {
    if (now <= tail) return mark;
    target.align = 'tail';
  } else if (target.align === 'nearest') {
    if (now - cover >= Math.min(0, spare) && now - cover <= Math.max(0, spare)) return mark;
    target.align = now < cover || spare < 0 ? 'start' : 'end';
  }
  const { align } = target;
  const offset = typeof align === 'number' ? align : { tail, start, center: (view.startInset + end) / 2, end }[align];
  // A short distance is added to the present position, so that the scrollbar moves exactly as far as the rows do.
  const isNear = Math.abs(now) < maxScrollStep(view);
  return isNear ? { index, offset, scroll: mark.scroll + now - offset } : layout.markOn(index, offset);
}

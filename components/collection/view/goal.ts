import { longestStep } from '../../util/scroll-mapping.js';
import type { Mark, RowLayout } from '../layout/row-layout.js';
import type { View } from './scroll-port.js';

export type Align = 'nearest' | 'start' | 'center' | 'end';

/** A row to bring to a place in the view, however its size turns out. */
export interface Goal {
  readonly index: number;
  /** `tail` is the end of the list at the end of the view. `follow` is that, unless the end shows already. */
  align: Align | 'tail' | 'follow';
  /** How far past the alignment the view goes. */
  readonly overshoot?: number;
  /** It outlasts the update that reaches it. */
  isHeld?: boolean;
  isReached?: boolean;
  /** It lasts until the rows in view are there, since their sizes are not known before. */
  readonly awaitsRows?: boolean;
}

/** The row's own size, and the size of the sticky heading that would cover it. */
export interface RowBox {
  readonly size: number;
  readonly cover: number;
}

/** The view that meets the goal. An alignment that depends on where the row is now is settled once. */
export function markFor(goal: Goal, { size, cover }: RowBox, mark: Mark, layout: RowLayout, view: View): Mark {
  const { index, overshoot = 0 } = goal;
  const now = mark.offset + layout.sizeBetween(mark.index, index);
  const spare = view.size - cover - size;
  const tail = view.size - layout.sizeToEnd() - overshoot;
  if (goal.align === 'follow') {
    if (now <= tail) return mark;
    goal.align = 'tail';
  } else if (goal.align === 'nearest') {
    if (now - cover >= Math.min(0, spare) && now - cover <= Math.max(0, spare)) return mark;
    goal.align = now < cover || spare < 0 ? 'start' : 'end';
  }
  const offset = { tail, start: cover, center: (view.size - size) / 2, end: view.size - size }[goal.align];
  // A short way is added to the present position, so that the scrollbar moves just as far as the rows do.
  const isNear = Math.abs(now) < longestStep(view);
  return isNear ? { index, offset, scroll: mark.scroll + now - offset } : layout.markOn(index, offset);
}

import type { Mark } from '../../layout/row-layout.js';
import type { View } from '../scroll-port.js';
import type { ScrollTarget } from '../scroll-target.js';
import type { ScrollMotion } from './scroll-motion.js';
import type { ViewContext } from './view-context.js';

/** During a glide the extent may pass its usual limit, up to the length that engines still scroll exactly. */
const MAX_EXTENT = 9_000_000;

export interface Alignment {
  /** The scroll position matches the mark. */
  readonly isAligned: boolean;
  /** A mismatch would soon show, because the view is near an end. */
  readonly isUrgent: boolean;
  readonly canWait: boolean;
  readonly hasTarget: boolean;
}

/**
 * A glide is a scroll that setting the scroll position would end: an animation or a fling. Where estimates have left
 * the scrollbar and the rows at different distances from an end, the rows move faster or slower, so that both arrive
 * together.
 */
export class Glide {
  /** Whether the scroll position differs from the mark only because its correction was put off. */
  isPutOff = false;
  readonly #context: ViewContext;
  readonly #motion: ScrollMotion;
  /** Rows were added or removed since the extent was last sized. */
  #hasNewRows = false;
  /** Rows were added before the view. The user has yet to read them, so the view must not hurry past. */
  #hasRowsBefore = false;
  /** The present update has left the extent at another size than the usual one. */
  #isExtentHeld = false;

  constructor(context: ViewContext, motion: ScrollMotion) {
    this.#context = context;
    this.#motion = motion;
  }

  /** Rows that all fit in the view leave nothing to glide through. */
  isOn(view: View): boolean {
    if (this.#context.layout.total <= view.size) this.#motion.end();
    return this.#motion.isGliding;
  }

  /** `shift` is the change of index of the rows in view, or `undefined` if they are gone. */
  noteItems(added: number, shift: number | undefined): void {
    if (shift === undefined && added < 0) this.#motion.end();
    this.#hasNewRows ||= !!(added || shift);
    this.#hasRowsBefore ||= (shift ?? 0) > 0;
  }

  /** Returns how far the rows move when the scroller moves by `distance` from the view `last`. */
  stepFor(last: View, mark: Mark, distance: number): number {
    if (!this.#motion.isGliding || (distance < 0 && this.#hasRowsBefore)) return distance;
    const { scrollbar, maxScrollStep } = this.#context;
    const [native, real] =
      distance < 0 ? [last.start, mark.scroll] : [scrollbar.size - last.size - last.start, this.#toEnd(last, mark)];
    const isNear = native > Math.abs(distance) && Math.min(native, real) <= maxScrollStep(last);
    return isNear ? (distance * Math.max(0, real)) / native : distance;
  }

  /** Keeps the end of the rows at the end of the extent. That follows new rows with no change of scroll position. */
  tailTarget(view: View, index: number): ScrollTarget | undefined {
    if (view.start <= 0) return undefined;
    this.#hasRowsBefore ||= this.#hasNewRows;
    return { index, align: 'tail', overshoot: this.#overshootOf(view) };
  }

  /**
   * Returns the extent's size while the view is near its end, or `undefined` for the usual one. An animation aims at
   * the end as it was, so the extent keeps its size. For a finger and for new rows, it ends where the rows do.
   */
  extentSize(view: View, mark: Mark, hasTarget: boolean): number | undefined {
    if (this.#motion.canInterrupt) return undefined;
    this.#isExtentHeld = true;
    const followsRows = !hasTarget && (this.#hasNewRows || this.#motion.kind === 'touch');
    return followsRows
      ? Math.min(view.start + view.size + this.#toEnd(view, mark), MAX_EXTENT)
      : this.#context.scrollbar.size;
  }

  /** Returns whether a correction of the scroll position has to wait. */
  putsOff(view: View, { isAligned, isUrgent, canWait, hasTarget }: Alignment): boolean {
    const motion = this.#motion;
    // The scroller is about to stop at its start anyway, and only a correction leads on to the new rows.
    const runsOut = this.#hasRowsBefore && !hasTarget && view.start < view.size;
    const waits = canWait && !(isUrgent && (motion.canInterrupt || runsOut));
    motion.isEndAwaited = waits && (hasTarget || (isAligned ? this.#isExtentHeld : isUrgent));
    this.#isExtentHeld = false;
    this.isPutOff = waits && !isAligned;
    if (!this.isPutOff) this.#hasRowsBefore = false;
    if (!canWait) this.#hasNewRows = false;
    return waits;
  }

  /** Returns how far the mark has gone past an end of the rows that the scroller has not reached. */
  excessOf(view: View, { scroll }: Mark): number {
    const least = Math.min(0, view.start);
    const most = this.#context.layout.total - view.size + Math.max(0, this.#overshootOf(view));
    const excess = scroll - Math.max(least, Math.min(scroll, most));
    return Math.abs(excess) < 1 ? 0 : excess;
  }

  #overshootOf(view: View): number {
    return view.start + view.size - this.#context.scrollbar.size;
  }

  /** The rows that remain give a better estimate than the total, which changes with the average size. */
  #toEnd(view: View, { index, offset }: Mark): number {
    const { layout } = this.#context;
    return offset + layout.sizeBetween(index, layout.shape.count - 1) + layout.sizeToEnd() - view.size;
  }
}

import { hasBox } from '../../foundation/measure.js';
import type { ItemList } from '../items/item-list.js';
import { ListLayout, type Mark, type Placing, TOP, movedBy } from '../layout/line-layout.js';
import { rowToHold } from '../layout/reading-place.js';
import { RowStack, type VisibleRow } from './row-stack.js';
import type { Rows } from '../rows/rows.js';
import type { ScrollPort, View } from './scroll-port.js';
import { Scrollbar, longestStep } from './scrollbar.js';

export type Align = 'nearest' | 'start' | 'center' | 'end';

/** A row to bring to a place in the view, however its size turns out. */
interface Goal {
  readonly index: number;
  align: Align;
  /** How far past the alignment the user has scrolled. A goal that has this, even as 0, lasts for one update. */
  readonly overshoot?: number;
}

export interface WindowParts {
  readonly host: HTMLElement;
  readonly extent: HTMLElement;
  readonly stack: HTMLElement;
}

const ALIGNMENTS = { start: 0, center: 0.5, end: 1 };
/** Rows that keep turning out smaller than estimated need several passes to fill the view. */
const MAX_PASSES = 12;

/** Keeps the right rows in view. The truth is the mark, a row and its offset, and the scrollbar is made to follow it. */
export class ListWindow {
  readonly #host: HTMLElement;
  readonly #port: ScrollPort;
  readonly #rows: Rows;
  readonly #layout = new ListLayout();
  readonly #stack: RowStack;
  readonly #scrollbar: Scrollbar;
  #mark: Mark = TOP;
  #goal: Goal | undefined;
  /** The view as it was left. */
  #view: View | undefined;
  #visible: VisibleRow[] = [];
  #wasInView = false;

  constructor({ host, extent, stack }: WindowParts, port: ScrollPort, rows: Rows) {
    this.#host = host;
    this.#port = port;
    this.#rows = rows;
    this.#stack = new RowStack(stack, rows, this.#layout);
    this.#scrollbar = new Scrollbar(extent, port, this.#layout);
  }

  get visibleIndexes(): number[] {
    return this.#visible.map(({ row }) => row.index);
  }

  /** Keeps what is being read in its place. Call it before the rows learn of the new items. */
  setItems(items: ItemList): void {
    if (hasBox(this.#host)) this.#followScroll(this.#port.read());
    const { index, scroll } = this.#mark;
    // A page must not scroll to follow a list that starts in view or below it.
    const isBelow = scroll < 0 && this.#view?.scroller !== this.#host;
    const visible = isBelow ? [] : this.#stack.atLeastTwo(this.#visible);
    const found = items.locate(visible.map(({ row }) => row));
    const held = rowToHold(found, scroll <= 0);
    this.#layout.reset(items.count);
    this.#stack.outdate();
    this.#goal = undefined;
    this.#visible = [];
    if (held !== undefined) {
      const moved = (found[held]! - visible[held]!.row.index) * this.#layout.average;
      this.#mark = { index: found[held]!, offset: visible[held]!.offset, scroll: scroll + moved };
    } else if (scroll <= 0 || items.count === 0) this.#mark = movedBy(TOP, Math.min(scroll, 0));
    else if (index >= items.count) this.#mark = this.#layout.markOn(items.count - 1, 0);
  }

  /** Holds a row in place until the next scroll, or until the returned function is called while the list shows. */
  aimAt(index: number, align: Align): () => void {
    if (hasBox(this.#host)) this.#followScroll(this.#port.read());
    const goal = (this.#goal = { index, align });
    return () => {
      if (this.#goal !== goal) return;
      this.#goal = this.#view ? undefined : { ...goal, overshoot: 0 };
    };
  }

  /** The scroll position is lost when the list is moved or hidden. The mark puts it back. */
  forgetView(): void {
    this.#view = undefined;
    this.#port.stop();
  }

  /** `isScrollOnly` says that nothing but the scroll position is known to have changed. */
  update(isScrolling: boolean, isScrollOnly: boolean): void {
    if (!hasBox(this.#host)) return this.forgetView();
    if (this.#layout.count === 0) {
      this.#rows.show(0, -1);
      this.#scrollbar.fitExtent();
      this.#wasInView = false;
      return this.forgetView();
    }
    if (!this.#view) this.#scrollbar.fitExtent();
    if (!this.#view || !isScrollOnly) this.#stack.outdate();
    let view = this.#port.read();
    this.#followScroll(view);
    const canWait = isScrolling && !this.#goal;
    if (!isScrolling) this.#rest(view);

    for (let pass = 1; ; pass++) {
      const placing = this.#render(view, canWait);
      const hasNews = this.#stack.measure(placing);
      const { size } = view;
      view = this.#port.read();
      if ((hasNews || view.size !== size) && pass < MAX_PASSES) continue;
      view = this.#alignScrollbar(view, canWait);
      if (this.#mark !== placing.mark && pass < MAX_PASSES) continue;
      this.#stack.position(placing, view, this.#scrollbar.size);
      return this.#finish(placing, view);
    }
  }

  #render(view: View, canWait: boolean): Placing {
    const placing = this.#layout.place(this.#goal ? this.#markFor(this.#goal, view) : this.#mark, view.size);
    this.#mark = placing.mark;
    this.#rows.show(placing.first, placing.last);
    if (!canWait || this.#scrollbar.isNearBottom(view, this.#mark.scroll)) this.#scrollbar.fitExtent();
    this.#stack.position(placing, view, this.#scrollbar.size);
    return placing;
  }

  #finish(placing: Placing, view: View): void {
    this.#view = view;
    this.#visible = this.#stack.visibleRows(placing, view);
    this.#wasInView = this.#visible.length > 0;
    if (this.#goal?.overshoot !== undefined) this.#goal = undefined;
    // The first row that starts in view is the one that the reader expects to stay still.
    const steady = this.#visible.find(({ offset }) => offset > -0.5) ?? this.#visible[0];
    if (steady) this.#mark = { index: steady.row.index, offset: steady.offset, scroll: this.#mark.scroll };
  }

  /** Moves the mark as the view has moved since it was left. */
  #followScroll(view: View): void {
    if (this.#layout.count === 0) return;
    const last = this.#view?.scroller === view.scroller ? this.#view : undefined;
    const distance = last ? view.start - last.start : Infinity;
    this.#view = view;
    const isReturning = !last && (!!this.#goal || (view.scroller === this.#host && this.#mark.scroll > 0));
    if (Math.abs(distance) < 0.01 || isReturning) return;

    const { parked } = this.#stack;
    const overshoot = view.start + view.size - this.#scrollbar.size;
    const isJump = Math.abs(distance) > longestStep(view);
    this.#goal = undefined;
    this.#visible = isJump ? [] : this.#visible.map(({ row, offset }) => ({ row, offset: offset - distance }));
    if (view.start <= 0) this.#mark = movedBy(TOP, view.start);
    else if (distance > 0 && overshoot >= -1) {
      this.#goal = { index: this.#layout.count - 1, align: 'end', overshoot: overshoot < 1 ? 0 : overshoot };
      this.#mark = this.#markFor(this.#goal, view);
    } else if (parked && Math.abs(distance) > view.size && Math.abs(parked.position - view.start) < view.size) {
      // The browser has scrolled to the focused row, as it does when the user types there.
      this.#mark = this.#layout.markOn(parked.row.index, parked.position - view.start);
    } else this.#mark = isJump ? this.#layout.markAt(this.#scrollbar.jumpTo(view)) : movedBy(this.#mark, distance);
  }

  /** After the average size has changed much, the thumb no longer shows how far down the list the view is. */
  #rest(view: View): void {
    this.#scrollbar.rest();
    const fresh = this.#layout.markOn(this.#mark.index, this.#mark.offset);
    const drift = Math.abs(fresh.scroll - this.#mark.scroll);
    if (drift > Math.max(longestStep(view), this.#layout.total / 50)) this.#mark = fresh;
  }

  #markFor(goal: Goal, view: View): Mark {
    const { index, overshoot = 0 } = goal;
    const spare = view.size - this.#stack.sizeOf(index);
    const now = this.#mark.offset + this.#layout.sizeBetween(this.#mark.index, index);
    if (goal.align === 'nearest') {
      if (now >= Math.min(0, spare) && now <= Math.max(0, spare)) return this.#mark;
      goal.align = now < 0 || spare < 0 ? 'start' : 'end';
    }
    const offset = spare * ALIGNMENTS[goal.align] - overshoot;
    // A short way is added to the present position, so that the scrollbar moves just as far as the rows do.
    const isNear = Math.abs(now) < longestStep(view);
    return isNear ? { index, offset, scroll: this.#mark.scroll + now - offset } : this.#layout.markOn(index, offset);
  }

  /** Scrolls to where the mark says. Where that cannot be, the mark gives way. */
  #alignScrollbar(view: View, canWait: boolean): View {
    const wanted = this.#scrollbar.startFor(view, this.#mark.scroll);
    if (Math.abs(wanted - view.start) < 1 || (canWait && !this.#scrollbar.isUrgent(view, this.#mark.scroll)))
      return view;
    // A list that nobody was reading has no reason to move the page around it.
    const isAsked = this.#goal && !this.#goal.overshoot;
    const mayScroll = view.scroller === this.#host || isAsked || this.#wasInView || this.#scrollbar.isScaled;
    const moved = mayScroll ? this.#scrollbar.moveTo(wanted) : view;
    if (Math.abs(moved.start - wanted) >= 1) {
      this.#mark = movedBy(this.#mark, moved.start - wanted);
      this.#goal = undefined;
    }
    return moved;
  }
}

import { AXES, borderBoxSize, gapOf, hasBox, margins } from '../foundation/measure.js';
import { clamp } from '../foundation/numbers.js';
import { MAX_SCROLL_SIZE, mapScroll } from '../foundation/scroll-mapping.js';
import type { ItemList } from './item-list.js';
import { ListLayout, type Mark, type Placing, TOP } from './list-layout.js';
import { rowToHold } from './reading-place.js';
import type { Row, Rows } from './rows.js';
import type { ScrollPort, View } from './scroll-port.js';

export type Align = 'nearest' | 'start' | 'center' | 'end';

/** A row to bring to a place in the view, however its size turns out. */
interface Goal {
  readonly index: number;
  align: Align;
  /** Further than the alignment, towards the end of the view. */
  readonly shift: number;
  /** Set by scrolling to the end, and dropped once the rows there are measured. */
  readonly isFromScroll?: true;
}

export interface WindowParts {
  readonly host: HTMLElement;
  /** As high as the whole list, or as the browser allows. */
  readonly extent: HTMLElement;
  /** Stacks the rendered rows, and is moved within the extent. */
  readonly stack: HTMLElement;
}

const ALIGNMENTS = { start: 0, center: 0.5, end: 1 };
/** Rows that keep turning out smaller than estimated need several passes to fill the view. */
const MAX_PASSES = 12;

/** A scroll longer than this is a jump of the thumb, and not a step that the content must follow pixel for pixel. */
const longestStep = (view: View): number => Math.max(2000, 3 * view.size);

/**
 * Keeps the right rows in view. The truth is a row and its offset; the scrollbar only approximates it. The two drift
 * apart as rows are measured, and are brought together when that cannot interrupt a scroll.
 */
export class ListWindow {
  readonly #parts: WindowParts;
  readonly #port: ScrollPort;
  readonly #rows: Rows;
  readonly #layout = new ListLayout();
  #mark: Mark = TOP;
  #goal: Goal | undefined;
  /** The view as it was left. */
  #view: View | undefined;
  /** The rows in view, with their offsets. */
  #visible: { row: Row; offset: number }[] = [];
  /** A focused row outside the stack, and where it is in the extent. */
  #parked: { row: Row; position: number } | undefined;
  #gap = 0;

  constructor(parts: WindowParts, port: ScrollPort, rows: Rows) {
    this.#parts = parts;
    this.#port = port;
    this.#rows = rows;
  }

  get visibleIndexes(): number[] {
    return this.#visible.map(({ row }) => row.index);
  }

  /** Keeps what is being read in its place. Call it before the rows learn of the new items. */
  setItems(items: ItemList): void {
    const hasScrolled = hasBox(this.#parts.host) && this.#followScroll(this.#port.read());
    const { index, offset, scroll } = this.#mark;
    // A page must not scroll to follow a list that starts in view or below it.
    const isBelow = scroll < 0 && this.#view?.scroller !== this.#parts.host;
    const visible = hasScrolled || isBelow ? [] : this.#visible;
    const found = items.locate(visible.map(({ row }) => row));
    const held = rowToHold(found, scroll <= 0);
    this.#layout.reset(items.count);
    this.#goal = undefined;
    this.#visible = [];
    if (held !== undefined) {
      const moved = (found[held]! - visible[held]!.row.index) * this.#layout.average;
      this.#mark = { index: found[held]!, offset: visible[held]!.offset, scroll: scroll + moved };
    } else if (scroll <= 0 || items.count === 0)
      this.#mark = { index: 0, offset: -Math.min(scroll, 0), scroll: Math.min(scroll, 0) };
    else if (index < items.count) this.#mark = { index, offset, scroll };
    else this.#mark = this.#layout.markOn(items.count - 1, 0);
  }

  /** Holds a row in place until the next scroll, or until the returned function is called. */
  aimAt(index: number, align: Align): () => void {
    if (hasBox(this.#parts.host)) this.#followScroll(this.#port.read());
    const goal = (this.#goal = { index, align, shift: 0 });
    return () => {
      if (this.#goal === goal && this.#view) this.#goal = undefined;
    };
  }

  /** The scroll position is lost when the list is moved or hidden. The mark puts it back. */
  forgetView(): void {
    this.#view = undefined;
    this.#port.stop();
  }

  update(isScrolling: boolean): void {
    const { host, extent, stack } = this.#parts;
    if (!hasBox(host)) return this.forgetView();
    const isFirst = !this.#view;
    if (isFirst) this.#setExtent();
    let view = this.#port.read();
    this.#followScroll(view);
    if (this.#layout.count === 0) {
      this.#rows.show(0, -1);
      extent.style.height = '0';
      this.#view = undefined;
      return;
    }
    this.#gap = gapOf(stack, AXES.vertical, 0);
    const goal = this.#goal;
    if (!isScrolling) this.#recenter(view);

    for (let pass = 0, isSettled = false; !isSettled && pass < MAX_PASSES; pass++) {
      if (goal && goal === this.#goal) this.#mark = this.#markFor(goal, view);
      const placing = this.#layout.place(this.#mark, view.size);
      this.#mark = placing.mark;
      this.#rows.show(placing.first, placing.last);
      this.#setExtent();
      this.#position(placing, view);

      const before = view;
      const hasNews = this.#measure(placing);
      view = this.#port.read();
      if (hasNews || view.size !== before.size) continue;
      const { scroll } = this.#mark;
      view = this.#alignScrollbar(view, isScrolling && !goal);
      isSettled = scroll === this.#mark.scroll;
      this.#position(placing, view);
      if (isSettled) this.#noteVisible(placing, view);
    }
    this.#view = view;
    if (goal?.isFromScroll) this.#goal = undefined;
  }

  get #extentSize(): number {
    return Math.min(this.#layout.total, MAX_SCROLL_SIZE);
  }

  #setExtent(): void {
    this.#parts.extent.style.height = `${this.#extentSize}px`;
  }

  /** Moves the mark as the view has moved since it was left. Returns whether it has. */
  #followScroll(view: View): boolean {
    const last = this.#view;
    const isOwn = view.scroller === this.#parts.host;
    const isKnown = last?.scroller === view.scroller;
    const distance = isKnown ? view.start - last.start : Infinity;
    this.#view = view;
    if (Math.abs(distance) < 0.01 || this.#layout.count === 0 || (!isKnown && this.#goal)) return false;
    if (!isKnown && isOwn && this.#mark.scroll > 0) return false;

    const { index, offset, scroll } = this.#mark;
    const [scrollRange, listRange] = [this.#extentSize - view.size, this.#layout.total - view.size];
    const parkedOffset = (this.#parked?.position ?? NaN) - view.start;
    this.#goal = undefined;
    if (view.start <= 0) this.#mark = this.#layout.markAt(view.start);
    else if (distance > 0 && view.start >= scrollRange - 1) {
      this.#goal = {
        index: this.#layout.count - 1,
        align: 'end',
        shift: Math.min(0, Math.ceil(scrollRange - view.start)),
        isFromScroll: true,
      };
      this.#mark = this.#markFor(this.#goal, view);
    } else if (Math.abs(distance) > view.size && parkedOffset > -view.size && parkedOffset < view.size) {
      // The browser has scrolled to the focused row, as it does when the user types there.
      this.#mark = this.#layout.markOn(this.#parked!.row.index, parkedOffset);
    } else if (Math.abs(distance) > longestStep(view))
      this.#mark = this.#layout.markAt(mapScroll(view.start, scrollRange, listRange));
    else this.#mark = { index, offset: offset - distance, scroll: scroll + distance };
    return true;
  }

  /** After the average size has changed much, the thumb no longer shows how far down the list the view is. */
  #recenter(view: View): void {
    const fresh = this.#layout.markOn(this.#mark.index, this.#mark.offset);
    if (Math.abs(fresh.scroll - this.#mark.scroll) > Math.max(longestStep(view), this.#layout.total / 50))
      this.#mark = fresh;
  }

  #markFor(goal: Goal, view: View): Mark {
    const { index } = goal;
    const spare = view.size - this.#layout.sizeOf(index) + (index < this.#layout.count - 1 ? this.#gap : 0);
    if (goal.align === 'nearest') {
      const offset = this.#offsetOf(index);
      if (offset >= Math.min(0, spare) && offset <= Math.max(0, spare)) return this.#mark;
      goal.align = offset < 0 || spare < 0 ? 'start' : 'end';
    }
    const offset = spare * ALIGNMENTS[goal.align] + goal.shift;
    const known = this.#offsetOf(index);
    return Number.isFinite(known)
      ? { index, offset, scroll: this.#mark.scroll + known - offset }
      : this.#layout.markOn(index, offset);
  }

  /** From the start of the view to a row; infinite, with the right sign, if the row is far from it. */
  #offsetOf(index: number): number {
    let { index: at, offset } = this.#mark;
    if (Math.abs(index - at) > 200) return (index - at) * Infinity;
    while (at < index) offset += this.#layout.sizeOf(at++);
    while (at > index) offset -= this.#layout.sizeOf(--at);
    return offset;
  }

  #measure({ first, last }: Placing): boolean {
    let hasNews = false;
    for (let index = first; index <= last; index++) {
      const { element } = this.#rows.at(index)!;
      const style = getComputedStyle(element);
      const size = borderBoxSize(element, AXES.vertical, style) + margins(style, AXES.vertical);
      if (this.#layout.measure(index, size + (index < this.#layout.count - 1 ? this.#gap : 0))) hasNews = true;
    }
    return hasNews;
  }

  /** Setting the scroll position ends a smooth scroll or a fling, so it waits unless an end is near. */
  #alignScrollbar(view: View, canWait: boolean): View {
    const { index, offset, scroll } = this.#mark;
    const [scrollRange, listRange] = [this.#extentSize - view.size, this.#layout.total - view.size];
    const wanted = mapScroll(scroll, listRange, scrollRange);
    const toEnd = Math.min(scroll, listRange - scroll, view.start, scrollRange - view.start);
    if (Math.abs(wanted - view.start) < 1 || (canWait && toEnd > longestStep(view))) return view;
    this.#port.scrollBy(view, wanted - view.start);
    const moved = this.#port.read();
    const refused = moved.start - wanted;
    // The scroller is at its end, so the view cannot be where the mark says.
    if (Math.abs(refused) >= 1) {
      this.#mark = { index, offset: offset - refused, scroll: scroll + refused };
      this.#goal = undefined;
    }
    return moved;
  }

  #position({ first, last, firstOffset }: Placing, view: View): void {
    const top = view.start + firstOffset;
    this.#parts.stack.style.top = `${top}px`;
    const row = this.#rows.all.find(({ index }) => index < first || index > last);
    if (this.#parked?.row !== row) this.#parked?.row.element.removeAttribute('data-parked');
    this.#parked = undefined;
    if (!row) return;
    const { average } = this.#layout;
    const beyond =
      row.index < first
        ? (row.index - first) * average
        : this.#offsetOf(last) - firstOffset + this.#layout.sizeOf(last) + (row.index - last - 1) * average;
    const position = clamp(0, top + beyond, this.#extentSize - this.#layout.sizeOf(row.index));
    row.element.toggleAttribute('data-parked', true);
    row.element.style.setProperty('--_parked-at', `${position - top}px`);
    this.#parked = { row, position };
  }

  /** From here on, the mark is the first row that starts in view: the one that the reader expects to stay still. */
  #noteVisible({ first, last, firstOffset }: Placing, view: View): void {
    this.#visible = [];
    for (let index = first, offset = firstOffset; index <= last; offset += this.#layout.sizeOf(index++)) {
      const isInView = offset + this.#layout.sizeOf(index) - this.#gap > 0.5 && offset < view.size - 0.5;
      if (isInView) this.#visible.push({ row: this.#rows.at(index)!, offset });
    }
    const steady = this.#visible.find(({ offset }) => offset > -0.5) ?? this.#visible[0];
    if (steady) this.#mark = { index: steady.row.index, offset: steady.offset, scroll: this.#mark.scroll };
  }
}

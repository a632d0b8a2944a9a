import { hasBox } from '../../dom/measure.js';
import { longestStep } from '../../util/scroll-mapping.js';
import type { Arrangement, Parts } from '../arrangement.js';
import { runStarts } from '../items/groups.js';
import { ItemList } from '../items/item-list.js';
import { pathReader } from '../../util/path.js';
import { rowToHold } from '../layout/reading-place.js';
import { type Mark, OVERHANG, type Placing, type RowLayout, movedBy } from '../layout/row-layout.js';
import type { Rows } from '../rows/rows.js';
import { DIRECTIONS } from './direction.js';
import { Follower } from './follower.js';
import { type Align, type Goal, markFor } from './goal.js';
import { type PlacedRow, RowStack } from './row-stack.js';
import type { RowWindow, Update } from './row-window.js';
import { type PortListener, ScrollPort, type View } from './scroll-port.js';
import { Scrollbar } from './scrollbar.js';

/** Rows that keep turning out smaller than estimated need several passes to fill the view. */
const MAX_PASSES = 12;
/** What a row of text and a card are taken to measure, until some have been. */
const [ROW_SIZE, CARD_SIZE] = [40, 160];

/** Keeps the right rows in view. The truth is the mark, a row and its offset, and the scrollbar is made to follow it. */
export class ListWindow implements RowWindow {
  isSkimming = false;
  readonly #host: HTMLElement;
  readonly #arrangement: Arrangement;
  readonly #rows: Rows;
  readonly #port: ScrollPort;
  readonly #layout: RowLayout;
  readonly #stack: RowStack;
  readonly #scrollbar: Scrollbar;
  readonly #follower = new Follower();
  #items = new ItemList();
  #mark: Mark = { index: 0, offset: 0, scroll: 0 };
  #goal: Goal | undefined;
  /** The view as it was left. */
  #view: View | undefined;
  #visible: PlacedRow[] = [];
  /** The rows by which the reader's place is found again among new items. */
  #landmarks: PlacedRow[] = [];
  #wasInView = false;

  constructor(parts: Parts, rows: Rows, arrangement: Arrangement, listener: PortListener) {
    const direction = DIRECTIONS[arrangement.orientation];
    const estimate = arrangement.layout.hasLanes || arrangement.orientation === 'horizontal' ? CARD_SIZE : ROW_SIZE;
    this.#host = parts.host;
    this.#arrangement = arrangement;
    this.#rows = rows;
    this.#port = new ScrollPort(parts, direction, listener);
    this.#layout = arrangement.layout.createRowLayout!(estimate, OVERHANG);
    this.#stack = new RowStack(parts, rows, this.#layout, direction);
    this.#scrollbar = new Scrollbar(parts.extent, this.#port, this.#layout, direction);
  }

  get visibleIndexes(): number[] {
    return this.#visible.map(({ index }) => index);
  }

  get linesInPage(): number {
    return Math.max(1, Math.ceil(this.#visible.length / this.#layout.shape.lanes) - 1);
  }

  get watched(): Element[] {
    const { all, groups } = this.#rows;
    return [...this.#port.frames, ...all.map(({ element }) => element), ...groups.map((group) => group.headingFrame)];
  }

  setItems(items: ItemList): void {
    this.#catchUp();
    const before = this.#items;
    const { index, scroll } = this.#mark;
    // A page must not scroll to follow a list that starts in view or below it.
    const landmarks = scroll < 0 && !this.#view?.isOwn ? [] : this.#landmarks;
    this.#items = items;
    this.#stack.outdate();
    // Pages have come or gone, and every row is where it was.
    const isInPlace = items.store === before.store && !!items.store.spans && landmarks.every((row) => items.holds(row));
    if (isInPlace && index < items.count && (this.#goal?.index ?? 0) < items.count) {
      if (items.count !== before.count) this.#reshape(0);
      return;
    }

    const found = items.locate(landmarks);
    const at = rowToHold(found, scroll <= 0, this.#arrangement.layout.isExpandable);
    const held = landmarks[at ?? -1];
    const now = found[at ?? -1] ?? 0;
    const shift = held && now - held.index;
    const moved = ((shift ?? 0) * this.#layout.total) / Math.max(1, before.count);
    this.#reshape(shift);
    this.#goal = undefined;
    this.#visible = [];
    this.#landmarks = landmarks.flatMap((row, at) =>
      held && found[at] !== undefined ? { ...row, index: found[at] } : [],
    );
    if (held && scroll + moved > 0) this.#mark = { index: now, offset: held.offset, scroll: scroll + moved };
    else if (held) this.#mark = this.#layout.markOn(now, held.offset);
    else if (scroll <= 0 || items.count === 0) this.#mark = this.#layout.markAt(Math.min(scroll, 0));
    else if (index >= items.count) this.#mark = this.#layout.markOn(items.count - 1, 0);
    if (items.count === 0) this.#follower.restart();
  }

  aimAt(index: number, align: Align): () => void {
    this.#catchUp();
    this.#follower.letGo();
    this.isSkimming = false;
    const goal: Goal = (this.#goal = { index, align, isHeld: true, awaitsRows: true });
    return () => {
      goal.isHeld = false;
      if (this.#view && goal.isReached) this.#dropReachedGoal();
    };
  }

  step(index: number, along: number, across: number): number {
    return this.#layout.step(index, along, across);
  }

  pauseFollowing(): void {
    this.#follower.pause();
  }

  /** The scroll position is lost when the list is moved or hidden. The mark puts it back. */
  forgetView(): void {
    this.#view = undefined;
    this.#port.stop();
  }

  update({ isScrolling, isScrollOnly, follows }: Update): void {
    const isSettled = isScrollOnly && !!this.#view;
    if (!isSettled && !hasBox(this.#host)) return this.forgetView();
    if (this.#items.count === 0) return this.#showNothing();
    if (!isSettled) this.#prepare();
    let view = this.#port.read(isSettled);
    this.#followScroll(view);
    if (!isScrolling) this.#rest(view);

    for (let pass = 1, mayFollow = follows; ; pass++) {
      if (mayFollow && this.#follower.holds(view)) {
        this.#goal ??= { index: this.#items.count - 1, align: 'follow', overshoot: view.endRoom };
        mayFollow = false;
      }
      const canWait = isScrolling && !this.#goal;
      const placing = this.#render(view, canWait);
      const hasNews = this.#stack.measure(placing);
      const { size, isOwn } = view;
      view = this.#port.read(isSettled && canWait);
      // Its rows now fit. The place that it had in its own scroller is no reason to move the page.
      if (isOwn && !view.isOwn) this.#followScroll(view);
      if ((hasNews || view.size !== size) && pass < MAX_PASSES) continue;
      view = this.#alignScrollbar(view, canWait);
      if (this.#mark !== placing.mark && pass < MAX_PASSES) continue;
      this.#stack.position(placing, view, this.#scrollbar.size);
      return this.#finish(placing, view);
    }
  }

  #catchUp(): void {
    if (this.#view && this.#items.count > 0 && hasBox(this.#host)) this.#followScroll(this.#port.read());
  }

  #reshape(shift: number | undefined, lanes = this.#layout.shape.lanes): void {
    const { layout, groupPath } = this.#arrangement;
    const breaks =
      layout.breaksAtGroups && groupPath !== null ? runStarts(this.#items, pathReader(groupPath)) : undefined;
    this.#layout.reset({ count: this.#items.count, lanes, breaks }, shift);
  }

  #showNothing(): void {
    this.#rows.show(0, -1);
    this.#scrollbar.fitExtent();
    this.#wasInView = false;
    this.forgetView();
  }

  /** Takes in what may have changed besides the scroll position. */
  #prepare(): void {
    const lanes = this.#arrangement.layout.hasLanes ? this.#stack.fitLanes() : 1;
    if (lanes !== this.#layout.shape.lanes) {
      this.#catchUp();
      this.#layout.reset({ ...this.#layout.shape, lanes });
      if (this.#mark.scroll > 0) this.#mark = this.#layout.markOn(this.#mark.index, this.#mark.offset);
    }
    if (!this.#view) this.#scrollbar.fitExtent();
    this.#stack.outdate();
  }

  #markFor(goal: Goal, view: View): Mark {
    return markFor(goal, this.#stack.boxOf(goal.index), this.#mark, this.#layout, view);
  }

  #render(view: View, canWait: boolean): Placing {
    const placing = this.#layout.place(this.#goal ? this.#markFor(this.#goal, view) : this.#mark, view.size);
    this.#mark = placing.mark;
    this.#rows.show(placing.first, placing.last);
    if (!canWait || this.#scrollbar.isNearEnd(view, this.#mark.scroll)) this.#scrollbar.fitExtent();
    this.#stack.position(placing, view, this.#scrollbar.size);
    return placing;
  }

  #finish(placing: Placing, view: View): void {
    const { visible, next } = this.#stack.rowsInView(placing, view);
    this.#view = view;
    this.#visible = visible;
    this.#landmarks = [...visible, ...next].filter(({ isStandIn }) => !isStandIn);
    this.#wasInView = visible.length > 0;
    this.#follower.note(view, this.#layout.total - this.#mark.scroll);
    if (this.#goal) this.#goal.isReached = true;
    this.#dropReachedGoal();
    // The first real row that starts in view is the one that the reader expects to stay still.
    const real = visible.filter(({ isStandIn }) => !isStandIn);
    const rows = real.length > 0 ? real : visible;
    const first = rows.find(({ offset }) => offset > -0.5) ?? rows[0];
    // Of one line, the same row as before: else each change in the number of lanes would creep towards the start.
    const steady = rows.find(({ index, offset }) => index === this.#mark.index && offset === first!.offset) ?? first;
    if (steady) this.#mark = { index: steady.index, offset: steady.offset, scroll: this.#mark.scroll };
  }

  #dropReachedGoal(): void {
    const goal = this.#goal;
    if (!goal?.isHeld && !(goal?.awaitsRows && this.#visible.some(({ isStandIn }) => isStandIn)))
      this.#goal = undefined;
  }

  /** Moves the mark as the view has moved since it was left. */
  #followScroll(view: View): void {
    const last = this.#view?.scroller === view.scroller ? this.#view : undefined;
    const distance = last ? view.start - last.start : Infinity;
    this.#view = view;
    const isReturning = !last && (!!this.#goal || (view.isOwn && this.#mark.scroll > 0));
    if (Math.abs(distance) < 0.01 || isReturning) return;

    const { parked } = this.#stack;
    const overshoot = view.start + view.size - this.#scrollbar.size;
    const isJump = Math.abs(distance) > longestStep(view);
    if (last) this.#follower.noteScroll(view, overshoot, distance);
    this.isSkimming = !!last && Math.abs(distance) > view.size;
    this.#goal = undefined;
    this.#landmarks = isJump ? [] : this.#landmarks.map((row) => ({ ...row, offset: row.offset - distance }));
    if (view.start <= 0) this.#mark = this.#layout.markAt(view.start);
    else if (distance > 0 && overshoot >= -1) {
      const awaitsRows = isJump && !this.#items.store.isOpenEnded;
      this.#goal = {
        index: this.#items.count - 1,
        align: 'tail',
        overshoot: overshoot < 1 ? 0 : overshoot,
        awaitsRows,
      };
      this.#mark = this.#markFor(this.#goal, view);
      this.#follower.note(view, view.size - overshoot);
    } else if (parked && Math.abs(distance) > view.size && Math.abs(parked.position - view.start) < view.size) {
      // The browser has scrolled to the focused row, as it does when the user types there.
      this.#mark = this.#layout.markOn(parked.row.index, parked.position - view.start);
    } else this.#mark = isJump ? this.#layout.markAt(this.#scrollbar.jumpTo(view)) : movedBy(this.#mark, distance);
  }

  /** After the average size has changed much, the thumb no longer shows how far down the list the view is. */
  #rest(view: View): void {
    this.#scrollbar.rest();
    this.#follower.resume();
    const fresh = this.#layout.markOn(this.#mark.index, this.#mark.offset);
    const drift = Math.abs(fresh.scroll - this.#mark.scroll);
    if (drift > Math.max(longestStep(view), this.#layout.total / 50)) this.#mark = fresh;
  }

  /** Scrolls to where the mark says. Where that cannot be, the mark gives way. */
  #alignScrollbar(view: View, canWait: boolean): View {
    const wanted = this.#scrollbar.startFor(view, this.#mark.scroll);
    if (Math.abs(wanted - view.start) < 1 || (canWait && !this.#scrollbar.isUrgent(view, this.#mark.scroll)))
      return view;
    // A list that nobody was reading has no reason to move the page around it.
    const isAsked = this.#goal && !this.#goal.overshoot;
    const mayScroll = view.isOwn || isAsked || this.#wasInView || this.#scrollbar.isScaled;
    const moved = mayScroll ? this.#scrollbar.moveTo(wanted) : view;
    const hasMissed = Math.abs(moved.start - wanted) >= 1;
    // No further scroll would take away a fraction that is left at the very start.
    const isOffAtStart = view.isOwn && moved.start <= 0 && moved.start !== wanted;
    if (hasMissed || isOffAtStart) this.#mark = movedBy(this.#mark, moved.start - wanted);
    if (hasMissed) this.#goal = undefined;
    return moved;
  }
}

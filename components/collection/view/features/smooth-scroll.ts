// The browser's own smooth scroll aims at a fixed position, but a row's position is an estimate until the rows before it
// have been measured. So this animation aims again in every frame.
import type { ItemList } from '../../items/item-list.js';
import type { Mark } from '../../layout/row-layout.js';
import type { ScrollDriver } from '../row-window.js';
import type { View } from '../scroll-port.js';
import type { Align, markFor } from '../scroll-target.js';
import type { ViewContext } from './view-context.js';

/** A scroll passes through this many views at most, and skips the middle of a longer way. Nobody could read it. */
const MAX_VIEWS = 4;
/** The times in milliseconds for the shortest and the longest way. */
const [MIN_DURATION, MAX_DURATION] = [250, 550];
/** A slow frame counts as this many milliseconds, so that a busy page still shows a movement. */
const MAX_FRAME_TIME = 50;

export interface WindowState {
  readonly mark: Mark;
  /** A hidden list has no view. */
  readonly view: View | undefined;
  readonly items: ItemList;
  /** How often the list was asked to scroll. */
  readonly requests: number;
  /** How often something else has moved the view. */
  readonly moves: number;
}

interface Goal {
  index: number;
  /** `markFor` replaces `nearest` with the side from which the row comes into view. */
  align: Align;
}

const ease = (time: number): number => (1 - Math.cos(Math.PI * Math.min(time, 1))) / 2;

function isScrollKey(event: KeyboardEvent): boolean {
  const isInControl = (event.composedPath()[0] as Element).matches?.(':read-write, input, select');
  return /^(Arrow|Page|Home|End)/.test(event.key) && !event.defaultPrevented && !isInControl;
}

/** Setting the scroll position would end the user's own scroll before it shows, so this listens for the input. */
function abortOnInput(scroller: Element, controller: AbortController): void {
  const page = scroller.ownerDocument;
  const target = scroller === page.scrollingElement ? page : scroller;
  const options = { passive: true, signal: controller.signal };
  for (const type of ['wheel', 'touchmove']) target.addEventListener(type, () => controller.abort(), options);
  target.addEventListener('keydown', (event) => isScrollKey(event as KeyboardEvent) && controller.abort(), options);
}

class SmoothScroll {
  readonly #goal: Goal;
  readonly #context: ViewContext;
  readonly #driver: ScrollDriver;
  readonly #read: () => WindowState;
  readonly #markFor: typeof markFor;

  constructor(
    index: number,
    align: Align,
    context: ViewContext,
    driver: ScrollDriver,
    read: () => WindowState,
    markOf: typeof markFor,
  ) {
    this.#goal = { index, align };
    this.#context = context;
    this.#driver = driver;
    this.#read = read;
    this.#markFor = markOf;
  }

  async run(): Promise<void> {
    const page = this.#context.parts.host.ownerDocument;
    const frames = page.defaultView;
    const input = new AbortController();
    this.#driver.layOutNow();
    let state = this.#read();
    const distance = Math.abs(this.#wayFrom(state)?.left ?? 0);
    if (!frames || distance < 1 || frames.matchMedia('(prefers-reduced-motion: reduce)').matches) return this.#arrive();

    const duration = MIN_DURATION + (MAX_DURATION - MIN_DURATION) * Math.min(1, distance / this.#reachIn(state.view!));
    try {
      for (let time = 0, clock: number | undefined; time < 1 && state.view && !page.hidden;) {
        const [before, key] = [state, state.items.keyAt(this.#goal.index)];
        const { scroller } = state.view;
        const position = this.#positionOf(scroller);
        const now = await new Promise<number>((resolve) => frames.requestAnimationFrame(resolve));
        // The listeners come after the event that led to this scroll.
        if (clock === undefined) abortOnInput(scroller, input);
        state = this.#read();
        // A change in the page above the list also moves the view, but not the scroller.
        const isScrolled = state.moves !== before.moves && Math.abs(this.#positionOf(scroller) - position) >= 1;
        if (input.signal.aborted || isScrolled || state.requests !== before.requests) return;
        if (state.items !== before.items)
          this.#goal.index = state.items.locate([{ key, index: this.#goal.index }])[0] ?? this.#goal.index;

        const next = time + Math.min(clock === undefined ? 16 : now - clock, MAX_FRAME_TIME) / duration;
        this.#step(state, ease(time), ease(next));
        [time, clock] = [next, now];
        const { requests } = state;
        state = this.#read();
        // The step is one request. Any other comes from a listener of the list's events.
        if (state.requests > requests + 1) return;
      }
    } finally {
      input.abort();
    }
    return this.#arrive();
  }

  async #arrive(): Promise<void> {
    const { count } = this.#read().items;
    if (count > 0) await this.#driver.scrollTo(Math.min(this.#goal.index, count - 1), this.#goal.align);
  }

  #reachIn(view: View): number {
    return MAX_VIEWS * Math.max(1, view.size);
  }

  #positionOf(scroller: Element): number {
    return Math.abs(scroller[this.#context.direction.scroll]);
  }

  /** Returns the offset at which the row will end, and how far the view has yet to move. */
  #wayFrom({ mark, view, items }: WindowState): { offset: number; left: number } | undefined {
    if (!view || items.count === 0) return undefined;
    const { layout, stack, scrollbar, direction } = this.#context;
    const index = (this.#goal.index = Math.min(this.#goal.index, items.count - 1));
    const wanted = this.#markFor(this.#goal, stack.boxOf(index), mark, layout, view);
    if (wanted === mark) return undefined;

    // Near an end of the scroller, the row cannot get to where it is wanted.
    const { scroller } = view;
    const roomBefore = this.#positionOf(scroller) - view.start;
    const scrollRange = scroller[direction.scrollSize] - scroller[direction.clientSize];
    const roomAfter = scrollRange - roomBefore - (scrollbar.size - view.size);
    const least = view.size - roomAfter - layout.sizeBetween(index, items.count - 1) - layout.sizeToEnd();
    const offset = Math.min(Math.max(least, wanted.offset), layout.markOn(index, 0).scroll + roomBefore);
    return { offset, left: mark.offset + layout.sizeBetween(mark.index, index) - offset };
  }

  /** Moves the view on from one share of the way to another. */
  #step(state: WindowState, from: number, to: number): void {
    const way = this.#wayFrom(state);
    if (!way || from >= 1) return;
    const { mark, view } = state;
    const shown = Math.sign(way.left) * Math.min(Math.abs(way.left), this.#reachIn(view!) * (1 - from));
    const step = (shown * (to - from)) / (1 - from);
    const isSkipping = to >= 0.5 && Math.abs(way.left - shown) > view!.size;
    // In the second half, a small error of the estimate is made up for in the steps that remain.
    const catchUp = to >= 0.5 ? ((way.left - shown) * (to - from)) / (1 - from) : 0;
    if (isSkipping) this.#driver.scrollAndHold(this.#goal.index, way.offset + shown - step)();
    else this.#driver.scrollAndHold(mark.index, mark.offset - step - catchUp)();
  }
}

/** Resolves when the row is exactly in place, or when the user or another request has interrupted the scroll. */
export const scrollSmoothly = (...parts: ConstructorParameters<typeof SmoothScroll>): Promise<void> =>
  new SmoothScroll(...parts).run();

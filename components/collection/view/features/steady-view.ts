// What a list needs only once it has scrolled, or if it scrolls with something else.
import type { Mark } from '../../layout/row-layout.js';
import type { PlacedRow } from '../row-stack.js';
import type { View } from '../scroll-port.js';
import { CrossScroll } from './cross-scroll.js';
import { CutRows } from './cut-rows.js';
import { Glide } from './glide.js';
import { MoveWatcher } from './move-watcher.js';
import { ScrollMotion } from './scroll-motion.js';
import type { ViewContext } from './view-context.js';

export const steadyViewOf = (context: ViewContext): SteadyView => new SteadyView(context);

/** Passes each stage of a window's update on to the parts that keep its view steady. */
export class SteadyView {
  readonly motion: ScrollMotion;
  readonly glide: Glide;
  readonly #context: ViewContext;
  readonly #cutRows: CutRows;
  readonly #moves: MoveWatcher;
  readonly #cross: CrossScroll;
  #listening: { scroller: Element; stop: AbortController } | undefined;
  /** Where an outer scroller was when the list in it was hidden or removed, and where it was just after. */
  #left: { start: number; position: number } | undefined;
  #hasScrolled = false;
  /** This counts the updates, so that a frame which was requested by an earlier one does nothing. */
  #updates = 0;

  constructor(context: ViewContext) {
    this.#context = context;
    this.motion = new ScrollMotion(context.listener.scrolled);
    this.glide = new Glide(context, this.motion);
    this.#cutRows = new CutRows(context);
    this.#moves = new MoveWatcher(context);
    this.#cross = new CrossScroll(context);
  }

  noteItems(added: number, shift: number | undefined): void {
    this.#updates++;
    this.#cutRows.forget();
    this.glide.noteItems(added, shift);
  }

  /** Notes that the view has scrolled by `distance` since `last`, and returns how far the rows move. */
  follow(last: View, mark: Mark, distance: number): number {
    this.#hasScrolled = true;
    this.#cutRows.forget();
    this.motion.noteStep(distance);
    return this.glide.stepFor(last, mark, distance);
  }

  /**
   * Whether a list that is shown again in an outer scroller goes back to its place. It does unless the scroller was
   * moved in between, other than by the browser, which restores a position or keeps what follows the list still.
   */
  isReturning({ scroller, start }: View): boolean {
    if (!this.#left) return false;
    const moved = this.#positionOf(scroller) - this.#left.position;
    return Math.abs(moved) < 1 || moved > this.#context.scrollbar.size - 1 || Math.abs(start - this.#left.start) < 1;
  }

  /** Returns another mark, if a row other than the marked one has to stay still. */
  willRender(mark: Mark, isScrollOnly: boolean): Mark | undefined {
    if (isScrollOnly) return void this.#cross.update();
    this.#cross.narrow();
    return this.#cutRows.markFor(mark);
  }

  didRender(view: View, visible: readonly PlacedRow[], mark: Mark, isScrollOnly: boolean): void {
    if (!this.#listening) this.#cross.restore();
    if (!isScrollOnly) this.#cross.update();
    this.#listen(view.scroller);
    this.#left = undefined;
    const update = ++this.#updates;
    const watch = (): void => {
      if (update !== this.#updates) return;
      this.#cutRows.note(visible, view, mark);
      this.#moves.watch(view);
    };
    const isMoving = isScrollOnly && this.#hasScrolled;
    this.#hasScrolled = false;
    if (!isMoving) return watch();
    // To keep scrolling fast, watching waits for a frame with no scroll. The first callback runs in the present frame.
    this.#moves.stop();
    const frames = this.#context.parts.host.ownerDocument.defaultView;
    frames?.requestAnimationFrame(() => frames.requestAnimationFrame(watch));
  }

  /** `view` is the last one, if the list showed in it. */
  stop(view: View | undefined): void {
    if (view && !view.isOwn && view.start > 0)
      this.#left = { start: view.start, position: this.#positionOf(view.scroller) };
    this.#updates++;
    this.#listening?.stop.abort();
    this.#listening = undefined;
    this.motion.end();
    this.#moves.stop();
    this.#cutRows.forget();
    this.#cross.narrow();
  }

  #positionOf(scroller: Element): number {
    return Math.abs(scroller[this.#context.direction.scroll]);
  }

  #listen(scroller: Element): void {
    if (scroller === this.#listening?.scroller) return;
    const page = scroller.ownerDocument;
    this.#listening?.stop.abort();
    this.#listening = { scroller, stop: new AbortController() };
    const { signal } = this.#listening.stop;
    this.motion.listen(this.#context.parts.host, scroller === page.scrollingElement ? page : scroller, signal);
  }
}

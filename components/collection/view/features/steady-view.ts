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

/** A scroll that goes on for more frames than this is watched only once it has ended. */
const MAX_CHECKED_FRAMES = 4;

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
  /** What the last update showed, until it is watched. */
  #unwatched: { view: View; visible: readonly PlacedRow[]; mark: Mark } | undefined;
  #isFrameRequested = false;
  #checkedFrames = 0;

  constructor(context: ViewContext) {
    this.#context = context;
    this.motion = new ScrollMotion(context.listener.scrolled);
    this.glide = new Glide(context, this.motion);
    this.#cutRows = new CutRows(context);
    this.#moves = new MoveWatcher(context);
    this.#cross = new CrossScroll(context);
  }

  noteItems(added: number, shift: number | undefined): void {
    this.#unwatched = undefined;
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
    this.#unwatched = { view, visible, mark };
    if (!isScrollOnly || !this.#hasScrolled) return this.#watch();
    // To keep scrolling fast, watching waits for a frame with no scroll.
    this.#moves.stop();
    if (!this.#isFrameRequested) this.#requestFrame();
  }

  /** `view` is the last one, if the list showed in it. */
  stop(view: View | undefined): void {
    if (view && !view.isOwn && view.start > 0)
      this.#left = { start: view.start, position: this.#positionOf(view.scroller) };
    this.#unwatched = undefined;
    // A frame that was requested from a window that has closed never comes.
    this.#isFrameRequested = false;
    this.#listening?.stop.abort();
    this.#listening = undefined;
    this.motion.end();
    this.#moves.stop();
    this.#cutRows.forget();
    this.#cross.narrow();
  }

  #requestFrame(): void {
    if (this.#checkedFrames++ >= MAX_CHECKED_FRAMES) return;
    this.#isFrameRequested = true;
    this.#context.parts.host.ownerDocument.defaultView?.requestAnimationFrame(this.#onFrame);
  }

  readonly #onFrame = (): void => {
    this.#isFrameRequested = false;
    if (!this.#hasScrolled) return this.#watch();
    this.#hasScrolled = false;
    this.#requestFrame();
  };

  #watch(): void {
    const shown = this.#unwatched;
    this.#unwatched = undefined;
    this.#hasScrolled = false;
    this.#checkedFrames = 0;
    if (!shown) return;
    this.#cutRows.note(shown.visible, shown.view, shown.mark);
    this.#moves.watch(shown.view);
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

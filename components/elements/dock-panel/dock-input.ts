import type { ReactiveElement } from 'lit';
import { DragController, type Gesture, type Grab } from '../../input/drag.js';
import { ARROWS, KEY_STEP, hasCommandKey, isTaken } from '../../input/keys.js';
import { type Point, centreOf } from '../../dom/local-space.js';
import type { DockEdits } from './dock-edits.js';
import { type DockAction, type Motion, carrying, growthBy, splitting, stretching } from './dock-gestures.js';
import type { Pane } from './panes.js';
import { dockedSize } from './splitters.js';
import { sizeAlong } from './model/tracks.js';
import { isElement } from '../../dom/tree.js';

/** Pixels that a docked window's title is dragged before it floats. */
const TEAR_OFF = 12;

export const headingOf = ({ frame }: Pane): HTMLElement | undefined =>
  frame?.parts.title.firstElementChild as HTMLElement | undefined;

const splitterCursor = ({ dock }: Pane): string => (sizeAlong(dock) === 'width' ? 'col-resize' : 'row-resize');

export interface Reports {
  edited(pane: Pane, action: DockAction): void;
  /** It is moved or resized, but may yet be put back. */
  stepped(pane: Pane, action: DockAction): void;
  cancelled(pane: Pane): void;
}

/** Moves and resizes by pointer and by keyboard. */
export class DockInput {
  readonly #edits: DockEdits;
  readonly #reports: Reports;
  readonly #drag: DragController;
  /** `follows` is set where no button is held, and the arrows work too. */
  #held: { child: HTMLElement; follows?: 'move' | 'resize' } | undefined;

  constructor(host: ReactiveElement, edits: DockEdits, reports: Reports) {
    this.#edits = edits;
    this.#reports = reports;
    this.#drag = new DragController(host, (press) => this.#grabAt(press));
    this.#drag.enable(true);
    // In the shadow tree, as the host hears nothing of the focus moving between a splitter and a window.
    const { grid } = edits.layout;
    grid.addEventListener('keydown', (event) => this.#onKeyDown(event));
    grid.addEventListener('focusout', () => this.#held?.follows && this.cancel());
    grid.addEventListener('dblclick', (event) => {
      const pane = this.#paneOf(event);
      if (event.target === pane?.cell.splitter) this.#edit(pane, 'resize', () => this.#reset(pane));
    });
  }

  cancel(): void {
    this.#drag.cancel();
  }

  /** Lets go of a child that has left, or no longer shows. */
  refresh(): void {
    const { layout } = this.#edits;
    const child = this.#held?.child;
    if (child && (child.parentNode !== layout.host || !layout.paneOf(child))) this.cancel();
  }

  /** Starts what a drag would do, for someone who cannot hold a button down. */
  follow(pane: Pane, follows: 'move' | 'resize'): void {
    const edits = this.#edits;
    const centre = (element: Element): Point => centreOf(element.getBoundingClientRect());
    const { right: x, bottom: y } = pane.cell.element.getBoundingClientRect();
    const start = (now: Pane): Motion => {
      if (follows === 'move') return carrying(edits, now, centre(now.frame!.parts.title));
      if (now.placement.floating) return stretching(edits, now, { x, y }, { x: 1, y: 1 });
      return splitting(edits, now, centre(now.cell.splitter));
    };
    this.cancel();
    headingOf(pane)!.focus({ preventScroll: true });
    const gesture = this.#begin(pane.child, start);
    const cursor = follows === 'move' ? 'move' : pane.placement.floating ? 'se-resize' : splitterCursor(pane);
    if (!gesture) return;
    this.#drag.follow(gesture, cursor);
    this.#held = { child: pane.child, follows };
  }

  #paneOf(event: Event): Pane | undefined {
    const path = event.composedPath();
    return this.#edits.layout.panes.find(({ cell }) => path.includes(cell.element));
  }

  #grabAt(press: PointerEvent): Grab | undefined {
    const edits = this.#edits;
    const pane = this.#paneOf(press);
    const [target] = press.composedPath();
    if (!pane || !isElement(target)) return undefined;
    const grab = (cursor: string, focuses: HTMLElement | undefined, start: (now: Pane, at: Point) => Motion): Grab => {
      return { cursor, focuses, isHandle: true, start: (at) => this.#begin(pane.child, (now) => start(now, at)) };
    };
    if (target === pane.cell.splitter)
      return grab(splitterCursor(pane), pane.cell.splitter, (now, at) => splitting(edits, now, at));
    if (target.parentNode === pane.cell.edges) {
      const has = (edge: string): number => Number(target.classList.contains(edge));
      const way = { x: has('e') - has('w'), y: has('s') - has('n') };
      return grab((target as HTMLElement).style.cursor, undefined, (now, at) => stretching(edits, now, at, way));
    }
    if (target !== pane.frame?.parts.title && target !== headingOf(pane)) return undefined;
    const focuses = pane.child.matches(':focus-within') ? undefined : headingOf(pane);
    const slip = pane.placement.floating ? undefined : TEAR_OFF;
    return { ...grab('grabbing', focuses, (now, at) => carrying(edits, now, at)), slip };
  }

  #begin(child: HTMLElement, start: (pane: Pane) => Motion): Gesture | undefined {
    const edits = this.#edits;
    const { layout } = edits;
    edits.prepare();
    const first = layout.paneOf(child);
    if (!first) return undefined;
    const [undo, before] = [layout.placements.remember(child), this.#stateOf(child)];
    const motion = start(first);
    const end = (isDrop: boolean): void => {
      const pane = layout.paneOf(child);
      this.#held = undefined;
      edits.preview(undefined);
      if (isDrop && pane) {
        const action = motion.finish(pane);
        if (this.#stateOf(child) !== before) this.#reports.edited(layout.paneOf(child) ?? pane, action);
        return;
      }
      undo();
      edits.layOut();
      this.#reports.cancelled(first);
    };
    this.#held = { child };
    return {
      move: (pointer) => layout.paneOf(child) && motion.move(layout.paneOf(child)!, pointer),
      drop: () => end(true),
      cancel: () => end(false),
    };
  }

  #stateOf(child: HTMLElement): string {
    return JSON.stringify(this.#edits.layout.placements.of(child));
  }

  #reset({ child }: Pane): void {
    this.#edits.change(child, { size: undefined });
  }

  /** An edit that is complete in one step. */
  #edit({ child }: Pane, action: DockAction, apply: (pane: Pane) => void): void {
    const { layout } = this.#edits;
    this.#edits.prepare();
    const [pane, before] = [layout.paneOf(child), this.#stateOf(child)];
    if (!pane) return;
    apply(pane);
    const report = this.#held ? 'stepped' : 'edited';
    if (this.#stateOf(child) !== before) this.#reports[report](layout.paneOf(child) ?? pane, action);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const pane = this.#paneOf(event);
    const follows = this.#held?.follows;
    if (!pane || isTaken(event) || hasCommandKey(event) || event.altKey || (this.#held && !follows)) return;
    const [target] = event.composedPath();
    const { key } = event;
    const arrow = ARROWS[key];
    const step = arrow && { x: arrow.x * KEY_STEP, y: arrow.y * KEY_STEP };
    const isOnSplitter = target === pane.cell.splitter;
    const floats = pane.placement.floating;
    if (!isOnSplitter && !(target === headingOf(pane) && (floats || follows))) return;

    if (follows && (key === 'Enter' || key === ' ')) this.#drag.drop();
    else if (step && floats) this.#nudge(pane, step, follows ? follows === 'resize' : event.shiftKey);
    else if (step && growthBy(pane, step)) this.#split(pane, growthBy(pane, step));
    else if (isOnSplitter && /^(Home|End)$/.test(key)) this.#split(pane, key === 'Home' ? -Infinity : Infinity);
    else if (isOnSplitter && key === 'Enter') this.#edit(pane, 'resize', () => this.#reset(pane));
    else return;
    event.preventDefault();
  }

  #split(pane: Pane, growth: number): void {
    this.#edit(pane, 'resize', (now) => this.#edits.sizeTo(now, dockedSize(now) + growth));
  }

  #nudge(pane: Pane, step: Point, resizes: boolean): void {
    const edits = this.#edits;
    this.#edit(pane, resizes ? 'resize' : 'move', (now) => {
      const box = edits.layout.boxOf(now);
      if (resizes) edits.stretch(now, box, { x: Math.abs(Math.sign(step.x)), y: Math.abs(Math.sign(step.y)) }, step);
      else edits.moveTo(now, { x: box.x + step.x, y: box.y + step.y });
    });
  }
}

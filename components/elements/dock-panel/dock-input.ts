import type { ReactiveElement } from 'lit';
import { DragController, type Gesture, type DragSource } from '../../input/drag.js';
import { ARROWS, KEY_STEP, hasCommandKey, isKeyHandled } from '../../input/keys.js';
import { clientRectOf } from '../../dom/client-rect.js';
import { type Point, centreOf, distanceToBox } from '../../dom/local-space.js';
import type { DockEdits } from './dock-edits.js';
import { type DockAction, type Motion, moveMotion, growthBy, splitterMotion, resizeMotion } from './dock-gestures.js';
import { type Pane, headingOf } from './panes.js';
import { dockedSize } from './splitters.js';
import { sizeAlong } from './model/tracks.js';
import { isElement } from '../../dom/tree.js';

/** A docked window starts to float when its title has been dragged this many pixels. */
const UNDOCK_DISTANCE = 12;

const splitterCursor = ({ dock }: Pane): string => (sizeAlong(dock) === 'width' ? 'col-resize' : 'row-resize');

export interface Reports {
  edited(pane: Pane, action: DockAction): void;
  /** Reports one step of a move or resize that the user can still cancel. */
  stepped(pane: Pane, action: DockAction): void;
  cancelled(pane: Pane): void;
}

/** Lets the user move and resize children, by pointer and by keyboard. */
export class DockInput {
  readonly #edits: DockEdits;
  readonly #reports: Reports;
  readonly #drag: DragController;
  /**
   * The child that is being moved or resized. `followMode` is set if no button is held, and then the arrow keys work
   * too.
   */
  #active: { child: HTMLElement; followMode?: 'move' | 'resize' } | undefined;

  constructor(host: ReactiveElement, edits: DockEdits, reports: Reports) {
    this.#edits = edits;
    this.#reports = reports;
    this.#drag = new DragController(host, (press) => this.#grabAt(press));
    this.#drag.enable(true);
    // Listen inside the shadow tree, because the host gets no event when the focus moves between a splitter and a
    // window.
    const { grid } = edits.layout;
    grid.addEventListener('keydown', (event) => this.#onKeyDown(event));
    grid.addEventListener('focusout', () => this.#active?.followMode && this.cancel());
    grid.addEventListener('dblclick', (event) => {
      const pane = this.#paneOf(event);
      if (event.target === pane?.cell.splitter) this.#edit(pane, 'resize', () => this.#reset(pane));
    });
  }

  cancel(): void {
    this.#drag.cancel();
  }

  /** Cancels the drag if its child has been removed or hidden. */
  refresh(): void {
    const { layout } = this.#edits;
    const child = this.#active?.child;
    if (child && (child.parentNode !== layout.host || !layout.paneOf(child))) this.cancel();
  }

  /** Starts a move or resize that follows the pointer, for a user who cannot hold a button down. */
  follow(pane: Pane, followMode: 'move' | 'resize'): void {
    const edits = this.#edits;
    const centre = (element: Element): Point => centreOf(clientRectOf(element));
    const { right: x, bottom: y } = clientRectOf(pane.cell.element);
    const start = (now: Pane): Motion => {
      if (followMode === 'move') return moveMotion(edits, now, centre(now.frame!.parts.title));
      if (now.placement.floating) return resizeMotion(edits, now, { x, y }, { x: 1, y: 1 });
      return splitterMotion(edits, now, centre(now.cell.splitter));
    };
    this.cancel();
    headingOf(pane)!.focus({ preventScroll: true });
    const gesture = this.#begin(pane.child, start);
    const cursor = followMode === 'move' ? 'move' : pane.placement.floating ? 'se-resize' : splitterCursor(pane);
    if (!gesture) return;
    this.#drag.follow(gesture, cursor);
    this.#active = { child: pane.child, followMode };
  }

  #paneOf(event: Event): Pane | undefined {
    const path = event.composedPath();
    return this.#edits.layout.panes.find(({ cell }) => path.includes(cell.element));
  }

  #grabAt(press: PointerEvent): DragSource | undefined {
    const edits = this.#edits;
    const pane = this.#paneOf(press);
    const [target] = press.composedPath();
    if (!pane || !isElement(target)) return undefined;
    const grab = (
      cursor: string,
      focuses: HTMLElement | undefined,
      start: (now: Pane, at: Point) => Motion,
    ): DragSource => {
      return { cursor, focuses, isHandle: true, start: (at) => this.#begin(pane.child, (now) => start(now, at)) };
    };
    if (target === pane.cell.splitter)
      return grab(splitterCursor(pane), pane.cell.splitter, (now, at) => splitterMotion(edits, now, at));
    const isOnEdge = target.parentNode === pane.cell.edges;
    const title = pane.frame?.parts.title;
    // The edges overlap the title bar, and a finger cannot aim at what they leave of it.
    const isOnTitle = isOnEdge
      ? press.pointerType === 'touch' && !!title && distanceToBox(press, clientRectOf(title)) === 0
      : target === title || target === headingOf(pane);
    if (isOnEdge && !isOnTitle) {
      const has = (edge: string): number => Number(target.classList.contains(edge));
      const direction = { x: has('e') - has('w'), y: has('s') - has('n') };
      return grab((target as HTMLElement).style.cursor, undefined, (now, at) =>
        resizeMotion(edits, now, at, direction),
      );
    }
    if (!isOnTitle) return undefined;
    const focuses = pane.child.matches(':focus-within') ? undefined : headingOf(pane);
    const threshold = pane.placement.floating ? undefined : UNDOCK_DISTANCE;
    return { ...grab('grabbing', focuses, (now, at) => moveMotion(edits, now, at)), threshold };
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
      this.#active = undefined;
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
    this.#active = { child };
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

  /** Makes an edit that has only one step, and reports it if it changed anything. */
  #edit({ child }: Pane, action: DockAction, apply: (pane: Pane) => void): void {
    const { layout } = this.#edits;
    this.#edits.prepare();
    const [pane, before] = [layout.paneOf(child), this.#stateOf(child)];
    if (!pane) return;
    apply(pane);
    const report = this.#active ? 'stepped' : 'edited';
    if (this.#stateOf(child) !== before) this.#reports[report](layout.paneOf(child) ?? pane, action);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const pane = this.#paneOf(event);
    const followMode = this.#active?.followMode;
    if (!pane || isKeyHandled(event) || hasCommandKey(event) || event.altKey || (this.#active && !followMode)) return;
    const [target] = event.composedPath();
    const { key } = event;
    const arrow = ARROWS[key];
    const step = arrow && { x: arrow.x * KEY_STEP, y: arrow.y * KEY_STEP };
    const isOnSplitter = target === pane.cell.splitter;
    const floats = pane.placement.floating;
    if (!isOnSplitter && !(target === headingOf(pane) && (floats || followMode))) return;

    if (followMode && (key === 'Enter' || key === ' ')) this.#drag.drop();
    else if (step && floats) this.#stepFloating(pane, step, followMode ? followMode === 'resize' : event.shiftKey);
    else if (step && growthBy(pane, step)) this.#moveSplitter(pane, growthBy(pane, step));
    else if (isOnSplitter && /^(Home|End)$/.test(key)) this.#moveSplitter(pane, key === 'Home' ? -Infinity : Infinity);
    else if (isOnSplitter && key === 'Enter') this.#edit(pane, 'resize', () => this.#reset(pane));
    else return;
    event.preventDefault();
  }

  #moveSplitter(pane: Pane, growth: number): void {
    this.#edit(pane, 'resize', (now) => this.#edits.sizeTo(now, dockedSize(now) + growth));
  }

  #stepFloating(pane: Pane, step: Point, resizes: boolean): void {
    const edits = this.#edits;
    this.#edit(pane, resizes ? 'resize' : 'move', (now) => {
      const box = edits.layout.boxOf(now);
      if (resizes)
        edits.resizeFloating(now, box, { x: Math.abs(Math.sign(step.x)), y: Math.abs(Math.sign(step.y)) }, step);
      else edits.moveTo(now, { x: box.x + step.x, y: box.y + step.y });
    });
  }
}

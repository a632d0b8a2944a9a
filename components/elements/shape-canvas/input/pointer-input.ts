import type { DragSource } from '../../../input/drag.js';
import { hasCommandKey } from '../../../input/keys.js';
import { clientRectOf } from '../../../dom/client-rect.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import { listenToPinch, wheelPixels, wheelZoom } from '../../../input/zoom-input.js';
import { distanceBetween } from '../model/matrix.js';
import type { CanvasContext } from '../context.js';
import { type Handle, handleOf } from '../view/overlay.js';
import { Gestures } from './gestures.js';
import { contentOf } from './pan.js';
import { type Target, originalShapeOf } from './targets.js';
import type { ToolState } from './tools.js';

export interface Stage {
  readonly element: HTMLElement;
  /** Returns the shape that an element represents in the accessibility tree. */
  targetOf(element: Element): Target | undefined;
  cancelDrag(): void;
}

interface Pressed {
  readonly handle: Handle | undefined;
  readonly target: Target | undefined;
}

const MIDDLE_BUTTON = 1;

export class PointerInput {
  readonly #context: CanvasContext;
  readonly #toolState: ToolState;
  readonly #stage: Stage;
  readonly #gestures: Gestures;
  /** What the last press was on. It is stored, because the overlay may be rendered again before the click. */
  #pressed: Pressed | undefined;
  /** What the first click of a double click was on. That click can bring up a handle under the second one. */
  #firstClicked: Pressed | undefined;

  constructor(host: HTMLElement, context: CanvasContext, toolState: ToolState, stage: Stage) {
    this.#context = context;
    this.#toolState = toolState;
    this.#stage = stage;
    this.#gestures = new Gestures(context, toolState);
    const { element } = stage;
    element.addEventListener('click', (event) => this.#onClick(event));
    element.addEventListener('dblclick', () => this.#onDoubleClick());
    element.addEventListener('pointermove', (event) => this.#onHover(event));
    element.addEventListener('pointerdown', (event) => event.isPrimary || stage.cancelDrag());
    host.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    listenToPinch(
      element,
      () => true,
      (factor, about, to) => context.camera.zoomBy(factor, context.toLocal(about), context.toLocal(to)),
    );
  }

  grabAt(press: PointerEvent): DragSource | undefined {
    const { element } = this.#stage;
    const path = press.composedPath();
    if (!path.includes(element)) return undefined;
    const [{ editor, tool }, gestures] = [this.#context, this.#gestures];
    element.classList.add('pointed');
    element.focus({ preventScroll: true });
    const point = gestures.toCanvas(press);
    const { handle, target } = (this.#pressed = {
      handle: handleOf(path[0] as Element),
      target: this.#targetAt(path[0] as Element, press),
    });
    const grab = (cursor: string, start: DragSource['start']): DragSource => ({ cursor, isHandle: true, start });

    if (tool() === 'pan' || press.button === MIDDLE_BUTTON) return grab('grabbing', () => gestures.pan(press));
    if (tool() !== 'select') return grab('crosshair', () => gestures.draw(point));
    if (handle)
      return grab(getComputedStyle(path[0] as Element).cursor, () => {
        if (editor.unlockedSelection.length === 0) return undefined;
        if (handle.kind === 'scale') return gestures.scale(point, handle.side);
        return handle.kind === 'rotate'
          ? gestures.rotate(point)
          : gestures.vertex(point, handle.index, handle.kind === 'middle');
      });
    if (!target || editor.scene.isLocked(target.entry))
      return grab('default', () => gestures.marquee(point, press.shiftKey));
    return grab('move', () => {
      if (!editor.selection.includes(target.entry)) this.#select(target, press.shiftKey);
      return editor.unlockedSelection.length > 0 ? gestures.move(point) : undefined;
    });
  }

  /**
   * Test tools and voice control click the exact centre of an option's box. That counts as a click on its shape, even
   * if the shape is hollow or covered there.
   */
  #targetAt(element: Element, client: Point): Target | undefined {
    const named = this.#stage.targetOf(element);
    if (named && distanceBetween(centreOf(clientRectOf(element)), client) < 1.5) return named;
    return this.#toolState.targets.at(this.#gestures.toCanvas(client));
  }

  #select(target: Target | undefined, toggles: boolean): void {
    const { editor } = this.#context;
    this.#toolState.vertices.choose(undefined);
    if (target && toggles) editor.toggle(target.entry.copy.id);
    else if (!toggles) editor.select(target ? [target.entry.copy.id] : []);
    this.#toolState.targets.current = target;
  }

  #onClick(event: MouseEvent): void {
    const { sketch, vertices } = this.#toolState;
    // A click from a screen reader has no press before it.
    const named = event.detail === 0 ? this.#stage.targetOf(event.target as Element) : undefined;
    const { handle, target } = named ? { handle: undefined, target: named } : (this.#pressed ?? {});
    if (event.detail < 2) this.#firstClicked = this.#pressed;
    else if (handle) return;
    if (sketch.type && !named) {
      sketch.movePen(this.#gestures.toCanvas(event), event.shiftKey);
      // The second click of a double click must not start a new shape after the first click has finished one.
      if (event.detail < 2 || sketch.points.length > 0) sketch.setPoint();
    } else if (handle?.kind === 'vertex') vertices.choose(handle.index);
    else if (handle?.kind === 'middle' && vertices.path) vertices.insertAfter(handle.index);
    else if (!handle) {
      const toggles = event.shiftKey || hasCommandKey(event);
      this.#select(target, toggles);
      if (target && !toggles && !this.#context.isEditable()) this.#context.activate(originalShapeOf(target));
    }
  }

  #onDoubleClick(): void {
    const { handle, target } = this.#firstClicked ?? {};
    if (this.#context.tool() !== 'select') return;
    if (handle?.kind === 'vertex' && this.#toolState.vertices.path) this.#toolState.vertices.remove(handle.index);
    else if (target && !handle) this.#context.activate(originalShapeOf(target));
  }

  #onHover(event: PointerEvent): void {
    if (event.buttons) return;
    const { sketch, targets } = this.#toolState;
    const { editor, tool, isEditable } = this.#context;
    const point = this.#gestures.toCanvas(event);
    if (sketch.type && sketch.points.length > 0) sketch.movePen(point, event.shiftKey);
    const target = sketch.type ? undefined : targets.at(point);
    const isMovable = target && tool() === 'select' && !editor.scene.isLocked(target.entry);
    this.#stage.element.dataset.over = isMovable ? 'movable' : target && !isEditable() ? 'shape' : '';
  }

  #onWheel(event: WheelEvent): void {
    const { camera, toLocal } = this.#context;
    const { x, y } = wheelPixels(event);
    if (event.defaultPrevented) return;
    if (hasCommandKey(event)) {
      camera.zoomBy(wheelZoom(y), toLocal(event));
      return event.preventDefault();
    }
    if (!event.composedPath().includes(this.#stage.element)) return;

    // If the view cannot move any further, the wheel scrolls the page.
    if (camera.scrollBy(event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y }, contentOf(this.#context)))
      event.preventDefault();
  }
}

import type { Grab } from '../../../input/drag.js';
import { hasCommandKey } from '../../../input/keys.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import { listenToPinch, wheelPixels, wheelZoom } from '../../../input/zoom-input.js';
import { distanceBetween } from '../model/matrix.js';
import type { Parts } from '../parts.js';
import { type Handle, handleOf } from '../view/overlay.js';
import { Gestures } from './gestures.js';
import { contentOf } from './pan.js';
import { type Target, shapeOf } from './targets.js';
import type { Tools } from './tools.js';

export interface Stage {
  readonly element: HTMLElement;
  /** The shape that an element stands for in the accessibility tree. */
  targetOf(element: Element): Target | undefined;
  cancelDrag(): void;
}

interface Pressed {
  readonly handle: Handle | undefined;
  readonly target: Target | undefined;
}

const MIDDLE_BUTTON = 1;

export class PointerInput {
  readonly #parts: Parts;
  readonly #tools: Tools;
  readonly #stage: Stage;
  readonly #gestures: Gestures;
  /** What the last press was on. By the time of its click, the overlay may have been drawn again. */
  #pressed: Pressed | undefined;
  /** The first click of a double one may bring a handle under the pointer, which the second does not mean. */
  #firstClicked: Pressed | undefined;

  constructor(host: HTMLElement, parts: Parts, tools: Tools, stage: Stage) {
    this.#parts = parts;
    this.#tools = tools;
    this.#stage = stage;
    this.#gestures = new Gestures(parts, tools);
    const { element } = stage;
    element.addEventListener('click', (event) => this.#onClick(event));
    element.addEventListener('dblclick', () => this.#onDoubleClick());
    element.addEventListener('pointermove', (event) => this.#onHover(event));
    element.addEventListener('pointerdown', (event) => event.isPrimary || stage.cancelDrag());
    host.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    listenToPinch(
      element,
      () => true,
      (factor, about, to) => parts.camera.zoomBy(factor, parts.toLocal(about), parts.toLocal(to)),
    );
  }

  grabAt(press: PointerEvent): Grab | undefined {
    const { element } = this.#stage;
    const path = press.composedPath();
    if (!path.includes(element)) return undefined;
    const [{ editor, tool }, gestures] = [this.#parts, this.#gestures];
    element.classList.add('pointed');
    element.focus({ preventScroll: true });
    const point = gestures.toCanvas(press);
    const { handle, target } = (this.#pressed = {
      handle: handleOf(path[0] as Element),
      target: this.#targetAt(path[0] as Element, press),
    });
    const grab = (cursor: string, start: Grab['start']): Grab => ({ cursor, isHandle: true, start });

    if (tool() === 'pan' || press.button === MIDDLE_BUTTON) return grab('grabbing', () => gestures.pan(press));
    if (tool() !== 'select') return grab('crosshair', () => gestures.draw(point));
    if (handle)
      return grab(getComputedStyle(path[0] as Element).cursor, () => {
        if (editor.chosen.length === 0) return undefined;
        if (handle.kind === 'scale') return gestures.scale(point, handle.side);
        return handle.kind === 'rotate'
          ? gestures.rotate(point)
          : gestures.vertex(point, handle.index, handle.kind === 'middle');
      });
    if (!target || editor.scene.isLocked(target.entry))
      return grab('default', () => gestures.marquee(point, press.shiftKey));
    return grab('move', () => {
      if (!editor.selection.includes(target.entry)) this.#select(target, press.shiftKey);
      return editor.chosen.length > 0 ? gestures.move(point) : undefined;
    });
  }

  /** Test tools and voice control click the middle of a box, where a hollow or covered shape is not. */
  #targetAt(element: Element, client: Point): Target | undefined {
    const named = this.#stage.targetOf(element);
    if (named && distanceBetween(centreOf(element.getBoundingClientRect()), client) < 1.5) return named;
    return this.#tools.targets.at(this.#gestures.toCanvas(client));
  }

  #select(target: Target | undefined, toggles: boolean): void {
    const { editor } = this.#parts;
    this.#tools.vertices.choose(undefined);
    if (target && toggles) editor.toggle(target.entry.copy.id);
    else if (!toggles) editor.select(target ? [target.entry.copy.id] : []);
    this.#tools.targets.current = target;
  }

  #onClick(event: MouseEvent): void {
    const { sketch, vertices } = this.#tools;
    // A screen reader's click comes with no press.
    const named = event.detail === 0 ? this.#stage.targetOf(event.target as Element) : undefined;
    const { handle, target } = named ? { handle: undefined, target: named } : (this.#pressed ?? {});
    if (event.detail < 2) this.#firstClicked = this.#pressed;
    else if (handle) return;
    if (sketch.type && !named) {
      sketch.movePen(this.#gestures.toCanvas(event), event.shiftKey);
      // The second click of a double one has nothing to add to a shape that the first has finished.
      if (event.detail < 2 || sketch.points.length > 0) sketch.setPoint();
    } else if (handle?.kind === 'vertex') vertices.choose(handle.index);
    else if (handle?.kind === 'middle' && vertices.path) vertices.insertAfter(handle.index);
    else if (!handle) {
      const toggles = event.shiftKey || hasCommandKey(event);
      this.#select(target, toggles);
      if (target && !toggles && !this.#parts.isEditable()) this.#parts.activate(shapeOf(target));
    }
  }

  #onDoubleClick(): void {
    const { handle, target } = this.#firstClicked ?? {};
    if (this.#parts.tool() !== 'select') return;
    if (handle?.kind === 'vertex' && this.#tools.vertices.path) this.#tools.vertices.remove(handle.index);
    else if (target && !handle) this.#parts.activate(shapeOf(target));
  }

  #onHover(event: PointerEvent): void {
    if (event.buttons) return;
    const { sketch, targets } = this.#tools;
    const { editor, tool, isEditable } = this.#parts;
    const point = this.#gestures.toCanvas(event);
    if (sketch.type && sketch.points.length > 0) sketch.movePen(point, event.shiftKey);
    const target = sketch.type ? undefined : targets.at(point);
    const isMovable = target && tool() === 'select' && !editor.scene.isLocked(target.entry);
    this.#stage.element.dataset.over = isMovable ? 'movable' : target && !isEditable() ? 'shape' : '';
  }

  #onWheel(event: WheelEvent): void {
    const { camera, toLocal } = this.#parts;
    const { x, y } = wheelPixels(event);
    if (event.defaultPrevented) return;
    if (hasCommandKey(event)) {
      camera.zoomBy(wheelZoom(y), toLocal(event));
      return event.preventDefault();
    }
    if (!event.composedPath().includes(this.#stage.element)) return;

    // With nothing more to show, the page scrolls.
    if (camera.scrollBy(event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y }, contentOf(this.#parts)))
      event.preventDefault();
  }
}

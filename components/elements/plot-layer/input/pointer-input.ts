// Handles the pointer: hovering shows the read-out, and the wheel, a drag or a pinch zooms and pans.
import type { DragSource } from '../../../input/drag.js';
import { hasCommandKey } from '../../../input/keys.js';
import type { Point } from '../../../dom/local-space.js';
import { listenToPinch, wheelPixels, wheelZoom } from '../../../input/zoom-input.js';
import type { PlotContext } from '../context.js';

export class PointerInput {
  readonly #context: PlotContext;
  readonly #stage: HTMLElement;

  constructor(context: PlotContext, stage: HTMLElement) {
    this.#context = context;
    this.#stage = stage;
    const follow = (event: PointerEvent): void => this.#follow(context.toLocal(event));
    stage.addEventListener('pointermove', follow);
    stage.addEventListener('pointerdown', follow);
    // The read-out stays after a finger lifts, because the finger was covering it.
    stage.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || this.#follow(undefined));
    stage.addEventListener('pointercancel', () => this.#follow(undefined));
    stage.addEventListener('dblclick', () => context.isZoomable() && context.fit());
    listenToPinch(stage, context.isZoomable, (factor, about, to) =>
      context.move(factor, context.toLocal(about), context.toLocal(to)),
    );
  }

  /** Listens only while zooming is enabled, because a wheel listener that is not passive delays scrolling. */
  listenToWheel(isOn: boolean): void {
    if (isOn) this.#stage.addEventListener('wheel', this.#onWheel, { passive: false });
    else this.#stage.removeEventListener('wheel', this.#onWheel);
  }

  grabAt(press: PointerEvent): DragSource | undefined {
    const { viewport, toLocal, move } = this.#context;
    if (press.composedPath()[0] !== this.#stage || !viewport.canPan) return undefined;
    const start = toLocal(press);
    let last = start;
    const panTo = (point: Point): void => {
      move(1, last, point);
      last = point;
    };
    return {
      cursor: 'grabbing',
      isHandle: true,
      focuses: this.#stage,
      start: () => ({ move: (pointer) => panTo(toLocal(pointer)), drop() {}, cancel: () => panTo(start) }),
    };
  }

  #follow(point: Point | undefined): void {
    this.#context.cursor.follow(point);
    this.#context.showCursor();
  }

  readonly #onWheel = (event: WheelEvent): void => {
    const { x, y } = wheelPixels(event);
    const point = this.#context.toLocal(event);
    const sideways = event.shiftKey ? x || y : Math.abs(x) > Math.abs(y) ? x : 0;
    const hasMoved = sideways
      ? this.#context.move(1, point, { x: point.x - sideways, y: point.y })
      : this.#context.move(wheelZoom(y), point);
    // If the view did not change, the wheel scrolls the page.
    if (hasMoved || hasCommandKey(event)) event.preventDefault();
  };
}

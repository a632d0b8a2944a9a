// The pointer reads values out, and zooms and pans by wheel, drag and pinch.
import type { Grab } from '../../../input/drag.js';
import { hasCommandKey } from '../../../input/keys.js';
import type { Point } from '../../../dom/local-space.js';
import { listenToPinch, wheelPixels, wheelZoom } from '../../../input/zoom-input.js';
import type { Parts } from '../parts.js';

export class PointerInput {
  readonly #parts: Parts;
  readonly #stage: HTMLElement;

  constructor(parts: Parts, stage: HTMLElement) {
    this.#parts = parts;
    this.#stage = stage;
    const follow = (event: PointerEvent): void => this.#follow(parts.toLocal(event));
    stage.addEventListener('pointermove', follow);
    stage.addEventListener('pointerdown', follow);
    // A finger's read-out stays after it lifts, as the finger was covering it.
    stage.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || this.#follow(undefined));
    stage.addEventListener('pointercancel', () => this.#follow(undefined));
    stage.addEventListener('dblclick', () => parts.isZoomable() && parts.fit());
    listenToPinch(stage, parts.isZoomable, (factor, about, to) =>
      parts.move(factor, parts.toLocal(about), parts.toLocal(to)),
    );
  }

  /** Only while it is wanted, as such a listener makes scrolling wait for script. */
  listenToWheel(isOn: boolean): void {
    if (isOn) this.#stage.addEventListener('wheel', this.#onWheel, { passive: false });
    else this.#stage.removeEventListener('wheel', this.#onWheel);
  }

  grabAt(press: PointerEvent): Grab | undefined {
    const { viewport, toLocal, move } = this.#parts;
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
    this.#parts.cursor.follow(point);
    this.#parts.showCursor();
  }

  readonly #onWheel = (event: WheelEvent): void => {
    const { x, y } = wheelPixels(event);
    const point = this.#parts.toLocal(event);
    const sideways = event.shiftKey ? x || y : Math.abs(x) > Math.abs(y) ? x : 0;
    const hasMoved = sideways
      ? this.#parts.move(1, point, { x: point.x - sideways, y: point.y })
      : this.#parts.move(wheelZoom(y), point);
    // With nothing more to show, the page scrolls.
    if (hasMoved || hasCommandKey(event)) event.preventDefault();
  };
}

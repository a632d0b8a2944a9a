import { AXES, type Size, clientScale } from '../../dom/measure.js';
import { clientRectOf, missingZoomOf } from '../../dom/client-rect.js';
import { clamp } from '../../util/numbers.js';
import { isRightToLeft } from '../../dom/tree.js';
import { Track } from './model/track.js';

/** The visible part of the space, in the units of the space. */
export interface View {
  x: number;
  y: number;
  width: number;
  height: number;
  zoom: number;
}

/** Holds the real position in the space, and keeps the native scroller in step with it. */
export class Viewport {
  view: View = { x: 0, y: 0, width: 0, height: 0, zoom: 1 };
  /** This is -1 in right-to-left pages. */
  sign = 1;
  readonly across = new Track();
  readonly down = new Track();
  readonly #scroller: HTMLElement;
  readonly #extent: HTMLElement;
  readonly #pane: HTMLElement;

  constructor(node: (selector: string) => HTMLElement) {
    this.#scroller = node('.scroller');
    this.#extent = node('.extent');
    this.#pane = node('.pane');
  }

  /** Writes to the DOM. */
  setExtent({ width, height }: Size, zoom: number): void {
    [this.across.length, this.down.length] = [width * zoom, height * zoom];
    this.#extent.style.width = `${this.across.nativeLength}px`;
    this.#extent.style.height = `${this.down.nativeLength}px`;
  }

  /** Reads from the DOM. */
  measure(client: Size): void {
    ({ width: this.across.size, height: this.down.size } = client);
    this.sign = isRightToLeft(this.#scroller) ? -1 : 1;
  }

  /** Writes to the DOM. */
  moveTo(x: number, y: number, zoom: number): void {
    const { across, down } = this;
    this.#pane.style.width = `${across.size}px`;
    this.#pane.style.height = `${down.size}px`;
    this.view = {
      x: clamp(0, x, across.range / zoom),
      y: clamp(0, y, down.range / zoom),
      width: across.size / zoom,
      height: down.size / zoom,
      zoom,
    };
  }

  /** Updates the view from the native scroll position. Returns whether that position changed. */
  follow(): boolean {
    const { view, across, down } = this;
    const [left, top] = this.#nativePosition();
    if (left === across.native && top === down.native) return false;
    const x = left === across.native ? view.x : across.follow(view.x * view.zoom, left) / view.zoom;
    const y = top === down.native ? view.y : down.follow(view.y * view.zoom, top) / view.zoom;
    this.view = { ...view, x, y };
    return true;
  }

  /** Moves the scrollbars to match the view. */
  syncScrollbars(isScrolling: boolean): void {
    const { view, across, down } = this;
    const target = (track: Track, position: number): number | undefined => {
      if (!isScrolling) track.rest();
      const native = track.nativeFor(position);
      return Math.abs(native - track.native) >= 1 && (!isScrolling || track.isUrgent(position)) ? native : undefined;
    };
    if (!isScrolling) this.#readScrollbars();
    const [left, top] = [target(across, view.x * view.zoom), target(down, view.y * view.zoom)];
    if (left !== undefined) this.#scroller.scrollLeft = Math.round(left) * this.sign;
    if (top !== undefined) this.#scroller.scrollTop = Math.round(top);
    this.#readScrollbars();
  }

  /** Converts a client point to pixels from the view's top start corner. */
  toLocal({ x = 0, y = 0 }: DOMPointInit): { x: number; y: number } {
    const { left, right, top } = clientRectOf(this.#pane);
    const scale = missingZoomOf(this.#pane) * clientScale(this.#pane, AXES.horizontal);
    return { x: (this.sign < 0 ? right - x : x - left) / scale, y: (y - top) / scale };
  }

  #readScrollbars(): void {
    [this.across.native, this.down.native] = this.#nativePosition();
  }

  /** Safari reports positions beyond the ends while it bounces. Correcting those would cut the bounce short. */
  #nativePosition(): [left: number, top: number] {
    return [
      clamp(0, this.#scroller.scrollLeft * this.sign, Math.ceil(this.across.nativeRange)),
      clamp(0, this.#scroller.scrollTop, Math.ceil(this.down.nativeRange)),
    ];
  }
}

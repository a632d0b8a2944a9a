// Decides which part of the data is in view. The settings and the data decide this until the user zooms.
import type { Point } from '../../../dom/local-space.js';
import type { Size } from '../../../dom/measure.js';
import type { Extent } from './column.js';
import type { Traces } from './traces.js';
import { Scale } from './scale.js';
import type { PlotRange, PlotView } from '../settings.js';
import { type Span, zoomSpan, axisSpan, mergeExtents, xExtentOf, yExtentOf } from './spans.js';
import { yTickCount } from './ticks.js';
import { sameItems } from '../../../util/iterables.js';

type Settings = Readonly<Record<keyof PlotRange, number | null> & { axes: boolean }>;
type Spans = Record<'x' | 'y', Span>;

const MAX_MARGIN = 0.25;
const SECOND = 1000;
/** The y axis is rounded for at least this many ticks, because coarser ends would waste much of the height. */
const MIN_TICKS = 5;

export class Viewport {
  size: Size = { width: 0, height: 0 };
  readonly #settings: Settings;
  readonly #traces: Traces;
  readonly #isTime: () => boolean;
  #zoom: Partial<Spans> = {};
  #view: PlotView | undefined;

  constructor(settings: Settings, traces: Traces, isTime: () => boolean) {
    this.#isTime = isTime;
    this.#settings = settings;
    this.#traces = traces;
  }

  get view(): PlotView {
    if (this.#view) return this.#view;
    const x = this.#zoom.x ?? this.#xSpan(this.#settings);
    const y = this.#zoom.y ?? this.#ySpan(this.#settings, x);
    const zoomed = !!(this.#zoom.x ?? this.#zoom.y);
    return (this.#view = { xMin: x[0], xMax: x[1], yMin: y[0], yMax: y[1], zoomed });
  }

  get xScale(): Scale {
    return new Scale(this.view.xMin, this.view.xMax, this.size.width);
  }

  get yScale(): Scale {
    return new Scale(this.view.yMax, this.view.yMin, this.size.height);
  }

  /** Only a plot of points zooms along both axes. With lines, x is zoomed and y follows the data in view. */
  get zoomsBothAxes(): boolean {
    const { shown } = this.#traces;
    return shown.length > 0 && shown.every(({ style }) => style.kind === 'points');
  }

  /** Whether there is anything outside the view to pan to. */
  get canPan(): boolean {
    const { view } = this;
    const { x, y } = this.#bounds(this.#unzoomed());
    return x[0] < view.xMin || x[1] > view.xMax || (this.zoomsBothAxes && (y[0] < view.yMin || y[1] > view.yMax));
  }

  /** Whether all data is outside the zoomed range, for example because a stream has moved on. */
  get isZoomedPastData(): boolean {
    if (!this.#zoom.x) return false;
    const { low, high } = mergeExtents(this.#traces.all.map(({ samples }) => xExtentOf(samples)));
    return low > this.#zoom.x[1] || high < this.#zoom.x[0];
  }

  invalidate(): void {
    this.#view = undefined;
  }

  zoomTo(spans: Partial<Spans>): void {
    this.#zoom = spans;
    this.invalidate();
  }

  /** Zooms by `factor`, and moves what was at the point `about` to the point `to`. Returns whether the view changed. */
  move(factor: number, about: Point, to: Point = about): boolean {
    const { view, size } = this;
    if (size.width * size.height === 0) return false;
    const unzoomed = this.#unzoomed();
    const bounds = this.#bounds(unzoomed);
    const x = zoomSpan([view.xMin, view.xMax], factor, about.x / size.width, to.x / size.width, bounds.x);
    const y = this.zoomsBothAxes
      ? zoomSpan([view.yMin, view.yMax], factor, 1 - about.y / size.height, 1 - to.y / size.height, bounds.y)
      : undefined;
    this.zoomTo(sameItems(x, unzoomed.x) && sameItems(y ?? unzoomed.y, unzoomed.y) ? {} : { x, y });
    return !sameItems(Object.values(view), Object.values(this.view));
  }

  #unzoomed(settings: Settings = this.#settings): Spans {
    const x = this.#xSpan(settings);
    return { x, y: this.#ySpan(settings, x) };
  }

  /** Returns the limits for zooming and panning. They include all data, even where the settings show less. */
  #bounds(unzoomed: Spans): Spans {
    const { axes, xMin, xMax, yMin, yMax } = this.#settings;
    const data = this.#unzoomed({ axes, xMin: null, xMax: null, yMin: null, yMax: null });
    const { shown } = this.#traces;
    const widened = (axis: 'x' | 'y', extents: Extent[], min: unknown, max: unknown): Span => {
      const { low, high } = mergeExtents(extents);
      const [from, to] = unzoomed[axis];
      return [min !== null && low < from ? data[axis][0] : from, max !== null && high > to ? data[axis][1] : to];
    };
    return {
      x: widened(
        'x',
        shown.map(({ samples }) => xExtentOf(samples)),
        xMin,
        xMax,
      ),
      y: widened(
        'y',
        shown.map(({ samples }) => samples.y.extent()),
        yMin,
        yMax,
      ),
    };
  }

  #xSpan({ xMin, xMax }: Settings): Span {
    // When every series is hidden, all of them count, so that the axis does not change.
    const { shown, all } = this.#traces;
    const extent = mergeExtents((shown.length > 0 ? shown : all).map(({ samples }) => xExtentOf(samples)));
    const widths = shown.map(({ style }) => (style.kind === 'points' ? style.width : 0));
    return axisSpan(extent, xMin, xMax, {
      margin: this.#margin(widths, this.size.width),
      padding: this.#isTime() ? SECOND : undefined,
    });
  }

  #ySpan({ yMin, yMax, axes }: Settings, x: Span): Span {
    const { shown } = this.#traces;
    const measured = yMin === null || yMax === null ? shown : [];
    const extent = mergeExtents(measured.map(({ samples, style }) => yExtentOf(samples, x, style.kind === 'line')));
    const { height } = this.size;
    const margin = this.#margin(
      shown.map(({ style }) => style.width),
      height,
    );
    return axisSpan(extent, yMin, yMax, {
      margin,
      ticks: axes ? Math.max(MIN_TICKS, yTickCount(height)) : undefined,
    });
  }

  /** Returns a margin for the thickest line or point, so that none is cut off at an automatic end. */
  #margin(widths: readonly number[], pixels: number): number {
    return pixels > 0 ? Math.min(MAX_MARGIN, Math.max(0, ...widths) / pixels) : 0;
  }
}

// What part of the data shows: the settings and the data decide, until the user zooms.
import type { Point } from '../../../dom/local-space.js';
import type { Size } from '../../../dom/measure.js';
import type { Extent } from '../data/column.js';
import type { Traces } from '../data/traces.js';
import { Scale } from '../paint/scale.js';
import type { PlotRange, PlotView } from '../settings.js';
import { type Span, moved, spanFor, unite, xExtentOf, yExtentOf } from './spans.js';
import { yTickCount } from './ticks.js';
import { sameItems } from '../../../util/iterables.js';

type Settings = Readonly<Record<keyof PlotRange, number | null> & { axes: boolean }>;
type Spans = Record<'x' | 'y', Span>;

const MAX_MARGIN = 0.25;
const SECOND = 1000;
/** Ends that suit fewer ticks than this would waste much of the height. */
const FEWEST_STEPS = 5;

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

  get across(): Scale {
    return new Scale(this.view.xMin, this.view.xMax, this.size.width);
  }

  get down(): Scale {
    return new Scale(this.view.yMax, this.view.yMin, this.size.height);
  }

  /** Lines are zoomed along x alone, and y follows what then shows. */
  get movesBothWays(): boolean {
    const { shown } = this.#traces;
    return shown.length > 0 && shown.every(({ look }) => look.kind === 'points');
  }

  /** Whether there is more to see than shows. */
  get canPan(): boolean {
    const { view } = this;
    const { x, y } = this.#bounds(this.#whole());
    return x[0] < view.xMin || x[1] > view.xMax || (this.movesBothWays && (y[0] < view.yMin || y[1] > view.yMax));
  }

  /** As when a stream has moved on from what the user has zoomed to. */
  get isZoomedPastData(): boolean {
    if (!this.#zoom.x) return false;
    const { low, high } = unite(this.#traces.all.map(({ samples }) => xExtentOf(samples)));
    return low > this.#zoom.x[1] || high < this.#zoom.x[0];
  }

  spoil(): void {
    this.#view = undefined;
  }

  zoomTo(spans: Partial<Spans>): void {
    this.#zoom = spans;
    this.spoil();
  }

  /** Magnifies, and brings what was at the point `about` to `to`. Returns whether the view has changed. */
  move(factor: number, about: Point, to: Point = about): boolean {
    const { view, size } = this;
    if (size.width * size.height === 0) return false;
    const whole = this.#whole();
    const bounds = this.#bounds(whole);
    const x = moved([view.xMin, view.xMax], factor, about.x / size.width, to.x / size.width, bounds.x);
    const y = this.movesBothWays
      ? moved([view.yMin, view.yMax], factor, 1 - about.y / size.height, 1 - to.y / size.height, bounds.y)
      : undefined;
    this.zoomTo(sameItems(x, whole.x) && sameItems(y ?? whole.y, whole.y) ? {} : { x, y });
    return !sameItems(Object.values(view), Object.values(this.view));
  }

  #whole(settings: Settings = this.#settings): Spans {
    const x = this.#xSpan(settings);
    return { x, y: this.#ySpan(settings, x) };
  }

  /** All the data, also where the settings show less. */
  #bounds(whole: Spans): Spans {
    const { axes, xMin, xMax, yMin, yMax } = this.#settings;
    const data = this.#whole({ axes, xMin: null, xMax: null, yMin: null, yMax: null });
    const { shown } = this.#traces;
    const widened = (axis: 'x' | 'y', extents: Extent[], min: unknown, max: unknown): Span => {
      const { low, high } = unite(extents);
      const [from, to] = whole[axis];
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
    // With every series hidden, the axis stays as it was.
    const { shown, all } = this.#traces;
    const extent = unite((shown.length > 0 ? shown : all).map(({ samples }) => xExtentOf(samples)));
    const widths = shown.map(({ look }) => (look.kind === 'points' ? look.width : 0));
    return spanFor(extent, xMin, xMax, {
      margin: this.#margin(widths, this.size.width),
      room: this.#isTime() ? SECOND : undefined,
    });
  }

  #ySpan({ yMin, yMax, axes }: Settings, x: Span): Span {
    const { shown } = this.#traces;
    const measured = yMin === null || yMax === null ? shown : [];
    const extent = unite(measured.map(({ samples, look }) => yExtentOf(samples, x, look.kind === 'line')));
    const { height } = this.size;
    const margin = this.#margin(
      shown.map(({ look }) => look.width),
      height,
    );
    return spanFor(extent, yMin, yMax, {
      margin,
      ticks: axes ? Math.max(FEWEST_STEPS, yTickCount(height)) : undefined,
    });
  }

  /** Room for the thickest mark, so that none is cut at an automatic end. */
  #margin(widths: readonly number[], pixels: number): number {
    return pixels > 0 ? Math.min(MAX_MARGIN, Math.max(0, ...widths) / pixels) : 0;
  }
}

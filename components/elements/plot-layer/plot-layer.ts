import { type TemplateResult, html, nothing } from 'lit';
import { announce, liveRegion } from '../../a11y/announce.js';
import { DragController, dragHolder, dragStyles } from '../../input/drag.js';
import { MullionElement } from '../../element/mullion-element.js';
import { LayoutController } from '../../layout/layout-controller.js';
import type { LayoutSteps } from '../../layout/layout-scheduler.js';
import { LocalSpace, pointFrom } from '../../dom/local-space.js';
import { MessagesController } from '../../i18n/messages-controller.js';
import { probeStyles } from '../../observe/paint-watcher.js';
import { printedRoomStyles } from '../../element/printed-room.styles.js';
import { warn } from '../../util/report.js';
import { setting } from '../../element/setting.js';
import { spokenStyles } from '../../a11y/spoken.styles.js';
import { tokenStyles } from '../../element/tokens.styles.js';
import { flag, text } from '../../element/value-types.js';
import { type Trace, Traces } from './data/traces.js';
import { KeyInput } from './input/key-input.js';
import { PointerInput } from './input/pointer-input.js';
import type { Parts } from './parts.js';
import { styles } from './plot-layer.styles.js';
import {
  type PlotRange,
  type PlotSample,
  type PlotSeries,
  type PlotSeriesId,
  type PlotValue,
  type PlotView,
  type PlotXType,
  axisEnd,
  readSpans,
  sampleCount,
  seriesList,
  xType,
} from './settings.js';
import { Cursor } from './view/cursor.js';
import { Display } from './view/display.js';
import { Legend } from './view/legend.js';
import { Viewport } from './view/viewport.js';
import { type Clock, Wording } from './view/wording.js';
import { sameItems } from '../../util/iterables.js';
import { plotMessages } from './messages.js';

export interface PlotLayerEvents {
  'view-change': PlotView;
  'series-toggle': { id: PlotSeriesId; hidden: boolean };
}

const isContent = (value: unknown): value is Node | string =>
  typeof value === 'string' || !!(value as Partial<Node> | null | undefined)?.nodeType;

/**
 * Lines and points at signal rates, drawn in a worker.
 *
 * @tag plot-layer
 * @slot - Lies over the picture. Another plot fills it.
 * @csspart area - The picture's box.
 * @csspart x-axis - The labels below.
 * @csspart y-axis - The labels beside.
 * @csspart grid - The lines at the ticks, in its `color`.
 * @csspart legend - The row of buttons.
 * @csspart legend-item - One of them.
 * @csspart cursor - The line and the dots at the sample that is read out.
 * @csspart readout - The box with its values.
 * @csspart reset - The button that undoes a zoom.
 * @cssstate zoomed - The view is the user's, or that of `zoomTo`.
 * @fires {CustomEvent<PlotView>} view-change - The view changed.
 * @fires {CustomEvent<{ id: PlotSeriesId, hidden: boolean }>} series-toggle - The user hid or showed a series.
 */
export class PlotLayer extends MullionElement<PlotLayerEvents> {
  /** @internal */
  static override styles = [tokenStyles, spokenStyles, dragStyles, probeStyles, styles, printedRoomStyles];

  /** Later ones are on top. Their samples are copied whenever it is set. */
  @setting(seriesList, { attribute: false }) series: PlotSeries[] = [];

  /** How many samples each series keeps: the newest. */
  @setting(sampleCount) capacity: number | null = null;

  /** The left end. Unset, it follows the data. */
  @setting(axisEnd) xMin: number | null = null;

  /** The right end. Unset, it follows the data. */
  @setting(axisEnd) xMax: number | null = null;

  /** The lower end. Unset, it follows the data in view. */
  @setting(axisEnd) yMin: number | null = null;

  /** The upper end. Unset, it follows the data in view. */
  @setting(axisEnd) yMax: number | null = null;

  /** Whether x is written as local time or UTC. `auto` is local time for dates, and otherwise a number. */
  @setting(xType) xType: PlotXType = 'auto';

  /** Shows ticks and a grid. */
  @setting(flag) axes: boolean = false;

  /** Shows a button for each series, which hides and shows it. */
  @setting(flag) legend: boolean = false;

  /** Lets the user zoom and pan. */
  @setting(flag) zoomable: boolean = false;

  /** Draws with no worker. */
  @setting(flag) mainThread: boolean = false;

  /** The accessible name. */
  @setting(text) label: string | null = null;

  readonly #layout = new LayoutController(this, () => this.#measure());
  readonly #messages = new MessagesController(this, plotMessages);
  readonly #drags = new DragController(this, (press) => this.#pointer.grabAt(press));
  readonly #traces = new Traces((message) => warn(this, message));
  readonly #viewport: Viewport = new Viewport(this, this.#traces, () => !!this.#clock);
  readonly #parts: Parts = {
    traces: this.#traces,
    viewport: this.#viewport,
    cursor: new Cursor(this.#traces, this.#viewport),
    messages: this.#messages,
    wording: () => new Wording(this.#messages.numbers.resolvedOptions().locale, this.#clock),
    isZoomable: () => this.zoomable,
    toLocal: (client) => new LocalSpace(this.node('.area')).pointOf(client),
    move: (factor, about, to) => this.#viewport.move(factor, about, to) && (this.#spoil(), true),
    fit: () => this.zoomToFit(),
    showCursor: () => this.#display.showCursor(),
    say: (...sentences) => announce(this, ...sentences),
  };
  readonly #display: Display = new Display(this, this.#parts, this.#layout.invalidate);
  readonly #keys = new KeyInput(this.#parts);
  readonly #legend = new Legend(
    (trace) => this.#toggle(trace),
    () => super.requestUpdate(),
  );
  #pointer!: PointerInput;
  #announced: PlotView | undefined;
  #isReportDue = false;

  /** The ranges that show. */
  get view(): PlotView {
    this.#catchUp();
    return { ...this.#viewport.view };
  }

  /** Where it draws. */
  get renderer(): 'worker' | 'main-thread' {
    return this.#display.wantsWorker ? 'worker' : 'main-thread';
  }

  /** Resolves once the data and settings as they are now, or newer ones, are on the screen. */
  get drawn(): Promise<void> {
    return this.#display.pacer.drawn;
  }

  /** Adds one sample, or several, to the end of a series. */
  override append(id: PlotSeriesId, y: PlotValue | ArrayLike<PlotValue>, x?: PlotValue | ArrayLike<PlotValue>): void;
  /** Adds children, as on any element. */
  override append(...nodes: (Node | string)[]): void;
  /** @internal */
  override append(...given: unknown[]): void {
    const [id, y, x] = given as [PlotSeriesId, unknown, unknown];
    // Every element has a method of this name, and frameworks count on it.
    if (given.every(isContent) && !this.#traces.has(id)) return super.append(...given);
    this.#traces.append(id, y, x, this.capacity);
    this.#spoil();
  }

  /** The sample that the read-out shows for a point of the viewport. */
  nearest(clientX: number, clientY: number): PlotSample | null {
    const client = pointFrom('nearest', { clientX, clientY });
    this.#catchUp();
    const hit = this.hasUpdated && this.#parts.cursor.nearestTo(this.#parts.toLocal(client));
    if (!hit) return null;
    const { id, samples } = hit.trace;
    return { id, index: samples.first + hit.index, x: samples.xAt(hit.index), y: samples.y.values[hit.index]! };
  }

  /** Zooms as the user does, to a range of x, of y, or of both. */
  zoomTo(range: Partial<PlotRange>): void {
    this.#viewport.zoomTo(readSpans(range));
    this.#spoil();
  }

  /** Undoes any zoom, so that the view follows the settings and the data again. */
  zoomToFit(): void {
    this.#viewport.zoomTo({});
    this.#spoil();
  }

  /** Moves the focus to the picture. */
  override focus(options?: FocusOptions): void {
    if (this.hasUpdated) this.node('.stage').focus(options);
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, old?: unknown): void {
    // Lit's constructor calls this before there are any fields.
    if (!(#isReportDue in (this as object))) return super.requestUpdate();
    if (name && name !== 'series' && Object.is(old, this[name as keyof this])) return;
    // New samples alone need neither a render nor a measurement.
    if (name !== 'series' || this.#traces.replace(this.series)) super.requestUpdate();
    this.#spoil();
  }

  protected override render(): TemplateResult {
    const [words, { all }] = [this.#messages, this.#traces];
    return html`<div class=${this.axes ? 'room ruled' : 'room'}>
        <div class="y-axis" part="y-axis" aria-hidden="true" ?hidden=${!this.axes}></div>
        <div class="area" part="area">
          <div class="grid" part="grid"></div>
          <div class="picture" aria-hidden="true"></div>
          <div class="stage" role="application" tabindex="0" aria-label=${this.label || words.get('plot')} aria-describedby="help"></div>
          <slot></slot>
          <div class="cursor" aria-hidden="true"></div>
          <button class="reset" part="reset" type="button" ?hidden=${!this.zoomable} @click=${this.zoomToFit}>${words.get('showAll')}</button>
        </div>
        <div class="x-axis" part="x-axis" aria-hidden="true" ?hidden=${!this.axes}></div>
        ${this.legend && all.length > 0 ? this.#legend.render(all, words.get('series')) : nothing}
      </div>
      <div class="strut"></div>
      <div id="help" hidden>${words.get('plotKeys')} ${this.zoomable ? words.get('zoomKeys') : ''}</div>
      <div class="probes">${this.#display.palette.probesFor(all.map(({ look }) => look.color))}</div>
      ${liveRegion}${dragHolder}`;
  }

  protected override firstUpdated(): void {
    const stage = this.node('.stage');
    this.#pointer = new PointerInput(this.#parts, stage);
    stage.addEventListener('pointerdown', (press) => press.isPrimary || this.#drags.drop());
    stage.addEventListener('keydown', (event) => this.#drags.isDragging || this.#keys.handle(event));
    stage.addEventListener('blur', () => (this.#parts.cursor.hold(undefined), this.#display.showCursor()));
  }

  protected override updated(): void {
    this.#drags.enable(this.zoomable);
    this.#pointer.listenToWheel(this.zoomable);
    this.node('.stage').classList.toggle('zoomable', this.zoomable);
  }

  *#measure(): LayoutSteps {
    if (!this.hasUpdated) return;
    yield 'room';
    this.#layout.watch([this.node('.area')]);
    if (this.#display.measure()) this.#spoil();
    this.#layout.relyOn(this.node('.area'), this.#viewport.size);
    yield;
    this.#report();
  }

  #spoil(): void {
    this.#viewport.spoil();
    this.#display.pacer.spoil();
    if (this.#isReportDue) return;
    this.#isReportDue = true;
    queueMicrotask(() => {
      this.#isReportDue = false;
      // An update is followed by a measurement, which reports.
      if (this.isUpdatePending || !this.isConnected) this.#trim();
      else if (!this.#layout.isQueued) this.#report();
    });
  }

  #report(): void {
    this.#trim();
    this.#display.pacer.tryNow();
    const { view } = this.#viewport;
    if (sameItems(Object.values(view), Object.values(this.#announced ?? {}))) return;
    this.#announced = view;
    // The button is about to go.
    if (!view.zoomed && this.node('.reset').matches(':focus')) this.focus();
    this.setState('zoomed', view.zoomed);
    this.emit('view-change', { ...view });
  }

  /** Not at once, so that `capacity` and `series` may be set in either order. */
  #trim(): void {
    for (const { samples } of this.#traces.all) {
      if (!this.capacity || samples.length <= this.capacity) continue;
      samples.keepLast(this.capacity);
      this.#viewport.spoil();
    }
  }

  /** So that a method sees what was set just before it. */
  #catchUp(): void {
    this.#trim();
    if (!this.hasUpdated || !this.isConnected) return;
    if (this.isUpdatePending) this.performUpdate();
    if (this.#display.measure()) this.#spoil();
  }

  #toggle(trace: Trace): void {
    trace.isHidden = !trace.isHidden;
    this.requestUpdate();
    this.emit('series-toggle', { id: trace.id, hidden: trace.isHidden });
  }

  get #clock(): Clock {
    if (this.xType !== 'auto') return this.xType;
    return this.#traces.all.some(({ hasDates }) => hasDates) ? 'time' : undefined;
  }
}

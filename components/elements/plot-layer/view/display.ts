// Shows the plot: hands pictures to a surface, and keeps the axes and the read-out in step with them.
import { type ReactiveController, type ReactiveElement, nothing, render } from 'lit';
import { AXES, borderBoxSize } from '../../../dom/measure.js';
import { PaintWatcher } from '../../../observe/paint-watcher.js';
import { Pacer } from '../paint/pacer.js';
import type { Picture } from '../paint/painter.js';
import { Palette } from '../paint/palette.js';
import { Surface } from '../paint/surface.js';
import { canUseWorker } from '../paint/worker-pool.js';
import type { Parts } from '../parts.js';
import { gridLines, readout, xLabels, yLabels } from './templates.js';
import { numberTicks, xTicks, yTickCount } from './ticks.js';

type Host = ReactiveElement & Readonly<Record<'axes' | 'mainThread', boolean>>;

/** Past these, engines give no canvas, so the picture is stretched instead. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 2 ** 24;

export class Display implements ReactiveController {
  readonly palette = new Palette();
  readonly pacer: Pacer;
  readonly #host: Host;
  readonly #parts: Parts;
  readonly #remeasure: () => void;
  readonly #watcher: PaintWatcher;
  #surface: Surface | undefined;
  #fontSize = 0;
  /** What the axes were last made for. */
  #axesKey = '';

  constructor(host: Host, parts: Parts, remeasure: () => void) {
    this.#host = host;
    this.#parts = parts;
    this.#remeasure = remeasure;
    this.#watcher = new PaintWatcher(remeasure);
    this.pacer = new Pacer(host, {
      prepare: (isUrgent) => this.#prepare(!isUrgent && this.wantsWorker),
      handOver: async () => this.#surface?.handOver() ?? true,
      onNear: remeasure,
    });
    host.addController(this);
  }

  get wantsWorker(): boolean {
    return !this.#host.mainThread && canUseWorker();
  }

  /** Reads, and returns whether the picture is out of date. */
  measure(): boolean {
    const { viewport } = this.#parts;
    const [area, probes] = [this.#node('.area'), this.#node('.probes')];
    const [width, height] = [borderBoxSize(area, AXES.horizontal), borderBoxSize(area, AXES.vertical)];
    const hasNewColors = this.palette.refresh(probes);
    const hasNewRatio = this.#watcher.watch(probes);
    const isResized = width !== viewport.size.width || height !== viewport.size.height;
    this.#fontSize = parseFloat(getComputedStyle(this.#node('.x-axis')).fontSize);
    viewport.size = { width, height };
    return isResized || hasNewRatio || hasNewColors;
  }

  showCursor(): void {
    if (this.#host.hasUpdated) render(readout(this.#parts), this.#node('.cursor'));
  }

  hostDisconnected(): void {
    const page = this.#surface?.canvas.ownerDocument;
    this.#watcher.stop();
    // No event tells of the pointer or the focus that it has lost.
    this.#parts.cursor.hold(undefined);
    this.showCursor();
    // A plot that is only moved keeps its picture and its worker.
    queueMicrotask(() => {
      if (!this.#host.isConnected || this.#host.ownerDocument !== page) this.#release();
    });
  }

  #release(): void {
    this.#surface?.close();
    this.#surface = undefined;
    this.pacer.lost();
  }

  #prepare(usesWorker: boolean): (() => void) | undefined {
    if (this.#host.isUpdatePending) return undefined;
    // New labels may take some of the picture's room.
    if (this.#showAxes() && this.measure()) {
      this.#parts.viewport.spoil();
      this.#showAxes();
      this.#remeasure();
    }
    if (this.#surface && this.#surface.isInWorker !== usesWorker) this.#release();
    const picture = this.#picture();
    return picture && (() => this.#draw(picture, usesWorker));
  }

  #draw(picture: Picture, usesWorker: boolean): void {
    const { pacer } = this;
    this.showCursor();
    if (!this.#surface && this.#parts.traces.all.length === 0) return pacer.painted();
    const surface = (this.#surface ??= new Surface(
      this.#node('.picture'),
      usesWorker,
      () => pacer.painted(),
      () => (this.#release(), pacer.tryNow()),
    ));
    // One of its pixels to one of the screen's, so that it is sharp.
    const ratio = this.#pixelRatio;
    Object.assign(surface.canvas.style, { width: `${picture.width / ratio}px`, height: `${picture.height / ratio}px` });
    surface.paint(picture);
  }

  get #pixelRatio(): number {
    const { width, height } = this.#parts.viewport.size;
    return Math.min(this.#watcher.ratio, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  }

  /** `undefined` while there is no room, or a colour has yet to be read. */
  #picture(): Picture | undefined {
    const { viewport, traces } = this.#parts;
    const ratio = this.#pixelRatio;
    const [width, height] = [Math.round(viewport.size.width * ratio), Math.round(viewport.size.height * ratio)];
    const marks = traces.shown.map(({ samples, look }) => ({
      samples,
      kind: look.kind,
      color: this.palette.get(look.color)!,
      width: look.width * ratio,
    }));
    return width * height > 0 && marks.every(({ color }) => color)
      ? { width, height, range: viewport.view, marks }
      : undefined;
  }

  /** Returns whether the widest label of y may have changed. */
  #showAxes(): boolean {
    const { view, size } = this.#parts.viewport;
    const wording = this.#host.axes ? this.#parts.wording() : undefined;
    const key = wording ? JSON.stringify([view, size, wording, this.#fontSize]) : '';
    if (key === this.#axesKey) return false;
    this.#axesKey = key;
    const across = wording ? xTicks([view.xMin, view.xMax], size.width, this.#fontSize, wording) : [];
    const up = wording ? numberTicks([view.yMin, view.yMax], yTickCount(size.height), wording) : [];
    const yAxis = this.#node('.y-axis');
    const labels = yAxis.textContent;
    render(xLabels(across, size.width), this.#node('.x-axis'));
    render(yLabels(up), yAxis);
    render(wording ? gridLines(across, up) : nothing, this.#node('.grid'));
    return yAxis.textContent !== labels;
  }

  #node(selector: string): HTMLElement {
    return this.#host.renderRoot.querySelector(selector)!;
  }
}

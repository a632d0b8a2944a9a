// A trace is the plot's own record of one series: its samples, its style and whether it is hidden.
import { describeValue } from '../../../util/report.js';
import { type ValueType, flag, text } from '../../../element/value-types.js';
import { type PlotKind, type PlotSeries, type PlotSeriesId, color, kind, strokeWidth } from '../settings.js';
import { BatchReader, checkSampleCount, isDate, isList, sortByX, writeInOrder } from './batches.js';
import { Samples } from './samples.js';

interface TraceStyle {
  readonly label: string;
  readonly color: string;
  readonly kind: PlotKind;
  readonly width: number;
}

export interface Trace {
  readonly id: PlotSeriesId;
  readonly samples: Samples;
  style: TraceStyle;
  isHidden: boolean;
  /** The last `hidden` value from the page. Setting the same value again must not undo the user's choice. */
  givenHidden: boolean;
  hasDates: boolean;
  /** The empty `y` array that the page last gave. Giving the same array again keeps the appended samples. */
  emptyY?: unknown;
}

const THEME_COLORS = 8;
const WIDTHS = { line: 1.5, points: 4 };

const isSameStyle = (a: TraceStyle, b: TraceStyle): boolean =>
  a.label === b.label && a.color === b.color && a.kind === b.kind && a.width === b.width;

export class Traces {
  all: readonly Trace[] = [];
  readonly #warn: (message: string) => void;
  #byId = new Map<PlotSeriesId, Trace>();
  /** Streamed data repeats its problems, so each warning is given only once for as long as its problem lasts. */
  #warnings = new Set<string>();
  #earlierWarnings = new Set<string>();

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  get shown(): Trace[] {
    return this.all.filter(({ isHidden }) => !isHidden);
  }

  has(id: PlotSeriesId): boolean {
    return this.#byId.has(id);
  }

  /** Replaces all series. Returns whether anything other than the samples has changed. */
  replace(list: readonly PlotSeries[]): boolean {
    const [before, known, reader] = [this.all, this.#byId, new BatchReader()];
    let hasChanged = false;
    [this.#earlierWarnings, this.#warnings, this.#byId] = [this.#warnings, new Set(), new Map()];
    for (const [at, given] of list.entries()) {
      const id = given?.id;
      if ((typeof id !== 'string' && !Number.isFinite(id)) || this.#byId.has(id)) {
        const problem = this.#byId.has(id) ? 'is that of an earlier one' : 'is no text or number';
        this.#warnOnce(`ignores series[${at}]: its id, ${describeValue(id)}, ${problem}.`);
        continue;
      }
      const style = this.#styleOf(given, at);
      const trace = known.get(id) ?? {
        id,
        style,
        samples: new Samples(),
        isHidden: false,
        givenHidden: false,
        hasDates: false,
      };
      const givenHidden = this.#field(given, 'hidden', flag) ?? false;
      hasChanged ||=
        before[this.#byId.size] !== trace || givenHidden !== trace.givenHidden || !isSameStyle(style, trace.style);
      if (givenHidden !== trace.givenHidden) trace.isHidden = trace.givenHidden = givenHidden;
      trace.style = style;
      this.#byId.set(id, trace);
      this.#readSamples(trace, given, reader);
    }
    this.all = [...this.#byId.values()];
    return hasChanged || before.length !== this.all.length;
  }

  append(id: PlotSeriesId, y: unknown, x: unknown, capacity: number | null): void {
    const trace = this.#byId.get(id);
    if (!trace) throw new RangeError(`append: id ${describeValue(id)} is not in series.`);
    const { samples } = trace;
    const { length } = samples;
    const xs = x === undefined || isList(x) ? x : x === null && isList(y) ? undefined : [x];
    try {
      if (length > 0 && !xs !== !samples.x)
        throw new TypeError(
          xs ? 'x is given, but the samples so far have none' : 'x is missing, but the samples so far have one',
        );
      const last = length > 0 ? samples.xAt(length - 1) : undefined;
      const batch = new BatchReader(last).read(isList(y) ? y : [y], xs);
      if (batch.y.length === 0) return;
      if (!capacity) checkSampleCount(length + batch.y.length, 'with no capacity, y');
      if (trace.style.kind === 'line' && batch.x && (!batch.isSorted || batch.x[0]! < (last ?? -Infinity))) {
        this.#warnUnsorted(trace);
        writeInOrder(samples, batch);
      } else samples.write(batch);
    } catch (error) {
      (error as Error).message = `append: in series ${describeValue(id)}, ${(error as Error).message}.`;
      throw error;
    }
    trace.hasDates ||= isDate(xs?.[0]);
    if (capacity) samples.keepLast(capacity);
  }

  #readSamples(trace: Trace, given: PlotSeries, reader: BatchReader): void {
    const { id, x, y } = given;
    const { samples, emptyY } = trace;
    trace.emptyY = y?.length === 0 ? y : undefined;
    const misnamedList = y == null && x == null && Object.entries(given).find(([, value]) => isList(value));
    if (misnamedList)
      this.#warnOnce(`ignores ${misnamedList[0]} of series ${describeValue(id)}: its values belong in y.`);
    try {
      if ((y != null || x != null) && !(emptyY && emptyY === trace.emptyY)) {
        samples.replace(reader.read(y, x, samples.y.values));
        trace.hasDates = isDate(x?.[0]);
      }
    } catch (error) {
      this.#warnOnce(`ignores the samples of series ${describeValue(id)}: ${(error as Error).message}.`);
    }
    if (samples.isSorted || trace.style.kind !== 'line') return;
    this.#warnUnsorted(trace);
    samples.replace(sortByX({ x: samples.x!.values, y: samples.y.values }));
  }

  #styleOf(given: PlotSeries, at: number): TraceStyle {
    const drawnAs = this.#field(given, 'kind', kind) ?? 'line';
    return {
      label: this.#field(given, 'label', text) || String(given.id),
      color: this.#field(given, 'color', color) ?? `var(--_series-${(at % THEME_COLORS) + 1})`,
      kind: drawnAs,
      width: this.#field(given, 'width', strokeWidth) ?? WIDTHS[drawnAs],
    };
  }

  #field<T>(given: PlotSeries, name: keyof PlotSeries, type: ValueType<T>): T | undefined {
    if (given[name] == null) return undefined;
    const value = type.parse(given[name]);
    if (value === undefined)
      this.#warnOnce(
        `ignores ${name}=${describeValue(given[name])} of series ${describeValue(given.id)}: expected ${type.expected}.`,
      );
    return value;
  }

  #warnUnsorted({ id }: Trace): void {
    this.#warnOnce(`finds x unsorted in series ${describeValue(id)}, and draws the line in order of x.`);
  }

  #warnOnce(message: string): void {
    if (!this.#warnings.has(message) && !this.#earlierWarnings.has(message)) this.#warn(message);
    this.#warnings.add(message);
  }
}

// The series as the plot holds them.
import { describeValue } from '../../../util/report.js';
import { type ValueType, flag, text } from '../../../element/value-types.js';
import { type PlotKind, type PlotSeries, type PlotSeriesId, color, kind, strokeWidth } from '../settings.js';
import { BatchReader, expectRoomFor, isDate, isList, sorted, writeInOrder } from './batches.js';
import { Samples } from './samples.js';

interface Look {
  readonly label: string;
  readonly color: string;
  readonly kind: PlotKind;
  readonly width: number;
}

export interface Trace {
  readonly id: PlotSeriesId;
  readonly samples: Samples;
  look: Look;
  isHidden: boolean;
  /** What the page last said, so that saying it again does not undo the user's choice. */
  givenHidden: boolean;
  hasDates: boolean;
  /** The empty `y` that it was last given. Giving that again is no wish to lose what has been appended. */
  emptyY?: unknown;
}

const THEME_COLORS = 8;
const WIDTHS = { line: 1.5, points: 4 };

const isSameLook = (a: Look, b: Look): boolean =>
  a.label === b.label && a.color === b.color && a.kind === b.kind && a.width === b.width;

export class Traces {
  all: readonly Trace[] = [];
  readonly #warn: (message: string) => void;
  #byId = new Map<PlotSeriesId, Trace>();
  /** A stream repeats its faults, so each is told once for as long as it lasts. */
  #faults = new Set<string>();
  #earlierFaults = new Set<string>();

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  get shown(): Trace[] {
    return this.all.filter(({ isHidden }) => !isHidden);
  }

  has(id: PlotSeriesId): boolean {
    return this.#byId.has(id);
  }

  /** Returns whether more than samples has changed. */
  replace(list: readonly PlotSeries[]): boolean {
    const [before, known, reader] = [this.all, this.#byId, new BatchReader()];
    let hasChanged = false;
    [this.#earlierFaults, this.#faults, this.#byId] = [this.#faults, new Set(), new Map()];
    for (const [at, given] of list.entries()) {
      const id = given?.id;
      if ((typeof id !== 'string' && !Number.isFinite(id)) || this.#byId.has(id)) {
        const fault = this.#byId.has(id) ? 'is that of an earlier one' : 'is no text or number';
        this.#fault(`ignores series[${at}]: its id, ${describeValue(id)}, ${fault}.`);
        continue;
      }
      const look = this.#lookOf(given, at);
      const trace = known.get(id) ?? {
        id,
        look,
        samples: new Samples(),
        isHidden: false,
        givenHidden: false,
        hasDates: false,
      };
      const givenHidden = this.#field(given, 'hidden', flag) ?? false;
      hasChanged ||=
        before[this.#byId.size] !== trace || givenHidden !== trace.givenHidden || !isSameLook(look, trace.look);
      if (givenHidden !== trace.givenHidden) trace.isHidden = trace.givenHidden = givenHidden;
      trace.look = look;
      this.#byId.set(id, trace);
      this.#fill(trace, given, reader);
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
      if (!capacity) expectRoomFor(length + batch.y.length, 'with no capacity, y');
      if (trace.look.kind === 'line' && batch.x && (!batch.isSorted || batch.x[0]! < (last ?? -Infinity))) {
        this.#unsorted(trace);
        writeInOrder(samples, batch);
      } else samples.write(batch);
    } catch (error) {
      (error as Error).message = `append: in series ${describeValue(id)}, ${(error as Error).message}.`;
      throw error;
    }
    trace.hasDates ||= isDate(xs?.[0]);
    if (capacity) samples.keepLast(capacity);
  }

  #fill(trace: Trace, given: PlotSeries, reader: BatchReader): void {
    const { id, x, y } = given;
    const { samples, emptyY } = trace;
    trace.emptyY = y?.length === 0 ? y : undefined;
    const stray = y == null && x == null && Object.entries(given).find(([, value]) => isList(value));
    if (stray) this.#fault(`ignores ${stray[0]} of series ${describeValue(id)}: its values belong in y.`);
    try {
      if ((y != null || x != null) && !(emptyY && emptyY === trace.emptyY)) {
        samples.replace(reader.read(y, x, samples.y.values));
        trace.hasDates = isDate(x?.[0]);
      }
    } catch (error) {
      this.#fault(`ignores the samples of series ${describeValue(id)}: ${(error as Error).message}.`);
    }
    if (samples.isSorted || trace.look.kind !== 'line') return;
    this.#unsorted(trace);
    samples.replace(sorted({ x: samples.x!.values, y: samples.y.values }));
  }

  #lookOf(given: PlotSeries, at: number): Look {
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
      this.#fault(
        `ignores ${name}=${describeValue(given[name])} of series ${describeValue(given.id)}: expected ${type.expected}.`,
      );
    return value;
  }

  #unsorted({ id }: Trace): void {
    this.#fault(`finds x unsorted in series ${describeValue(id)}, and draws the line in order of x.`);
  }

  #fault(message: string): void {
    if (!this.#faults.has(message) && !this.#earlierFaults.has(message)) this.#warn(message);
    this.#faults.add(message);
  }
}

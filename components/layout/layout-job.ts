import { hasLayout } from '../dom/has-layout.js';
import { AXES, type Axis, type Size, borderBoxSize } from '../dom/measure.js';
import { sameItems } from '../util/iterables.js';
import type { SizeObserver } from './size-observer.js';

/**
 * A layout is a generator. It starts by reading, and yields the name of each phase that it needs next.
 * - `arrange`, as its first statement, says that it acts on the host's real size. It does not run during a trial.
 * - `write` changes styles.
 * - `measure` reads while the layout has a trial size in place.
 * - `read` waits until no neighbour has a trial size in place.
 */
export const PHASES = ['arrange', 'write', 'measure', 'read'] as const;
export type LayoutSteps<Result = void> = Generator<(typeof PHASES)[number], Result, void>;

/** The rounded and exact width, then height. This is the cheapest reading that misses neither padding nor fractions. */
type Reading = number[];
/** The readings of one moment, so that an element is read only once. Any change to the page makes them useless. */
export type Readings = Map<Element, Reading>;

function read(element: Element, style: CSSStyleDeclaration, readings?: Readings): Reading {
  const box = element as Partial<HTMLElement>;
  let reading = readings?.get(element);
  reading ??= [box.offsetWidth ?? 0, parseFloat(style.width), box.offsetHeight ?? 0, parseFloat(style.height)];
  readings?.set(element, reading);
  return reading;
}

/** One element's layout, and the sizes that it depends on. */
export abstract class LayoutJob {
  abstract readonly host: Element;
  abstract readonly run: () => LayoutSteps;
  protected abstract readonly observerOf: (element: Element) => SizeObserver<LayoutJob>;
  isInvalid = false;
  isRunning = false;
  /** The observer is kept, because an element may have moved to another document by the time it is dropped. */
  readonly #records = new Map<
    Element,
    { size: Reading; style: CSSStyleDeclaration; observer: SizeObserver<LayoutJob> }
  >();
  /** The parts of readings that the running layout has worked from. */
  readonly #inputs = new Map<Element, Reading>();
  #watched = new Set<Element>();

  get observed(): Iterable<Element> {
    return this.#records.keys();
  }

  canRun(): boolean {
    return this.host.isConnected && !this.isRunning;
  }

  /** Reads a size that the layout works from. The layout runs again whenever the size differs from this reading. */
  sizeOf(element: Element, axis: Axis): number {
    const style = this.#records.get(element)?.style ?? getComputedStyle(element);
    const exact = parseFloat(style[axis.size]);
    const rounded = (element as Partial<HTMLElement>)[axis.offsetSize] ?? 0;
    this.dependOn(element, axis, exact)[axis.size === 'width' ? 0 : 2] = rounded;
    return exact === rounded && style.boxSizing === 'border-box' ? exact : borderBoxSize(element, axis, style);
  }

  /** Does the same for a computed width or height that the layout has read already, of a box with no padding. */
  dependOn(element: Element, axis: Axis, exact: number): Reading {
    const input = this.#inputs.get(element) ?? [];
    input[axis.size === 'width' ? 1 : 3] = exact;
    this.#inputs.set(element, input);
    this.#watched.add(element);
    return input;
  }

  boxOf(element: Element): Size {
    return { width: this.sizeOf(element, AXES.horizontal), height: this.sizeOf(element, AXES.vertical) };
  }

  /** Replaces the elements whose sizes are read when the layout ends. Call it before `sizeOf`. */
  watch(elements: Iterable<Element>): void {
    this.#watched = new Set(elements);
    if (!this.isRunning) this.record();
  }

  /** Records the sizes that were worked from, and all others as they are now. With no `readings`, only new elements. */
  record(readings?: Readings): void {
    if (!hasLayout || !this.host.isConnected) this.#watched.clear();
    for (const [element, { observer }] of this.#records)
      if (!this.#watched.has(element) && this.#records.delete(element)) observer.unobserve(element, this);
    for (const element of this.#watched) {
      const known = this.#records.get(element);
      if (known && !readings) continue;
      const { style, observer } = known ?? { style: getComputedStyle(element), observer: this.observerOf(element) };
      const input = this.#inputs.get(element);
      const size = read(element, style, readings).map((part, at) => input?.[at] ?? part);
      this.#records.set(element, { size, style, observer });
      // Observing starts again, or the observer would say nothing if the old size came back before the next frame.
      if (!known || !sameItems(known.size, size)) observer.observe(element, this);
    }
    this.#inputs.clear();
  }

  isResized(readings: Readings): boolean {
    for (const [element, { size, style }] of this.#records) {
      // Most changes show in the rounded width, which is far cheaper to read than the computed style.
      const width = readings.get(element)?.[0] ?? (element as Partial<HTMLElement>).offsetWidth ?? 0;
      if (width !== size[0] || !sameItems(size, read(element, style, readings))) return true;
    }
    return false;
  }

  /** Most reports repeat what is recorded. For a box with no padding, that shows without a new reading. */
  knows({ target, borderBoxSize }: ResizeObserverEntry): boolean {
    const { inlineSize = NaN, blockSize = NaN } = borderBoxSize[0] ?? {};
    const agrees = (part: number, at: number): boolean =>
      Math.abs(part - (at < 2 ? inlineSize : blockSize)) < (at % 2 ? 0.01 : 1);
    return this.#records.get(target)!.size.every(agrees);
  }

  /** Describes the recorded and the present sizes, so that a state which comes back can be recognised. */
  describe(readings: Readings): string {
    return [...this.#records].map(([element, { size, style }]) => [size, read(element, style, readings)]).join();
  }
}

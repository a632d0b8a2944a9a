import type { LayoutSteps } from '../foundation/layout-scheduler.js';
import { type Size, borderBoxOf } from '../foundation/measure.js';
import { SLACK, toLayoutPixels } from '../foundation/numbers.js';
import type { ChildBox } from './results.js';

export const toCss = (size: number): string => toLayoutPixels(Math.max(0, size), Math.ceil);

/** After this many runs of a method, each size still unknown is measured as it is asked for. */
const MAX_REHEARSALS = 3;

let active: ChildSizes | undefined;

/** Those of the panel whose method is running. */
export const activeSizes = (): ChildSizes | undefined => active;

/**
 * What the children of a panel want, for one layout. To measure all in one reflow, the panel's method is rehearsed: it
 * gets stand-ins for the sizes that it asks for, those are measured together, and it is run again.
 */
export class ChildSizes {
  readonly #slots: ReadonlyMap<Node, HTMLElement>;
  readonly #settleInner: () => void;
  readonly #known = new Map<Node, Map<number, Size>>();
  /** Widths to try, for each child. `undefined` when no more rehearsals are allowed. */
  #asked: Map<Element, Set<number>> | undefined;

  /** `settleInner` lays out the panels inside the children. */
  constructor(slots: ReadonlyMap<Node, HTMLElement>, settleInner: () => void) {
    this.#slots = slots;
    this.#settleInner = settleInner;
  }

  wasMeasured(child: Node): boolean {
    return this.#known.has(child);
  }

  /** `undefined` for what is no child. As in CSS, a height follows from a width, so only that is a limit. */
  sizeOf(node: Node, { width }: Size): Size | undefined {
    if (!this.#slots.has(node)) return undefined;
    const child = node as Element;
    const sizes = this.#known.get(child);
    const natural = sizes?.get(Infinity);
    const known = natural && natural.width <= width ? natural : sizes?.get(width);
    if (known) return known;
    if (this.#asked) {
      this.#asked.set(child, (this.#asked.get(child) ?? new Set<number>()).add(width));
      return natural ?? borderBoxOf(child);
    }
    this.#offer(child, width);
    this.#settleInner();
    return this.#read(child, width);
  }

  *run<T>(method: () => T): LayoutSteps<T> {
    for (let count = 0; ; count++) {
      const asked = (this.#asked = count < MAX_REHEARSALS ? new Map<Element, Set<number>>() : undefined);
      const outer = active;
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- `measure()` is a function, and has to find it
      active = this;
      try {
        const result = method();
        if (!asked?.size) return result;
      } catch (error) {
        // With a stand-in, it may have failed for no fault of its own.
        if (!asked?.size) throw error;
      } finally {
        active = outer;
      }
      yield* this.#measureAll([...asked].map(([child, widths]) => ({ child, widths: [...widths] })));
    }
  }

  *#measureAll(waiting: { child: Element; widths: number[] }[]): LayoutSteps {
    for (let turn = 0; waiting.length > 0; waiting = waiting.filter(({ widths }) => widths.length > turn)) {
      yield;
      for (const { child, widths } of waiting) this.#offer(child, widths[turn]!);
      yield;
      this.#settleInner();
      for (const { child, widths } of waiting) this.#read(child, widths[turn]!);
      turn++;
    }
  }

  /** A side that the child would have anyway is left to it, so that it can be seen to change. */
  place(child: Element, { x, y, width, height }: ChildBox): void {
    const isSame = (a: number, b = a): boolean => Math.abs(a - b) < SLACK;
    const own = [...(this.#known.get(child) ?? [])].find(([offer, size]) =>
      width === undefined ? offer === Infinity : isSame(size.width, width),
    );
    const slot = this.#offer(child, own?.[0] ?? Infinity);
    if (width !== undefined && !own) {
      slot.classList.add('wide');
      Object.assign(slot.style, { width: toCss(width), minWidth: '' });
    }
    if (height !== undefined && !(own && isSame(own[1].height, height))) {
      slot.classList.add('high');
      slot.style.height = toCss(height);
    }
    Object.assign(slot.style, { insetInlineStart: `${x}px`, top: `${y}px` });
  }

  #offer(child: Element, width: number): HTMLElement {
    const maxWidth = width < Infinity ? `${width}px` : '';
    const slot = this.#slots.get(child)!;
    slot.className = '';
    Object.assign(slot.style, { width: '', height: '', minWidth: 'min-content', maxWidth });
    return slot;
  }

  #read(child: Element, width: number): Size {
    const size = borderBoxOf(child);
    this.#known.set(child, (this.#known.get(child) ?? new Map<number, Size>()).set(width, size));
    return size;
  }
}

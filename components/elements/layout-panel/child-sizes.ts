import type { LayoutSteps } from '../../layout/layout-scheduler.js';
import type { Size } from '../../dom/measure.js';
import { SLACK } from '../../util/numbers.js';
import type { ChildSlot } from './child-slot.js';
import type { Offer } from './offer.js';
import type { ChildBox } from './results.js';

/** After this many runs of a method, each size still unknown is measured as it is asked for. */
const MAX_REHEARSALS = 3;
const UNLIMITED = { width: Infinity, stretch: false };

/** As in CSS, a height follows from a width, so only that is a limit. */
const keyOf = ({ width, stretch }: Omit<Offer, 'height'>): string => `${width} ${stretch}`;
const isSame = (a: number, b: number): boolean => Math.abs(a - b) < SLACK;

let active: ChildSizes | undefined;

/** Those of the panel whose method is running. */
export const activeSizes = (): ChildSizes | undefined => active;

/**
 * What the children of a panel want, for one layout. To measure all in one reflow, the panel's method is rehearsed: it
 * gets stand-ins for the sizes that it asks for, those are measured together, and it is run again.
 */
export class ChildSizes {
  readonly #slots: ReadonlyMap<Node, ChildSlot>;
  readonly #settleInner: () => void;
  readonly #known = new Map<ChildSlot, Map<string, { offer: Offer; size: Size }>>();
  /** The children that were placed with no size forced on them, and the size that they should then have. */
  readonly #expected = new Map<ChildSlot, Size>();
  /** `undefined` when no more rehearsals are allowed. */
  #asked: Map<ChildSlot, Map<string, Offer>> | undefined;

  /** `settleInner` lays out the panels inside the children. */
  constructor(slots: ReadonlyMap<Node, ChildSlot>, settleInner: () => void) {
    this.#slots = slots;
    this.#settleInner = settleInner;
  }

  wasMeasured(child: Node): boolean {
    return this.#known.has(this.#slots.get(child)!);
  }

  /** `undefined` for what is no child. */
  sizeOf(child: Node, offer: Offer): Size | undefined {
    const slot = this.#slots.get(child);
    if (!slot) return undefined;
    const sizes = this.#known.get(slot);
    const natural = sizes?.get(keyOf(UNLIMITED))?.size;
    const known = natural && natural.width <= offer.width && !offer.stretch ? natural : sizes?.get(keyOf(offer))?.size;
    if (known) return known;
    if (this.#asked) {
      this.#asked.set(slot, (this.#asked.get(slot) ?? new Map<string, Offer>()).set(keyOf(offer), offer));
      return natural ?? slot.read();
    }
    slot.offer(offer);
    this.#settleInner();
    return this.#read(slot, offer);
  }

  *run<T>(method: () => T): LayoutSteps<T> {
    for (let count = 0; ; count++) {
      const asked = (this.#asked = count < MAX_REHEARSALS ? new Map<ChildSlot, Map<string, Offer>>() : undefined);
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
      yield* this.#measureAll([...asked].map(([slot, offers]) => ({ slot, offers: [...offers.values()] })));
    }
  }

  /** A side that the child would have anyway is left to it, so that it can be seen to change. */
  place(child: Element, { x, y, width, height }: ChildBox): void {
    const slot = this.#slots.get(child)!;
    const own = [...(this.#known.get(slot)?.values() ?? [])].find(({ offer, size }) =>
      width === undefined ? offer.width === Infinity : isSame(size.width, width),
    );
    const offer = own?.offer ?? (width === undefined ? UNLIMITED : { width, stretch: true });
    const forcedHeight = own && isSame(own.size.height, height ?? NaN) ? undefined : height;
    if (own && forcedHeight === undefined) this.#expected.set(slot, own.size);
    slot.offer(offer, forcedHeight);
    slot.moveTo(x, y);
  }

  /** Forgets the children that have another size in their place than when measured. Returns whether there were any. */
  forgetChanged(): boolean {
    const changed = [...this.#expected].filter(([slot, { width, height }]) => {
      const now = slot.read();
      return !isSame(now.width, width) || !isSame(now.height, height);
    });
    this.#expected.clear();
    for (const [slot] of changed) this.#known.delete(slot);
    return changed.length > 0;
  }

  *#measureAll(waiting: { slot: ChildSlot; offers: Offer[] }[]): LayoutSteps {
    for (; waiting.length > 0; waiting = waiting.filter(({ offers }) => offers.length > 0)) {
      yield;
      for (const { slot, offers } of waiting) slot.offer(offers.at(-1)!);
      yield;
      this.#settleInner();
      for (const { slot, offers } of waiting) this.#read(slot, offers.pop()!);
    }
  }

  #read(slot: ChildSlot, offer: Offer): Size {
    const size = slot.read();
    if (!this.#known.has(slot)) this.#known.set(slot, new Map());
    this.#known.get(slot)!.set(keyOf(offer), { offer, size });
    return size;
  }
}

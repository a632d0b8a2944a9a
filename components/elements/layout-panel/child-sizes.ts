import type { Size } from '../../dom/measure.js';
import { SIZE_TOLERANCE } from '../../util/numbers.js';
import type { ChildSlot } from './child-slot.js';
import type { Offer } from './offer.js';
import type { ChildBox } from './check-results.js';
import { settle } from '../../layout/layout-scheduler.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

/** After this many dry runs of a method, each unknown size is measured at once when the method asks for it. */
const MAX_DRY_RUNS = 3;
const UNLIMITED = { width: Infinity, stretch: false };

/** As in CSS, the height depends on the width, so only the width is a constraint. */
const keyOf = ({ width, stretch }: Omit<Offer, 'height'>): string => `${width} ${stretch}`;
const isSame = (a: number, b: number): boolean => Math.abs(a - b) < SIZE_TOLERANCE;

let active: ChildSizes | undefined;

/** Returns the child sizes of the panel whose method is running now. */
export const activeSizes = (): ChildSizes | undefined => active;

/**
 * Caches the sizes of a panel's children during one layout. To measure them all in one reflow, the panel's method first
 * gets a dry run with estimated sizes. The sizes that it asked for are then measured together, and it runs again.
 */
export class ChildSizes {
  readonly #slots: ReadonlyMap<Node, ChildSlot>;
  readonly #panel: Element;
  readonly #cache = new Map<ChildSlot, Map<string, { offer: Offer; size: Size }>>();
  /** The size that each child should have after it is placed. Children with a forced size are left out. */
  readonly #expected = new Map<ChildSlot, Size>();
  /** The measurements that the current dry run asked for, or `undefined` when no more dry runs are allowed. */
  #requested: Map<ChildSlot, Map<string, Offer>> | undefined;

  constructor(panel: Element, slots: ReadonlyMap<Node, ChildSlot>) {
    this.#slots = slots;
    this.#panel = panel;
  }

  wasMeasured(child: Node): boolean {
    return this.#cache.has(this.#slots.get(child)!);
  }

  /** Returns `undefined` if the node is not a child that the panel lays out. */
  sizeOf(child: Node, offer: Offer): Size | undefined {
    const slot = this.#slots.get(child);
    if (!slot) return undefined;
    const sizes = this.#cache.get(slot);
    const natural = sizes?.get(keyOf(UNLIMITED))?.size;
    const known = natural && natural.width <= offer.width && !offer.stretch ? natural : sizes?.get(keyOf(offer))?.size;
    if (known) return known;
    if (this.#requested) {
      this.#requested.set(slot, (this.#requested.get(slot) ?? new Map<string, Offer>()).set(keyOf(offer), offer));
      return natural ?? slot.read();
    }
    slot.offer(offer);
    settle(child as Element);
    return this.#read(slot, offer);
  }

  *run<T>(method: () => T): LayoutSteps<T> {
    for (let count = 0; ; count++) {
      const requested = (this.#requested = count < MAX_DRY_RUNS ? new Map<ChildSlot, Map<string, Offer>>() : undefined);
      const outer = active;
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- the free function `measure()` needs this instance
      active = this;
      try {
        const result = method();
        if (!requested?.size) return result;
      } catch (error) {
        // The method may have failed only because it was given an estimated size.
        if (!requested?.size) throw error;
      } finally {
        active = outer;
      }
      yield* this.#measureAll([...requested].map(([slot, offers]) => ({ slot, offers: [...offers.values()] })));
    }
  }

  /** A width or height that the child has by itself is not forced, so that a ResizeObserver still sees it change. */
  place(child: Element, { x, y, width, height }: ChildBox): void {
    const slot = this.#slots.get(child)!;
    const own = [...(this.#cache.get(slot)?.values() ?? [])].find(({ offer, size }) =>
      width === undefined ? offer.width === Infinity : isSame(size.width, width),
    );
    const offer = own?.offer ?? (width === undefined ? UNLIMITED : { width, stretch: true });
    const forcedHeight = own && isSame(own.size.height, height ?? NaN) ? undefined : height;
    if (own && forcedHeight === undefined) this.#expected.set(slot, own.size);
    slot.offer(offer, forcedHeight);
    slot.moveTo(x, y);
  }

  /** Drops the cached sizes of children whose size changed after they were placed. Returns whether there were any. */
  forgetChanged(): boolean {
    const changed = [...this.#expected].filter(([slot, { width, height }]) => {
      const now = slot.read();
      return !isSame(now.width, width) || !isSame(now.height, height);
    });
    this.#expected.clear();
    for (const [slot] of changed) this.#cache.delete(slot);
    return changed.length > 0;
  }

  *#measureAll(waiting: { slot: ChildSlot; offers: Offer[] }[]): LayoutSteps {
    for (; waiting.length > 0; waiting = waiting.filter(({ offers }) => offers.length > 0)) {
      yield 'write';
      for (const { slot, offers } of waiting) slot.offer(offers.at(-1)!);
      yield 'measure';
      settle(this.#panel);
      for (const { slot, offers } of waiting) this.#read(slot, offers.pop()!);
    }
  }

  #read(slot: ChildSlot, offer: Offer): Size {
    const size = slot.read();
    if (!this.#cache.has(slot)) this.#cache.set(slot, new Map());
    this.#cache.get(slot)!.set(keyOf(offer), { offer, size });
    return size;
  }
}

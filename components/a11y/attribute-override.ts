import { writeAttribute } from '../dom/write-attribute.js';

/** One attribute of one element, for as long as any override holds it. */
interface Held {
  original: string | null;
  written: string;
  readonly values: Map<AttributeOverride, string>;
}

/** Overrides share these, so that one never takes another's value for the page's. */
const heldByName: Record<string, WeakMap<Element, Held>> = {};

/**
 * Temporarily overrides one attribute (`tabindex`, `role` or `aria-*`) on the page's elements, and restores it later.
 */
export class AttributeOverride {
  readonly #name: string;
  readonly #held: WeakMap<Element, Held>;
  #values = new Map<Element, string>();

  constructor(name: string) {
    this.#name = name;
    this.#held = heldByName[name] ??= new WeakMap();
  }

  /** Returns the value that the page gave the attribute. */
  original(element: Element): string | null {
    const current = element.getAttribute(this.#name);
    const held = this.#held.get(element);
    return held?.written === current ? held.original : current;
  }

  /** Writes these values, and restores the attribute on all other elements. */
  apply(values: Iterable<readonly [Element, string]> = []): void {
    const before = this.#values;
    this.#values = new Map(values);
    for (const element of before.keys()) if (!this.#values.has(element)) this.#write(element);
    for (const [element, value] of this.#values) this.#write(element, value);
  }

  /** With no value, this override lets go, and the attribute goes to another override or back to the page. */
  #write(element: Element, value?: string): void {
    const original = this.original(element);
    const values = this.#held.get(element)?.values ?? new Map<AttributeOverride, string>();
    if (value === undefined) values.delete(this);
    else values.set(this, value);
    const written = value ?? [...values.values()].pop();
    if (written === undefined) this.#held.delete(element);
    else this.#held.set(element, { original, written, values });
    writeAttribute(element, this.#name, written ?? original);
  }
}

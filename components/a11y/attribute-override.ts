import { writeAttribute } from '../dom/write-attribute.js';

/**
 * Temporarily overrides one attribute (`tabindex`, `role` or `aria-*`) on the page's elements, and restores it later.
 */
export class AttributeOverride {
  readonly #name: string;
  readonly #overrides = new Map<Element, { original: string | null; written: string }>();

  constructor(name: string) {
    this.#name = name;
  }

  /** Returns the value that the page gave the attribute. */
  original(element: Element): string | null {
    const current = element.getAttribute(this.#name);
    const entry = this.#overrides.get(element);
    return entry?.written === current ? entry.original : current;
  }

  /** Writes these values, and restores the attribute on all other elements. */
  apply(values: Iterable<readonly [Element, string]> = []): void {
    const wanted = new Map(values);
    for (const element of this.#overrides.keys()) {
      if (wanted.has(element)) continue;
      writeAttribute(element, this.#name, this.original(element));
      this.#overrides.delete(element);
    }
    for (const [element, written] of wanted) {
      this.#overrides.set(element, { original: this.original(element), written });
      writeAttribute(element, this.#name, written);
    }
  }
}

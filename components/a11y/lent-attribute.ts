import { writeAttribute } from '../dom/write-attribute.js';

/** One attribute (`tabindex`, `role` or `aria-*`) written on the page's elements, and taken back later. */
export class LentAttribute {
  readonly #name: string;
  readonly #loans = new Map<Element, { original: string | null; written: string }>();

  constructor(name: string) {
    this.#name = name;
  }

  /** What the page gave the element. */
  original(element: Element): string | null {
    const current = element.getAttribute(this.#name);
    const loan = this.#loans.get(element);
    return loan?.written === current ? loan.original : current;
  }

  /** Writes these values, and takes the attribute back from all other elements. */
  lend(values: Iterable<readonly [Element, string]> = []): void {
    const wanted = new Map(values);
    for (const element of this.#loans.keys()) {
      if (wanted.has(element)) continue;
      writeAttribute(element, this.#name, this.original(element));
      this.#loans.delete(element);
    }
    for (const [element, written] of wanted) {
      this.#loans.set(element, { original: this.original(element), written });
      writeAttribute(element, this.#name, written);
    }
  }
}

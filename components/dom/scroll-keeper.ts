/** Measuring a box at another size resets scroll positions in and around it. Returns the function that puts them back. */
export function keepScrolls(elements: readonly Element[]): () => void {
  const positions = elements
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }))
    .filter(({ top, left }) => top || left);
  return () => {
    for (const { element, top, left } of positions) {
      if (element.scrollTop !== top || element.scrollLeft !== left)
        element.scrollTo({ top, left, behavior: 'instant' });
    }
  };
}

/** Knows which elements in a host have been scrolled, so that it need not look at all. */
export class ScrollKeeper {
  readonly #host: Element;
  readonly #scrolled = new Set<Element>();

  constructor(host: Element) {
    this.#host = host;
    host.addEventListener('scroll', ({ target }) => this.#scrolled.add(target as Element), true);
  }

  /** Returns the function that restores what it saved. */
  save(): () => void {
    for (const element of this.#scrolled) if (!this.#host.contains(element)) this.#scrolled.delete(element);
    return keepScrolls([this.#host, ...this.#host.children, ...this.#scrolled]);
  }
}

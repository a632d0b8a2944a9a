/**
 * Saves scroll positions, and returns a function that restores them. Measuring a box at another size resets the scroll
 * positions in and around it.
 */
export function saveScrollPositions(elements: readonly Element[]): () => void {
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

/**
 * Records which elements in a host have scrolled, so that saving their positions does not have to visit every element.
 */
export class ScrollKeeper {
  readonly #host: Element;
  readonly #scrolled = new Set<Element>();

  constructor(host: Element) {
    this.#host = host;
    host.addEventListener('scroll', ({ target }) => this.#scrolled.add(target as Element), true);
  }

  /** Saves the scroll positions, and returns a function that restores them. */
  save(): () => void {
    for (const element of this.#scrolled) if (!this.#host.contains(element)) this.#scrolled.delete(element);
    return saveScrollPositions([this.#host, ...this.#host.children, ...this.#scrolled]);
  }
}

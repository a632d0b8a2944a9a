/** Measuring a child at its full size resets the scroll positions inside it. This puts them back. */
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
    const positions = [this.#host, ...this.#host.children, ...this.#scrolled]
      .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }))
      .filter(({ top, left }) => top || left);
    return () => {
      for (const { element, top, left } of positions) {
        if (element.scrollTop !== top || element.scrollLeft !== left)
          element.scrollTo({ top, left, behavior: 'instant' });
      }
    };
  }
}

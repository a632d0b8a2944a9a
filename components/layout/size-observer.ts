/**
 * The one ResizeObserver of a document. It knows who watches each element, and it can be paused for some elements or
 * for all. A pause lasts until the next frame, in which those elements are reported again.
 */
export class SizeObserver<Watcher> {
  readonly #view: Window;
  readonly #observer: ResizeObserver;
  readonly #watchers = new Map<Element, Set<Watcher>>();
  /** The elements that are paused. An element that is observed during a pause joins them. */
  paused: Set<Element> | undefined;
  isAllPaused = false;

  constructor(view: Window & typeof globalThis, onResize: ResizeObserverCallback) {
    this.#view = view;
    this.#observer = new view.ResizeObserver(onResize);
  }

  watchersOf(element: Element): Watcher[] {
    return [...(this.#watchers.get(element) ?? [])];
  }

  /** The element is reported in the next frame, even if it then has the size that was last reported. */
  observe(element: Element, watcher: Watcher): void {
    const watchers = this.#watchers.get(element);
    this.#watchers.set(element, (watchers ?? new Set<Watcher>()).add(watcher));
    if (this.paused) return this.pause([element]);
    if (watchers) this.#observer.unobserve(element);
    this.#observer.observe(element, { box: 'border-box' });
  }

  unobserve(element: Element, watcher: Watcher): void {
    const watchers = this.#watchers.get(element)!;
    if (!watchers.delete(watcher) || watchers.size > 0) return;
    this.#watchers.delete(element);
    this.#observer.unobserve(element);
  }

  /** With no argument, it pauses every element. */
  pause(elements?: Iterable<Element>): void {
    if (this.isAllPaused) return;
    if (!this.paused) this.#view.requestAnimationFrame(() => this.#resume());
    const paused = (this.paused ??= new Set());
    this.isAllPaused = !elements;
    if (!elements) return this.#observer.disconnect();
    for (const element of elements) if (paused.size < paused.add(element).size) this.#observer.unobserve(element);
  }

  #resume(): void {
    for (const element of this.isAllPaused ? this.#watchers.keys() : this.paused!)
      if (this.#watchers.has(element)) this.#observer.observe(element, { box: 'border-box' });
    this.paused = undefined;
    this.isAllPaused = false;
  }
}

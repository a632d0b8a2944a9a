/** The one ResizeObserver of a document. It knows who watches each element, and it can be paused. */
export class SizeObserver<Watcher> {
  readonly #view: Window;
  readonly #observer: ResizeObserver;
  readonly #watchers = new Map<Element, Set<Watcher>>();
  isPaused = false;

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
    if (this.isPaused) return;
    if (watchers) this.#observer.unobserve(element);
    this.#observer.observe(element, { box: 'border-box' });
  }

  unobserve(element: Element, watcher: Watcher): void {
    const watchers = this.#watchers.get(element)!;
    if (!watchers.delete(watcher) || watchers.size > 0) return;
    this.#watchers.delete(element);
    this.#observer.unobserve(element);
  }

  /** Stops observing until the next frame, and then reports every element again. */
  pause(): void {
    if (this.isPaused) return;
    this.isPaused = true;
    this.#observer.disconnect();
    this.#view.requestAnimationFrame(() => {
      this.isPaused = false;
      for (const element of this.#watchers.keys()) this.#observer.observe(element, { box: 'border-box' });
    });
  }
}

import { guarded } from './report.js';
import type { Root } from './tree.js';

type Listener = () => void;

/** One MutationObserver for each tree, however many elements in it listen. */
export class RootObserver {
  readonly #options: MutationObserverInit;
  readonly #roots = new WeakMap<Root, { observer: MutationObserver; listeners: Set<Listener> }>();

  constructor(options: MutationObserverInit) {
    this.#options = { subtree: true, ...options };
  }

  /** Returns the function that stops listening. */
  listen(root: Root, listener: Listener): () => void {
    const listeners = this.#roots.get(root)?.listeners ?? new Set();
    if (listeners.size === 0) this.#observe(root, listeners);
    listeners.add(listener);
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#roots.get(root)!.observer.disconnect();
    };
  }

  /** Apart from `listen`, where the callback's closure would keep the first listener, and so its element, alive. */
  #observe(root: Root, listeners: Set<Listener>): void {
    const observer = new MutationObserver(() => [...listeners].forEach((each) => listeners.has(each) && guarded(each)));
    observer.observe(root, this.#options);
    this.#roots.set(root, { observer, listeners });
  }
}

import { guarded } from '../util/report.js';
import type { Root } from '../dom/tree.js';

type Listener = () => void;
/** Subscribes `notify` to a target until the signal aborts. */
type Connect<Target> = (target: Target, notify: Listener, signal: AbortSignal) => void;

interface Audience {
  readonly listeners: Set<Listener>;
  readonly stop: AbortController;
}

/** One subscription to each target, however many elements listen: browsers compare each new one with all they have. */
export class SharedSource<Target extends object> {
  readonly #connect: Connect<Target>;
  readonly #audiences = new WeakMap<Target, Audience>();

  constructor(connect: Connect<Target>) {
    this.#connect = connect;
  }

  /** Returns the function that stops listening. */
  listen(target: Target, listener: Listener): () => void {
    const { listeners, stop } = this.#audiences.get(target) ?? this.#open(target);
    listeners.add(listener);
    return () => {
      if (!listeners.delete(listener) || listeners.size > 0) return;
      stop.abort();
      this.#audiences.delete(target);
    };
  }

  /** Apart from `listen`, where the closure would keep the first listener, and so its element, alive. */
  #open(target: Target): Audience {
    const audience = { listeners: new Set<Listener>(), stop: new AbortController() };
    const { listeners, stop } = audience;
    this.#audiences.set(target, audience);
    this.#connect(target, () => [...listeners].forEach((each) => listeners.has(each) && guarded(each)), stop.signal);
    return audience;
  }
}

/** It is asked for by document, as a frame keeps its window when it loads another page, but not that window's listeners. */
export const pageEvent = (type: string, targetIn: (page: Document) => EventTarget | null): SharedSource<Document> =>
  new SharedSource((page, notify, signal) => targetIn(page)?.addEventListener(type, notify, { signal }));

export const treeChanges = (options: MutationObserverInit): SharedSource<Root> =>
  new SharedSource((root, notify, signal) => observeTree(root, options, notify, signal));

export function observeTree(root: Root, options: MutationObserverInit, notify: Listener, signal: AbortSignal): void {
  const observer = new MutationObserver(notify);
  observer.observe(root, { subtree: true, ...options });
  signal.addEventListener('abort', () => observer.disconnect());
}

export const fontArrivals = /* @__PURE__ */ pageEvent('loadingdone', (page) => page.fonts);
export const visibilityChanges = /* @__PURE__ */ pageEvent('visibilitychange', (page) => page);

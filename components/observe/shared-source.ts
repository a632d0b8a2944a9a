import { tryOrReport } from '../util/report.js';
import type { Root } from '../dom/tree.js';

type Listener = () => void;
/** Subscribes `notify` to a target until the signal aborts. */
type Connect<Target> = (target: Target, notify: Listener, signal: AbortSignal) => void;

interface Subscription {
  readonly listeners: Set<Listener>;
  readonly stop: AbortController;
}

/**
 * Shares one subscription per target among all listeners, because browsers compare each new listener with all the
 * existing ones.
 */
export class SharedSource<Target extends object> {
  readonly #connect: Connect<Target>;
  readonly #subscriptions = new WeakMap<Target, Subscription>();

  constructor(connect: Connect<Target>) {
    this.#connect = connect;
  }

  /** Returns the function that stops listening. */
  listen(target: Target, listener: Listener): () => void {
    const { listeners, stop } = this.#subscriptions.get(target) ?? this.#subscribe(target);
    listeners.add(listener);
    return () => {
      if (!listeners.delete(listener) || listeners.size > 0) return;
      stop.abort();
      this.#subscriptions.delete(target);
    };
  }

  /** This is separate from `listen`, where the closure would keep the first listener and its element alive. */
  #subscribe(target: Target): Subscription {
    const subscription = { listeners: new Set<Listener>(), stop: new AbortController() };
    const { listeners, stop } = subscription;
    this.#subscriptions.set(target, subscription);
    this.#connect(
      target,
      () => [...listeners].forEach((each) => listeners.has(each) && tryOrReport(each)),
      stop.signal,
    );
    return subscription;
  }
}

/**
 * Creates a shared source for an event. Its key is the document, because a frame that loads another page keeps its
 * window object but loses that window's listeners.
 */
export const pageEvent = (type: string, targetIn: (page: Document) => EventTarget | null): SharedSource<Document> =>
  new SharedSource((page, notify, signal) => targetIn(page)?.addEventListener(type, notify, { signal }));

export const treeChanges = (options: MutationObserverInit): SharedSource<Root> =>
  new SharedSource((root, notify, signal) => observeTree(root, options, notify, signal));

export function observeTree(root: Root, options: MutationObserverInit, notify: Listener, signal: AbortSignal): void {
  const observer = new MutationObserver(notify);
  observer.observe(root, { subtree: true, ...options });
  signal.addEventListener('abort', () => observer.disconnect());
}

export const fontLoads = /* @__PURE__ */ pageEvent('loadingdone', (page) => page.fonts);
export const visibilityChanges = /* @__PURE__ */ pageEvent('visibilitychange', (page) => page);

// Tells when something in the page may have changed how an element looks, without polling.
import { guarded } from './report.js';
import { type Root, ancestorsOf, rootOf, windowOf } from './tree.js';

/** Events after which other style rules may apply, although the DOM is as it was. */
export const STYLE_EVENTS = [
  'transitionend',
  'transitioncancel',
  'animationstart',
  'animationend',
  'animationcancel',
  'change',
  'toggle',
  'focusin',
  'focusout',
  'pointerover',
  'load',
];

/** The same, for those that only the window gets. */
export const WINDOW_EVENTS = ['resize', 'hashchange'];

type Listener = () => void;

/** One observer and one set of event listeners for a tree, shared by all who watch it. */
class RootWatcher {
  readonly listeners = new Set<Listener>();
  readonly #stop = new AbortController();
  readonly #view: Window;
  readonly #observer: MutationObserver;
  #frame = 0;

  constructor(root: Root, view: Window) {
    this.#view = view;
    this.#observer = new MutationObserver(this.#schedule);
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true });
    const { signal } = this.#stop;
    for (const type of STYLE_EVENTS) root.addEventListener(type, this.#schedule, { capture: true, signal });
    for (const type of WINDOW_EVENTS) view.addEventListener(type, this.#schedule, { signal });
  }

  readonly #schedule = (): void => {
    this.#frame ||= this.#view.requestAnimationFrame(() => {
      this.#frame = 0;
      for (const listener of [...this.listeners]) if (this.listeners.has(listener)) guarded(listener);
    });
  };

  stop(): void {
    this.#observer.disconnect();
    this.#stop.abort();
    this.#view.cancelAnimationFrame(this.#frame);
  }
}

const watchers = new WeakMap<Root, RootWatcher>();

/** Calls back, at most once a frame for each tree, after a change in any tree that some elements are rendered in. */
export class PageChanges {
  readonly #listener: Listener;
  #roots = new Set<Root>();

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  /** Replaces the elements whose surroundings are watched. With none, it stops. */
  watch(...elements: (Element | null | undefined)[]): void {
    const nodes = elements.flatMap((element) => (element?.isConnected ? [element, ...ancestorsOf(element)] : []));
    const roots = new Map(nodes.map((node) => [rootOf(node), windowOf(node)]));
    for (const root of this.#roots) {
      if (roots.has(root)) continue;
      const watcher = watchers.get(root)!;
      watcher.listeners.delete(this.#listener);
      if (watcher.listeners.size > 0) continue;
      watcher.stop();
      watchers.delete(root);
    }
    for (const [root, view] of roots) {
      const watcher = watchers.get(root) ?? new RootWatcher(root, view);
      watchers.set(root, watcher);
      watcher.listeners.add(this.#listener);
    }
    this.#roots = new Set(roots.keys());
  }
}

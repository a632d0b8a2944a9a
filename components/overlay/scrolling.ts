import { ancestorsOf, windowOf } from '../dom/tree.js';

const EVENTS = ['scroll', 'resize'];
const listeners = new WeakMap<EventTarget, Set<() => void>>();

/** One event reaches all surfaces in one callback, so that they are placed together. */
function notify({ currentTarget }: Event): void {
  for (const listener of listeners.get(currentTarget!)!) listener();
}

/** Returns an element and all that may scroll it, also in the pages around its frame. */
export function scrollPathOf(element: Element | null | undefined): EventTarget[] {
  if (!element?.isConnected) return [];
  const view = windowOf(element);
  return [element, ...ancestorsOf(element), view, view.visualViewport ?? view, ...scrollPathOf(view.frameElement)];
}

/** Calls back when any of these scrolls, or a viewport is resized. Returns a function that stops watching. */
export function watchScrolling(path: readonly EventTarget[], onScroll: () => void): () => void {
  for (const target of path) {
    listeners.set(target, (listeners.get(target) ?? new Set<() => void>()).add(onScroll));
    for (const type of EVENTS) target.addEventListener(type, notify);
  }
  return () => {
    for (const target of path) {
      const rest = listeners.get(target)!;
      if (rest.delete(onScroll) && rest.size === 0) for (const type of EVENTS) target.removeEventListener(type, notify);
    }
  };
}

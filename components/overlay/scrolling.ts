import { ancestorsOf, isElement, windowOf } from '../dom/tree.js';

const eventsOf = (target: EventTarget): string[] => (isElement(target) ? ['scroll'] : ['scroll', 'resize']);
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
    const known = listeners.get(target) ?? new Set<() => void>();
    // A frame that loads another page keeps its window object, but loses that window's listeners.
    if (known.size === 0 || !isElement(target))
      for (const type of eventsOf(target)) target.addEventListener(type, notify);
    listeners.set(target, known.add(onScroll));
  }
  return () => {
    for (const target of path) {
      const rest = listeners.get(target)!;
      if (rest.delete(onScroll) && rest.size === 0)
        for (const type of eventsOf(target)) target.removeEventListener(type, notify);
    }
  };
}

import { hasLayout } from '../dom/has-layout.js';
import { windowOf } from '../dom/tree.js';

interface Watched {
  isNear: boolean;
  readonly listeners: Set<() => void>;
}

const observers = new WeakMap<Document, { observer: IntersectionObserver; watched: Map<Element, Watched> }>();

function observerFor(element: Element): { observer: IntersectionObserver; watched: Map<Element, Watched> } {
  const page = element.ownerDocument;
  const known = observers.get(page);
  if (known) return known;
  const watched = new Map<Element, Watched>();
  const onChange = (entries: IntersectionObserverEntry[]): void => {
    for (const { target, isIntersecting } of entries) {
      const each = watched.get(target);
      if (each) each.isNear = isIntersecting;
      each?.listeners.forEach((listener) => listener());
    }
  };
  const observer = new (windowOf(element).IntersectionObserver)(onChange, { root: page, rootMargin: '100px' });
  observers.set(page, { observer, watched });
  return { observer, watched };
}

/**
 * Reports whether any of the elements is in or near the viewport. Each document has one shared observer. Returns a
 * function that stops watching.
 */
export function watchNearViewport(
  elements: readonly [Element, ...Element[]],
  onChange: (isNear: boolean) => void,
): () => void {
  if (!hasLayout) return () => {};
  const { observer, watched } = observerFor(elements[0]);
  const listener = (): void => onChange(elements.some((element) => watched.get(element)?.isNear));
  for (const element of elements) {
    if (!watched.has(element)) watched.set(element, { isNear: false, listeners: new Set() });
    watched.get(element)!.listeners.add(listener);
    observer.observe(element);
  }
  if (elements.some((element) => watched.get(element)!.isNear)) onChange(true);
  return () => {
    for (const element of elements) {
      const listeners = watched.get(element)?.listeners;
      if (!listeners?.delete(listener) || listeners.size > 0) continue;
      watched.delete(element);
      observer.unobserve(element);
    }
  };
}

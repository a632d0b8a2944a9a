// The browser does not disconnect elements when their popup window closes, or their frame is removed or loads another
// page. All that this window shares among elements would then keep that page in memory.
import type { ReactiveElement } from '@lit/reactive-element';

interface Guests {
  /** The references are weak, because an element may leave the page long before the page goes. */
  readonly references: Set<WeakRef<ReactiveElement>>;
  readonly known: WeakSet<ReactiveElement>;
  readonly cleaner: FinalizationRegistry<WeakRef<ReactiveElement>>;
}

const guestsByPage = new WeakMap<Document, Guests>();

function disconnect(element: ReactiveElement | undefined, page: Document): void {
  if (element?.ownerDocument !== page || !element.isConnected) return;
  // A later update must not subscribe again, unless the element has been moved to another page.
  const get = (): boolean =>
    element.ownerDocument !== page && element.getRootNode({ composed: true }) === element.ownerDocument;
  Object.defineProperty(element, 'isConnected', { get, configurable: true });
  element.disconnectedCallback();
}

function watch(page: Document): Guests {
  const references = new Set<WeakRef<ReactiveElement>>();
  const cleaner = new FinalizationRegistry<WeakRef<ReactiveElement>>((reference) => references.delete(reference));
  const guests = { references, known: new WeakSet<ReactiveElement>(), cleaner };
  page.defaultView!.addEventListener('pagehide', ({ persisted }) => {
    // A page that is `persisted` waits in the back/forward cache, and may be shown again.
    if (!persisted) for (const reference of references) disconnect(reference.deref(), page);
  });
  guestsByPage.set(page, guests);
  return guests;
}

/** Disconnects an element when the page that it is in now is unloaded. That may have happened while this code loaded. */
export function disconnectOnUnload(element: ReactiveElement): void {
  const page = element.ownerDocument;
  if (page === document) return;
  if (!page.defaultView) return disconnect(element, page);
  const { references, known, cleaner } = guestsByPage.get(page) ?? watch(page);
  if (known.has(element)) return;
  const reference = new WeakRef(element);
  known.add(element);
  references.add(reference);
  cleaner.register(element, reference);
}

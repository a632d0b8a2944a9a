import type { ReactiveElement } from '@lit/reactive-element';
import { SharedSource } from './shared-source.js';

// A page that is `persisted` waits in the back/forward cache, and may be shown again.
const unloads = /* @__PURE__ */ new SharedSource<Document>((page, notify, signal) =>
  page.defaultView?.addEventListener('pagehide', ({ persisted }) => persisted || notify(), { signal }),
);

/**
 * Disconnects an element when its popup window closes, or its frame is removed or loads another page. The browser does
 * not, so all that this window shares among elements would keep that page in memory. Returns the function that stops
 * watching.
 */
export function disconnectOnUnload(element: ReactiveElement): () => void {
  const page = element.ownerDocument;
  return unloads.listen(page, () => {
    // A later update must not subscribe again, unless the element has been moved to another page.
    const get = (): boolean =>
      element.ownerDocument !== page && element.getRootNode({ composed: true }) === element.ownerDocument;
    Object.defineProperty(element, 'isConnected', { get, configurable: true });
    element.disconnectedCallback();
  });
}

// Loads each element when its tag first appears in the page. The build adds the list of tags, and writes dist/auto.js.

/** Maps each tag to the function that fetches and defines it. */
export type Loaders = Readonly<Record<string, () => Promise<unknown>>>;

class AutoLoader {
  /** The tags that have been neither requested nor defined. */
  readonly #remaining: Map<string, () => Promise<unknown>>;
  /** Every custom tag that has appeared, whether it is Mullion's or not. */
  readonly #seenTags = new Set<string>();
  /** The document, and the roots that the page has passed to `observe`. The page may drop these at any time. */
  readonly #roots = new Set<WeakRef<ParentNode>>();
  readonly #knownRoots = new WeakSet<ParentNode>();
  readonly #observedRoots = new WeakSet<ParentNode>();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  #isRescanQueued = false;

  constructor(loaders: Loaders) {
    this.#remaining = new Map(Object.entries(loaders));
    // Another script, such as mullion.js, may define a tag first.
    for (const tag of this.#remaining.keys()) void customElements.whenDefined(tag).then(() => this.#forget(tag));
    // The parser may attach a declarative shadow root after its host has been scanned.
    document.addEventListener('DOMContentLoaded', () => this.#queueRescan());
    this.observe(document);
  }

  observe(root: ParentNode): void {
    if (!this.#knownRoots.has(root)) this.#roots.add(new WeakRef(root));
    this.#knownRoots.add(root);
    this.#scanRoot(root);
  }

  #scanRoot(root: ParentNode): void {
    if (this.#remaining.size === 0) return;
    if (!this.#observedRoots.has(root)) this.#observer.observe(root, { childList: true, subtree: true });
    this.#observedRoots.add(root);
    this.#scan(root);
  }

  #scan(node: ParentNode): void {
    const { localName: tag, shadowRoot } = node as Partial<Element>;
    // In a form, a field with one of these names hides the property.
    if (typeof tag === 'string' && tag.includes('-')) this.#onCustomTag(tag);
    if (shadowRoot?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) this.#scanRoot(shadowRoot);
    for (let child = node.firstElementChild; child; child = child.nextElementSibling) this.#scan(child);
  }

  #onMutations(records: readonly MutationRecord[]): void {
    const added = new Set<Node | null>();
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE && node.parentNode) added.add(node);
    // A node that came together with its parent is scanned as part of that parent.
    for (const node of added) if (!added.has(node!.parentNode)) this.#scan(node as Element);
  }

  #onCustomTag(tag: string): void {
    if (this.#seenTags.has(tag)) return;
    this.#seenTags.add(tag);
    if (customElements.get(tag)) return;
    const load = this.#remaining.get(tag);
    if (load) {
      this.#forget(tag);
      load().catch((error: unknown) => console.warn(`<${tag}> could not be loaded: ${String(error)}`));
    }
    // An element may attach a shadow root when it is upgraded.
    // The promise rejects for a name that cannot be a custom element, such as SVG's `font-face`.
    customElements.whenDefined(tag).then(
      () => this.#queueRescan(),
      () => {},
    );
  }

  /** No mutation reports a new shadow root, so everything is scanned again: once for all tags defined together. */
  #queueRescan(): void {
    if (this.#isRescanQueued) return;
    this.#isRescanQueued = true;
    queueMicrotask(() => {
      this.#isRescanQueued = false;
      for (const reference of this.#roots) {
        const root = reference.deref();
        if (root) this.#scanRoot(root);
        else this.#roots.delete(reference);
      }
    });
  }

  #forget(tag: string): void {
    this.#remaining.delete(tag);
    if (this.#remaining.size === 0) this.#observer.disconnect();
  }
}

/** Starts watching the document. Returns the function that adds another root to watch. It does nothing on a server. */
export function startAutoLoading(loaders: Loaders): (root: ParentNode) => void {
  // The loader is on the global object, so that a second copy of this script does not observe or warn again.
  const shared = globalThis as Record<symbol, AutoLoader | undefined>;
  const loader = globalThis.customElements && (shared[Symbol.for('mullion.auto')] ??= new AutoLoader(loaders));
  return (root) => {
    if (typeof root?.querySelectorAll !== 'function')
      throw new TypeError('observe: root must be a shadow root, an element or a fragment.');
    loader?.observe(root);
  };
}

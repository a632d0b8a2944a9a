import type { ReactiveController, ReactiveElement } from 'lit';

/** Attributes that change how any child is laid out. */
const LAYOUT_ATTRIBUTES = ['style', 'class', 'hidden'];
/** In a dock, these can give the host a height of its own, or take that away, with no change of size. */
const HOST_ATTRIBUTES = [...LAYOUT_ATTRIBUTES, 'data-dock', 'data-size'];

/** Reports when children come or go, or when they or the host change an attribute that matters to layout. */
export class ChildrenController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #attributeFilter: string[];
  readonly #observer: MutationObserver;

  constructor(host: ReactiveElement, settings: string[], onChange: () => void) {
    this.#host = host;
    this.#attributeFilter = [...LAYOUT_ATTRIBUTES, ...settings];
    this.#observer = new MutationObserver((records) => {
      if (records.some(({ type }) => type === 'childList')) this.hostConnected();
      onChange();
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.disconnect();
    this.#observer.observe(this.#host, { childList: true, attributeFilter: HOST_ATTRIBUTES });
    // One by one: observing the subtree would report all that happens deep inside each child.
    for (const child of this.#host.children) this.#observer.observe(child, { attributeFilter: this.#attributeFilter });
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}

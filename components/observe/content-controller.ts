import type { ReactiveController, ReactiveElement } from 'lit';

/**
 * Reports changes to the host's attributes and to any node inside it. It is for elements that measure their content.
 */
export class ContentController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #observer: MutationObserver;

  constructor(host: ReactiveElement, onChange: (records: MutationRecord[]) => void) {
    this.#host = host;
    this.#observer = new MutationObserver(onChange);
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}

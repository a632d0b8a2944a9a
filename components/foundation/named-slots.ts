import type { ReactiveController, ReactiveElement } from 'lit';
import { sameItems } from './same-items.js';

/** Makes `slot="name"` on children work in a shadow root whose slots are assigned by script. */
export class NamedSlots implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #observer = new MutationObserver(() => this.hostUpdated());

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, { childList: true, subtree: true, attributeFilter: ['slot'] });
    this.hostUpdated();
  }

  hostUpdated(): void {
    for (const slot of this.#host.renderRoot.querySelectorAll<HTMLSlotElement>('slot[name]')) {
      const children = [...this.#host.children].filter((child) => child.slot === slot.name);
      if (!sameItems(children, slot.assignedElements())) slot.assign(...children);
    }
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}

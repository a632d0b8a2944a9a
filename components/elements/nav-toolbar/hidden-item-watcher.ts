import type { ReactiveController, ReactiveControllerHost, ReactiveElement } from 'lit';
import { ContentController } from '../../observe/content-controller.js';

type LitHost = Element & ReactiveControllerHost;

const isLit = (element: Element): element is LitHost => 'addController' in element;

/** An item in the closed menu has no size for a ResizeObserver to see change, so this listens for the likely causes. */
export class UnseenChanges implements ReactiveController {
  readonly #onUpdate: ReactiveController;
  #followed: LitHost[] = [];

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#onUpdate = { hostUpdated: onChange };
    new ContentController(host, (records) => {
      if (records.some(({ attributeName }) => attributeName !== 'tabindex')) onChange();
    });
    host.addEventListener('load', onChange, true);
    host.addController(this);
  }

  /** A property of a Lit element changes only its shadow tree, which no mutation tells of. */
  follow(items: readonly Element[]): void {
    for (const element of this.#followed) element.removeController(this.#onUpdate);
    this.#followed = items.flatMap((item) => [item, ...item.querySelectorAll('*')]).filter(isLit);
    for (const element of this.#followed) element.addController(this.#onUpdate);
  }

  hostDisconnected(): void {
    this.follow([]);
  }
}

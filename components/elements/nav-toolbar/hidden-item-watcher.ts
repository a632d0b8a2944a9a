import type { ReactiveController, ReactiveControllerHost, ReactiveElement } from 'lit';
import { ContentController } from '../../observe/content-controller.js';

type LitHost = Element & ReactiveControllerHost;

const isLit = (element: Element): element is LitHost => 'addController' in element;

/**
 * Calls back when an item in the closed menu may have changed size. Such an item has no box, so a ResizeObserver cannot
 * report it. This class listens for the likely causes instead.
 */
export class HiddenItemWatcher implements ReactiveController {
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

  /** Watches the Lit elements in these items, as their updates change only their shadow trees, which are not observed. */
  follow(items: readonly Element[]): void {
    for (const element of this.#followed) element.removeController(this.#onUpdate);
    this.#followed = items.flatMap((item) => [item, ...item.querySelectorAll('*')]).filter(isLit);
    for (const element of this.#followed) element.addController(this.#onUpdate);
  }

  hostDisconnected(): void {
    this.follow([]);
  }
}

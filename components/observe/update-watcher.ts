import type { ReactiveController, ReactiveControllerHost, ReactiveElement } from 'lit';

type LitHost = Element & ReactiveControllerHost;

const isLit = (element: Element): element is LitHost => 'addController' in element;

/** Calls back when one of some Lit elements updates. That changes only its shadow tree and states, which no observer sees. */
export class UpdateWatcher implements ReactiveController {
  readonly #listener: ReactiveController;
  #followed: LitHost[] = [];

  constructor(host: ReactiveElement, onUpdate: () => void) {
    this.#listener = { hostUpdated: onUpdate };
    host.addController(this);
  }

  /** Replaces the elements that are watched. Those that are not made with Lit are left out. */
  follow(elements: readonly Element[]): void {
    for (const element of this.#followed) element.removeController(this.#listener);
    this.#followed = elements.filter(isLit);
    for (const element of this.#followed) element.addController(this.#listener);
  }

  hostDisconnected(): void {
    this.follow([]);
  }
}

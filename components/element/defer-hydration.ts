import type { ReactiveElement } from 'lit';

export const DEFER_HYDRATION = 'defer-hydration';

/**
 * Makes a class's elements leave the page alone for as long as they have the attribute. A framework that hydrates would
 * take the roles and rows that they add for a mismatch. It wraps the finished class, so that no override gets past it.
 */
export function allowDeferring(prototype: ReactiveElement): void {
  const { connectedCallback, disconnectedCallback } = prototype;
  const waiting = new WeakMap<Element, MutationObserver>();
  const stopWaiting = (element: Element): boolean => (waiting.get(element)?.disconnect(), waiting.delete(element));

  prototype.connectedCallback = function (): void {
    stopWaiting(this);
    if (this.hasUpdated || !this.hasAttribute(DEFER_HYDRATION)) return connectedCallback.call(this);
    const observer = new MutationObserver(() => this.connectedCallback());
    observer.observe(this, { attributeFilter: [DEFER_HYDRATION] });
    waiting.set(this, observer);
  };
  prototype.disconnectedCallback = function (): void {
    if (!stopWaiting(this)) disconnectedCallback.call(this);
  };
}

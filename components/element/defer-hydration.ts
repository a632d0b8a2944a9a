import type { ReactiveElement } from 'lit';

export const DEFER_HYDRATION = 'defer-hydration';

/**
 * Delays connecting an element while it has the `defer-hydration` attribute. Otherwise a framework that hydrates would
 * see the roles and rows that the element adds as a mismatch. This wraps the final class, so that it also covers the
 * overrides in subclasses.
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

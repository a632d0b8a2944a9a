import type { ReactiveElement } from 'lit';
import { allowDeferring } from './defer-hydration.js';

/** Registers a tag. Harmless on a server, and when the script is loaded twice. */
export function define(tag: string, element: typeof ReactiveElement & CustomElementConstructor): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  allowDeferring(element.prototype);
  customElements.define(tag, element);
}

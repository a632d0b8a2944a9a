import type { ReactiveElement } from 'lit';
import { allowDeferring } from './defer-hydration.js';
import { type Trait, declareTraits } from '../dom/traits.js';

/** Registers a tag. Harmless on a server, and when the script is loaded twice. */
export function define(
  tag: string,
  element: typeof ReactiveElement & CustomElementConstructor,
  traits: readonly Trait[] = [],
): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  declareTraits(tag, traits);
  allowDeferring(element.prototype);
  customElements.define(tag, element);
}

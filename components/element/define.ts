import type { ReactiveElement } from 'lit';
import { allowDeferring } from './defer-hydration.js';
import { type Trait, declareTraits } from '../dom/traits.js';

/** Registers a tag. Does nothing on a server, or if the tag is already defined because the script was loaded twice. */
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

/** Registers a tag. Harmless on a server, and when the script is loaded twice. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}

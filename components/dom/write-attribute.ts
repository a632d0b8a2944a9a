/**
 * Sets an attribute, or removes it for `null`. An equal value is not written again, so observers see only real changes.
 */
export function writeAttribute(element: Element, name: string, value: string | number | boolean | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Attributes by name. `null` means that the attribute is absent. */
export type Attributes = Readonly<Record<string, string | number | boolean | null>>;

export function writeAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) writeAttribute(element, name, attributes[name]!);
}

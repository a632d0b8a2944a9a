/** `null` removes the attribute. An equal value is not written again, so observers hear only of real changes. */
export function writeAttribute(element: Element, name: string, value: string | number | boolean | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

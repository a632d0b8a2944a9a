/** Copies the computed value of each property whose name matches. `to` must be one of Mullion's own elements. */
export function copyStyles(from: Element, to: HTMLElement, names: RegExp): void {
  const style = getComputedStyle(from);
  for (const name of style) if (names.test(name)) to.style.setProperty(name, style.getPropertyValue(name));
}

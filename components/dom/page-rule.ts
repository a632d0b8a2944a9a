import { rootOf, windowOf } from './tree.js';

/**
 * For CSS that must reach deeper into the page's tree than `::slotted()` does. Returns the function that adds it to an
 * element's tree. It is in a layer, so that any rule of the page's wins.
 */
export function pageRule(rule: string): (host: Element) => void {
  const sheets = new WeakMap<Window, CSSStyleSheet>();
  return (host) => {
    const [root, view] = [rootOf(host), windowOf(host)];
    const sheet = sheets.get(view) ?? new view.CSSStyleSheet();
    if (!sheets.has(view)) sheet.replaceSync(`@layer mullion{${rule}}`);
    sheets.set(view, sheet);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  };
}

import { hasLayout } from './has-layout.js';
import { rootOf, windowOf } from './tree.js';

/**
 * Returns a function that adds a rule to an element's document or shadow root. Use it for CSS that must reach deeper
 * than `::slotted()` can. The rule is in a cascade layer, so that the page's own rules win.
 */
export function pageRule(rule: string): (host: Element) => void {
  const sheets = new WeakMap<Window, CSSStyleSheet>();
  return (host) => {
    if (!hasLayout) return;
    const [root, view] = [rootOf(host), windowOf(host)];
    const sheet = sheets.get(view) ?? new view.CSSStyleSheet();
    if (!sheets.has(view)) sheet.replaceSync(`@layer mullion{${rule}}`);
    sheets.set(view, sheet);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  };
}

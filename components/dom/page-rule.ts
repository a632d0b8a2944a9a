import { hasLayout } from './has-layout.js';
import { rootOf, windowOf } from './tree.js';

/**
 * Returns a function that adds a rule to an element's document or shadow root. Use it for CSS that must reach deeper
 * than `::slotted()` can. By default the rule is in a cascade layer, so that all of the page's own rules win.
 */
export function pageRule(rule: string, { isLayered = true } = {}): (host: Element) => void {
  const sheets = new WeakMap<Document, CSSStyleSheet>();
  return (host) => {
    if (!hasLayout) return;
    // The key is the document, because a frame that loads another page keeps its window object.
    const [root, page] = [rootOf(host), host.ownerDocument];
    const sheet = sheets.get(page) ?? new (windowOf(host).CSSStyleSheet)();
    if (!sheets.has(page)) sheet.replaceSync(isLayered ? `@layer mullion{${rule}}` : rule);
    sheets.set(page, sheet);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  };
}

// Finds what the address of the page points at.
import { childTemplates } from '../../dom/templates.js';
import { pageEvent } from '../../observe/shared-source.js';

export const hashChanges = pageEvent('hashchange', (page) => page.defaultView);
export const parsingEnds = pageEvent('DOMContentLoaded', (page) => page);

/** Returns the element that the fragment names, or else the host's template that holds it. */
export function linkTargetOf(host: Element): Element | undefined {
  const page = host.ownerDocument;
  let id = page.location?.hash.slice(1);
  if (!id) return undefined;
  try {
    id = decodeURIComponent(id);
  } catch {
    // A lone percent sign stands for itself.
  }
  return page.getElementById(id) ?? childTemplates(host).find(({ content }) => content.getElementById(id));
}

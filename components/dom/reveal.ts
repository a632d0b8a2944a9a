import { hasLayout } from './has-layout.js';
import { openers } from './openers.js';
import { ancestorsOf, encloses, isElement, resolveReference, windowOf } from './tree.js';

/** Opens one of the browser's own containers. */
function openNative(container: Element, content: Element): void {
  if (container.matches('details:not([open])')) {
    const summary = container.querySelector(':scope > summary');
    if (!summary || !encloses(summary, content)) container.toggleAttribute('open', true);
  }
  // A popover or dialog in another element's shadow tree is for that element to open.
  if (!container.contains(content)) return;
  if (container.matches('[hidden="until-found" i]')) {
    container.dispatchEvent(new Event('beforematch', { bubbles: true }));
    container.removeAttribute('hidden');
  }
  // The page's styles can show a closed popover or dialog as ordinary content.
  if (!hasLayout || !container.matches('[popover], dialog') || container.matches(':popover-open, [open]')) return;
  if (getComputedStyle(container).display !== 'none' && container.getAnimations().length === 0) return;
  if (container.hasAttribute('popover')) (container as HTMLElement).showPopover();
  else (container as HTMLDialogElement).showModal();
}

function twoFrames(element: Element): Promise<unknown> {
  const view = windowOf(element);
  return new Promise((resolve) => view.requestAnimationFrame(() => view.requestAnimationFrame(resolve)));
}

/**
 * Opens all that hides an element, outermost first. The caller awaits each promise that this yields, so nothing is
 * delayed if all opens at once.
 */
export function* reveal(content: Element, visited = new Set<Element>()): Generator<Promise<unknown>, void, void> {
  // An overlay's anchor may be inside that overlay.
  if (visited.has(content)) return;
  visited.add(content);
  for (const container of ancestorsOf(content).reverse()) {
    if (!container.isConnected) return;
    const opener = openers.get(container.localName);
    if (!opener || !container.matches(':defined')) {
      openNative(container, content);
      continue;
    }
    const reference = opener.anchorOf?.(container);
    const anchor = typeof reference === 'string' ? resolveReference(container, reference) : reference;
    if (isElement(anchor)) {
      yield* reveal(anchor, visited);
      anchor.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    }
    const opening = opener.open(container, content);
    if (opening) yield opening;
    // An overlay that was open already shows again only when it has noticed that its anchor is back.
    else if (isElement(anchor) && content.checkVisibility?.({ visibilityProperty: true }) === false)
      yield twoFrames(content);
  }
}

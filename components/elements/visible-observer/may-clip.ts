import { clips, renderedParent } from '../../dom/tree.js';

/** Results are cached until the next microtask, because many targets with the same ancestors ask in a row. */
let cache: Map<Element, boolean> | undefined;

/** Returns false only if nothing except the viewport can clip the element. */
export function mayBeClipped(element: Element): boolean {
  const parent = renderedParent(element);
  if (!parent) return false;
  if (!cache) queueMicrotask(() => (cache = undefined));
  cache ??= new Map();
  if (!cache.has(parent)) {
    const style = getComputedStyle(parent);
    const clippingStyles = [
      style.contain,
      style.clipPath,
      style.getPropertyValue('clip'),
      style.maskImage,
      style.contentVisibility,
    ];
    // A custom element may have a closed shadow tree that contains a scroller.
    const isUnknown = parent.localName === 'svg' || (parent.localName.includes('-') && !parent.shadowRoot);
    cache.set(
      parent,
      isUnknown ||
        clips(parent, style) ||
        clippingStyles.join() !== 'none,none,auto,none,visible' ||
        mayBeClipped(parent),
    );
  }
  return cache.get(parent)!;
}

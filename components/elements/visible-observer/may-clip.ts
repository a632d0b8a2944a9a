import { clips } from '../../dom/clipping.js';
import { renderedParent } from '../../dom/tree.js';

/** Many targets ask in a row, and share their ancestors. */
let known: Map<Element, boolean> | undefined;

/** False only if nothing but the viewport can cut the element off. */
export function mayBeClipped(element: Element): boolean {
  const parent = renderedParent(element);
  if (!parent) return false;
  if (!known) queueMicrotask(() => (known = undefined));
  known ??= new Map();
  if (!known.has(parent)) {
    const style = getComputedStyle(parent);
    const looks = [
      style.contain,
      style.clipPath,
      style.getPropertyValue('clip'),
      style.maskImage,
      style.contentVisibility,
    ];
    // A component may have a closed shadow tree, with a scroller in it.
    const isUnknown = parent.localName === 'svg' || (parent.localName.includes('-') && !parent.shadowRoot);
    known.set(
      parent,
      isUnknown || clips(parent, style) || looks.join() !== 'none,none,auto,none,visible' || mayBeClipped(parent),
    );
  }
  return known.get(parent)!;
}

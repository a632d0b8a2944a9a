// Finds the ancestors that clip an element, and the area that they leave visible.
import { AXES, clientScale } from './measure.js';
import { clips, isInTopLayer, renderedParent } from './tree.js';

export interface Edges {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

const TRANSFORMS = ['transform', 'translate', 'rotate', 'scale', 'perspective', 'filter', 'backdrop-filter'];

export function containsFixed(style: CSSStyleDeclaration): boolean {
  return (
    TRANSFORMS.some((name) => !/^(none|)$/.test(style.getPropertyValue(name))) ||
    /paint|layout|strict|content/.test(style.contain) ||
    /transform|filter/.test(style.willChange)
  );
}

/**
 * Whether a box with this `position` skips an ancestor when it looks for its containing block. The caller must also
 * check `containsFixed`.
 */
export function escapes(position: string, ancestorPosition: string): boolean {
  return position === 'fixed' || (position === 'absolute' && ancestorPosition === 'static');
}

/**
 * Returns the element's containing block, or `undefined` for the viewport. Unlike `offsetParent`, it looks into shadow
 * trees.
 */
export function containingBlockOf(element: Element): Element | undefined {
  if (isInTopLayer(element)) return undefined;
  const { position } = getComputedStyle(element);
  for (let ancestor = renderedParent(element); ancestor; ancestor = renderedParent(ancestor)) {
    const style = getComputedStyle(ancestor);
    if (style.display === 'contents') continue;
    if (!escapes(position, style.position) || containsFixed(style) || isInTopLayer(ancestor)) return ancestor;
  }
  return undefined;
}

/**
 * Returns the ancestors that clip an element, nearest first. A positioned element is not clipped by ancestors inside
 * its containing block. With `ofContent`, the element itself counts too.
 */
export function clippingAncestorsOf(element: Element, ofContent = false): Element[] {
  const clippers: Element[] = [];
  for (let each = ofContent ? element : containingBlockOf(element); each; each = containingBlockOf(each))
    if (clips(each, getComputedStyle(each))) clippers.push(each);
  return clippers;
}

/**
 * Returns the area that all the clippers leave visible, in client pixels. A side that none of them clips is infinite.
 * With `allClip`, each counts whatever its `overflow` is.
 */
export function clipRectOf(clippers: readonly Element[], allClip = false): Edges {
  const edges = { top: -Infinity, right: Infinity, bottom: Infinity, left: -Infinity };
  for (const clipper of clippers) {
    const { overflowX, overflowY } = getComputedStyle(clipper);
    const box = clipper.getBoundingClientRect();
    const scale = clientScale(clipper, AXES.horizontal);
    const [left, top] = [box.left + clipper.clientLeft * scale, box.top + clipper.clientTop * scale];
    if (allClip || overflowX !== 'visible') {
      edges.left = Math.max(edges.left, left);
      edges.right = Math.min(edges.right, left + clipper.clientWidth * scale);
    }
    if (allClip || overflowY !== 'visible') {
      edges.top = Math.max(edges.top, top);
      edges.bottom = Math.min(edges.bottom, top + clipper.clientHeight * scale);
    }
  }
  return edges;
}

import type { Size } from '../../dom/measure.js';
import { describeValue } from '../../util/report.js';
import { activeSizes } from './child-sizes.js';
import type { Offer } from './offer.js';
import { measureNode } from './measure-node.js';

function sideOf(available: Partial<Size>, name: keyof Size): number {
  const side: unknown = available[name] ?? Infinity;
  if (typeof side !== 'number')
    throw new TypeError(`measure: available.${name} must be a number, not ${describeValue(side)}.`);
  if (Number.isNaN(side)) throw new RangeError(`measure: available.${name} is NaN.`);
  return Math.max(0, side);
}

/**
 * Returns the size of the border box that a node wants in the available space. The node need not be in the page. A
 * missing width or height is infinite. With `stretch`, the node takes the full width.
 */
export function measure(node: Node, available?: Partial<Offer> | null): Size {
  const kinds: unknown[] = [Node.ELEMENT_NODE, Node.TEXT_NODE, Node.DOCUMENT_FRAGMENT_NODE];
  if (!kinds.includes((node as Node | null)?.nodeType) || (node.isConnected && !node.parentNode))
    throw new TypeError(`measure: node must be an element, a text node or a fragment, not ${describeValue(node)}.`);
  if (typeof (available ?? {}) !== 'object')
    throw new TypeError(`measure: available must be { width, height }, not ${describeValue(available)}.`);
  const room = { width: sideOf(available ?? {}, 'width'), height: sideOf(available ?? {}, 'height') };
  const offer = { ...room, stretch: !!available?.stretch && room.width < Infinity };
  return { ...(activeSizes()?.sizeOf(node, offer) ?? measureNode(node, offer)) };
}

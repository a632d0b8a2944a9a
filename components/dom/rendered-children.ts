/** Returns the nodes that are rendered in an element: its assigned nodes, its shadow tree, or else its own children. */
export function renderedChildren(element: Element): ArrayLike<Node> & Iterable<Node> {
  if (element.localName === 'details' && !element.hasAttribute('open'))
    return element.querySelectorAll(':scope > summary');
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

// Walks the page as it is rendered, through slots and shadow roots.

export type Root = Document | ShadowRoot;

/** This is `Node.DOCUMENT_FRAGMENT_NODE`, written as a number because the minifier cannot shorten that name. */
const FRAGMENT_NODE = 11;

export function isElement(value: unknown): value is Element {
  // `instanceof` would miss elements from another frame.
  return (value as Partial<Node> | null | undefined)?.nodeType === 1;
}

export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

export function rootOf(node: Node): Root {
  return node.getRootNode() as Root;
}

/** Unlike the rendered parent, this one changes only when the node is moved. */
export function parentOrHostOf(node: Node): Node | undefined {
  return node.nodeType === FRAGMENT_NODE ? (node as ShadowRoot).host : (node.parentNode ?? undefined);
}

export function renderedParent(node: Element | Text): Element | undefined {
  const parent = node.assignedSlot ?? node.parentNode;
  return isElement(parent) ? parent : (parent as ShadowRoot | null)?.host;
}

/** Returns the rendered ancestors, nearest first. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let parent = renderedParent(element); parent; parent = renderedParent(parent)) ancestors.push(parent);
  return ancestors;
}

/** Whether an element is the container or is rendered inside it. */
export function encloses(container: Element, element: Element | null): boolean {
  return !!element && (container === element || ancestorsOf(element).includes(container));
}

/** Returns the `activeElement` of the document or shadow root that the node is in. */
export function activeInTreeOf(node: Node): HTMLElement | null {
  try {
    return (rootOf(node).activeElement as HTMLElement | null | undefined) ?? null;
  } catch {
    // In happy-dom, a shadow root's `activeElement` throws when the focus is in a different shadow root.
    return null;
  }
}

export function focusedElement(near: Node): Element | null {
  let focused = near.ownerDocument?.activeElement ?? null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

export function isInTopLayer(element: Element): boolean {
  return element.matches(':popover-open, :modal');
}

/**
 * Whether the element's `overflow` applies to the viewport instead. This is true for the root element, and for the body
 * if the root's is `visible`.
 */
export function passesOverflowToPage(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return element === documentElement || (element === body && getComputedStyle(documentElement).overflow === 'visible');
}

export function isScroller(element: Element): boolean {
  return !passesOverflowToPage(element) && /auto|scroll/.test(getComputedStyle(element).overflow);
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

export function isInFlexColumn(element: Element): boolean {
  let parent = renderedParent(element);
  while (parent && getComputedStyle(parent).display === 'contents') parent = renderedParent(parent);
  return !!parent && getComputedStyle(parent).flexDirection.startsWith('column');
}

/** Returns the element that a reference names. An id is looked up in the host's own tree. */
export function resolveReference(host: Element, reference: string | Element | null): Element | null {
  if (typeof reference !== 'string') return reference;
  return host.isConnected ? rootOf(host).getElementById(reference) : null;
}

export function clips(element: Element, { overflow, display }: CSSStyleDeclaration): boolean {
  return overflow !== 'visible' && display !== 'inline' && !passesOverflowToPage(element);
}

import { isElement } from '../dom/tree.js';
import { hasTrait } from '../dom/traits.js';

export type Slottable = Element | Text;

/** The children that show something: elements, and text that is not just white space. */
export function slottableChildren(host: Element): Slottable[] {
  return [...host.childNodes].filter(
    (node): node is Slottable => isElement(node) || (node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue!)),
  );
}

/** Not loose text, nor a child that never takes a place among the others. */
export const takesPlace = (node: Node): node is HTMLElement =>
  isElement(node) &&
  !/^(script|style|link|template|dialog)$/.test(node.localName) &&
  !hasTrait(node, 'overlay') &&
  !node.hasAttribute('popover');

/** Unlike `assignedNodes()`, it goes on listing those that the page has moved elsewhere. */
const lastAssigned = new WeakMap<HTMLSlotElement, WeakRef<Slottable>[]>();

/** Use it in place of `slot.assign`, with which WebKit also stops rendering former nodes that are now somewhere else. */
export function assignTo(slot: HTMLSlotElement, nodes: readonly Slottable[]): void {
  const former = lastAssigned.get(slot) ?? [];
  const { host } = slot.getRootNode() as ShadowRoot;
  slot.assign(...nodes);
  lastAssigned.set(
    slot,
    nodes.map((node) => new WeakRef(node)),
  );
  for (const reference of former) {
    const node = reference.deref();
    if (!node?.isConnected || node.parentNode === host) continue;
    // Neither changes anything, but each has the node styled anew.
    if (isElement(node)) node.animate({ display: ['none', 'none'] }, 1).cancel();
    else node.appendData('');
  }
}

/** Gives each slot the child of the same index. */
export function assignEach(slots: readonly HTMLSlotElement[], children: readonly (Slottable | null)[]): void {
  // All are read first: after each change, Chromium answers by going through every child again.
  const assigned = slots.map((slot) => slot.assignedNodes()[0]);
  children.forEach((child, index) => {
    if ((assigned[index] ?? null) !== child) assignTo(slots[index]!, child ? [child] : []);
  });
}

/**
 * Shows the host's children in a container of its shadow tree, in the order given, without moving them. Each gets a
 * slot of its own, because Chromium and WebKit tab through one slot's nodes in DOM order. Slots never move either: a
 * child that is assigned to another keeps its focus, scroll position and frames. `null` holds a slot for a child that
 * is elsewhere for now.
 */
export function assignSlots(container: Element, children: readonly (Slottable | null)[]): HTMLSlotElement[] {
  const slots = [...container.children] as HTMLSlotElement[];
  const added = container.ownerDocument.createDocumentFragment();
  while (slots.length < children.length) slots.push(added.appendChild(document.createElement('slot')));
  container.append(added);
  assignEach(slots, children);
  for (const spare of slots.splice(children.length)) spare.remove();
  return slots;
}

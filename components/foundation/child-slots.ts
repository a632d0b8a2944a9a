import { isElement } from './value-types.js';

export type Slottable = Element | Text;

/** The children that show something: elements, and text that is not just white space. */
export function slottableChildren(host: Element): Slottable[] {
  return [...host.childNodes].filter(
    (node): node is Slottable => isElement(node) || (node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue!)),
  );
}

/**
 * Shows the host's children in a container of its shadow tree, in the order given, without moving them. Each gets a
 * slot of its own, because Chromium and WebKit tab through one slot's nodes in DOM order. Slots never move either: a
 * child that is assigned to another keeps its focus, scroll position and frames. `null` holds a slot for a child that
 * is elsewhere for now.
 */
export function assignSlots(container: Element, children: readonly (Slottable | null)[]): HTMLSlotElement[] {
  const slots = [...container.children] as HTMLSlotElement[];
  // All are read first: after each change, Chromium answers by going through every child again.
  const assigned = slots.map((slot) => slot.assignedNodes()[0]);
  const added = container.ownerDocument.createDocumentFragment();
  while (slots.length < children.length) slots.push(added.appendChild(document.createElement('slot')));
  container.append(added);
  children.forEach((child, index) => {
    if ((assigned[index] ?? null) !== child) slots[index]!.assign(...(child ? [child] : []));
  });
  for (const spare of slots.splice(children.length)) spare.remove();
  return slots;
}

import { hasLayout } from '../dom/has-layout.js';
import { isElement } from '../dom/tree.js';
import { hasTrait } from '../dom/traits.js';

export type Slottable = Element | Text;

/** Returns the children that can be shown: elements, and text that is not only white space. */
export function slottableChildren(host: Element): Slottable[] {
  return [...host.childNodes].filter(
    (node): node is Slottable => isElement(node) || (node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue!)),
  );
}

/** Whether a child is laid out with its siblings. Text, overlays and elements such as `<script>` are not. */
export const isLayoutChild = (node: Node): node is HTMLElement =>
  isElement(node) &&
  !/^(script|style|link|template|dialog)$/.test(node.localName) &&
  !hasTrait(node, 'overlay') &&
  !node.hasAttribute('popover');

/**
 * The nodes last assigned to each slot. Unlike `assignedNodes()`, this still lists nodes that the page has moved
 * elsewhere.
 */
const lastAssigned = new WeakMap<HTMLSlotElement, WeakRef<Slottable>[]>();

/**
 * Use this instead of `slot.assign`. After that call, WebKit also stops rendering the slot's former nodes that have
 * moved to another parent.
 */
export function assignTo(slot: HTMLSlotElement, nodes: readonly Slottable[]): void {
  if (!hasLayout) return;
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
    // These calls change nothing, but they make the browser recompute the node's style.
    if (isElement(node)) node.animate({ display: ['none', 'none'] }, 1).cancel();
    else node.appendData('');
  }
}

/** Gives each slot the child of the same index. */
export function assignEach(slots: readonly HTMLSlotElement[], children: readonly (Slottable | null)[]): void {
  // Read all the slots first, because after each assignment Chromium goes through every child again to answer.
  const assigned = slots.map((slot) => slot.assignedNodes()[0]);
  children.forEach((child, index) => {
    if ((assigned[index] ?? null) !== child) assignTo(slots[index]!, child ? [child] : []);
  });
}

/**
 * Shows the host's children in a container of its shadow tree, in the given order, without moving them. Each child gets
 * its own slot, because Chromium and WebKit tab through the nodes of one slot in DOM order. The slots do not move
 * either, because a child that is assigned to another slot keeps its focus, scroll position and frames. `null` reserves
 * a slot for a child that is shown elsewhere for now.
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

// Keeps the floating layers that can be dismissed, in the order in which they were opened.
import { isKeyHandled } from '../input/keys.js';
import { ancestorsOf, encloses, isElement } from '../dom/tree.js';

export interface Layer {
  /** The floating element. */
  readonly surface: HTMLElement;
  /** The elements that the layer belongs to. A press on one of them does not count as outside. */
  anchors(): readonly Element[];
  /** A menu is dismissed when a command is chosen in it, or in a menu that was opened from it. */
  readonly isMenu?: boolean;
  /** A modal layer stays open when a press closes a menu above it. */
  isModal?(): boolean;
  dismiss(): void;
}

const stacks = new WeakMap<Document, Layer[]>();

/**
 * Returns the layers that an event applies to, top first. Hidden layers and layers blocked by a modal dialog are left
 * out.
 */
function layersFor(event: Event): Layer[] {
  const modal = event.composedPath().find((node): node is Element => isElement(node) && node.matches('dialog:modal'));
  const stack = stacks.get(event.currentTarget as Document) ?? [];
  return stack.filter(({ surface }) => !surface.hidden && (!modal || encloses(modal, surface))).reverse();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || isKeyHandled(event)) return;
  const [top] = layersFor(event);
  if (!top) return;
  // Otherwise a dialog around the layer would close with it.
  event.preventDefault();
  top.dismiss();
}

function onPointerDown(event: PointerEvent): void {
  const inside = new Set(event.composedPath());
  const layers = layersFor(event);
  for (const layer of layers) {
    if (layer.isModal?.() && layers.some(({ isMenu }) => isMenu)) break;
    const anchors = layer.anchors();
    if (inside.has(layer.surface)) {
      // A press in a layer also counts as inside the layers that it was opened from.
      for (const ancestor of anchors.flatMap(ancestorsOf)) inside.add(ancestor);
    } else if (!anchors.some((anchor) => inside.has(anchor))) layer.dismiss();
  }
}

/** Dismisses the menus that contain an element, and the menus that they were opened from, innermost first. */
export function dismissMenusAround(element: Element): void {
  let inner: readonly Element[] = [element];
  for (const layer of [...(stacks.get(element.ownerDocument) ?? [])].reverse()) {
    if (!layer.isMenu || !inner.some((each) => encloses(layer.surface, each))) continue;
    inner = [...inner, ...layer.anchors()];
    layer.dismiss();
  }
}

/**
 * Adds a layer to the stack, and returns a function that removes it. Escape dismisses the top layer. A press dismisses
 * every layer that it is outside of.
 */
export function pushLayer(layer: Layer): () => void {
  const page = layer.surface.ownerDocument;
  stacks.set(page, [...(stacks.get(page) ?? []), layer]);
  page.addEventListener('keydown', onKeyDown);
  page.addEventListener('pointerdown', onPointerDown, true);
  return () => {
    const rest = stacks.get(page)!.filter((other) => other !== layer);
    stacks.set(page, rest);
    if (rest.length > 0) return;
    page.removeEventListener('keydown', onKeyDown);
    page.removeEventListener('pointerdown', onPointerDown, true);
  };
}

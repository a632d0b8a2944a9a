// All that floats and can be dismissed, in the order opened.
import { isTaken } from '../input/keys.js';
import { ancestorsOf, encloses, isElement } from '../dom/tree.js';

export interface Layer {
  /** The floating element. */
  readonly surface: HTMLElement;
  /** What it belongs to. A press there is not outside. */
  anchors(): readonly Element[];
  /** It has done its job once a command in it, or in a menu opened from it, has been chosen. */
  readonly isMenu?: boolean;
  /** A press that closes a menu over it leaves it open. */
  isModal?(): boolean;
  dismiss(): void;
}

const stacks = new WeakMap<Document, Layer[]>();

/** The layers that an event concerns, top first: not those out of sight, or shut out by a modal dialog. */
function layersFor(event: Event): Layer[] {
  const modal = event.composedPath().find((node): node is Element => isElement(node) && node.matches('dialog:modal'));
  const stack = stacks.get(event.currentTarget as Document) ?? [];
  return stack.filter(({ surface }) => !surface.hidden && (!modal || encloses(modal, surface))).reverse();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || isTaken(event)) return;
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
      // A press in a layer is also in the layers that it was opened from.
      for (const ancestor of anchors.flatMap(ancestorsOf)) inside.add(ancestor);
    } else if (!anchors.some((anchor) => inside.has(anchor))) layer.dismiss();
  }
}

/** Dismisses the menus that an element is in, innermost first, and those that they were opened from. */
export function dismissMenusAround(element: Element): void {
  let inner: readonly Element[] = [element];
  for (const layer of [...(stacks.get(element.ownerDocument) ?? [])].reverse()) {
    if (!layer.isMenu || !inner.some((each) => encloses(layer.surface, each))) continue;
    inner = [...inner, ...layer.anchors()];
    layer.dismiss();
  }
}

/** Escape dismisses the top layer, and a press dismisses all that it is outside of. Returns the way off the stack. */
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

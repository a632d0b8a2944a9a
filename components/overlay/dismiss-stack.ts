// Keeps the floating layers that can be dismissed, in the order in which they were opened.
import { hasLayout } from '../dom/has-layout.js';
import { isKeyHandled } from '../input/keys.js';
import { isFocusOutsideFrame } from '../dom/frames.js';
import { ancestorsOf, encloses, focusedElement, isElement } from '../dom/tree.js';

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

const pathOf = (element: Element | null | undefined): Element[] => (element ? [element, ...ancestorsOf(element)] : []);

/** The layers of one document. It listens for as long as it has any. */
class Stack {
  /** The top layer is first. */
  layers: Layer[] = [];
  readonly listening = new AbortController();
  readonly #page: Document;

  constructor(page: Document) {
    this.#page = page;
    page.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal: this.listening.signal });
    this.#listenIn(page);
  }

  /** A frame that has the focus already gives the page no sign of a press, so the stack listens inside it if it may. */
  listenInFocusedFrame(): void {
    this.#listenIn((focusedElement(this.#page.documentElement) as HTMLIFrameElement | null)?.contentDocument);
  }

  #listenIn(page: Document | null | undefined): void {
    const { signal } = this.listening;
    page?.addEventListener('pointerdown', this.#onPointerDown, { capture: true, signal });
    page?.defaultView?.addEventListener('blur', this.#onBlur, { signal });
  }

  /** Returns the layers that an event with this path applies to. Those that a modal dialog blocks are left out. */
  #layersFor(path: readonly EventTarget[]): Layer[] {
    const modal = path.find((node): node is Element => isElement(node) && node.matches('dialog:modal'));
    return this.layers.filter(({ surface }) => !modal || encloses(modal, surface));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isKeyHandled(event)) return;
    for (const layer of this.#layersFor(event.composedPath())) {
      const { surface, isMenu } = layer;
      const isHidden = isMenu ? surface.hidden : surface.checkVisibility?.() === false;
      layer.dismiss();
      // The user does not see a hidden layer close, so the key goes on to the next.
      if (isHidden) continue;
      // Otherwise a dialog around the layer would close with it.
      return event.preventDefault();
    }
  }

  readonly #onPointerDown = (event: Event): void => {
    const page = event.currentTarget as Document;
    this.#dismissOutside([
      ...event.composedPath(),
      ...pathOf(page === this.#page ? null : page.defaultView?.frameElement),
    ]);
  };

  /** A press in another frame is seen only as a loss of the focus. Firefox tells where that went in a later task. */
  readonly #onBlur = (): void =>
    void setTimeout(() => {
      const page = this.#page;
      const focused = focusedElement(page.documentElement);
      if (isFocusOutsideFrame(page)) return this.#dismissOutside([]);
      // The user may have gone to another window, which closes nothing.
      if (!page.hasFocus() || !focused?.matches('iframe, object, embed')) return;
      this.listenInFocusedFrame();
      const inner = (focused as HTMLIFrameElement).contentDocument;
      this.#dismissOutside([...pathOf(inner && focusedElement(inner.documentElement)), ...pathOf(focused)]);
    });

  #dismissOutside(path: readonly EventTarget[]): void {
    const inside = new Set(path);
    const layers = this.#layersFor(path);
    for (const layer of layers) {
      // A modal layer blocks only its own page, so it also stays when the press is in the page around that.
      if (layer.isModal?.() && (path.length === 0 || layers.some(({ isMenu }) => isMenu))) break;
      const anchors = layer.anchors();
      // In happy-dom an event's path leaves out the slots, and so the surface.
      if (inside.has(hasLayout ? layer.surface : (layer.surface.getRootNode() as ShadowRoot).host)) {
        // A press in a layer also counts as inside the layers that it was opened from.
        for (const ancestor of anchors.flatMap(ancestorsOf)) inside.add(ancestor);
      } else if (!anchors.some((anchor) => inside.has(anchor))) layer.dismiss();
    }
  }
}

const stacks = new WeakMap<Document, Stack>();

/** Dismisses the menus that contain an element, and the menus that they were opened from, innermost first. */
export function dismissMenusAround(element: Element): void {
  let inner: readonly Element[] = [element];
  for (const layer of stacks.get(element.ownerDocument)?.layers ?? []) {
    if (!layer.isMenu || !inner.some((each) => encloses(layer.surface, each))) continue;
    inner = [...inner, ...layer.anchors()];
    layer.dismiss();
  }
}

/**
 * Adds a layer to the stack, and returns a function that removes it. Escape dismisses the top layer. A press dismisses
 * every layer that it is outside of, also a press in another frame.
 */
export function pushLayer(layer: Layer): () => void {
  const page = layer.surface.ownerDocument;
  const stack = stacks.get(page) ?? new Stack(page);
  stacks.set(page, stack);
  stack.layers = [layer, ...stack.layers];
  stack.listenInFocusedFrame();
  return () => {
    stack.layers = stack.layers.filter((other) => other !== layer);
    if (stack.layers.length > 0 || stacks.get(page) !== stack) return;
    stack.listening.abort();
    stacks.delete(page);
  };
}

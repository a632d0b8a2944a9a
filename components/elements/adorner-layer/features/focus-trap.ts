import { tabbable } from 'tabbable';
import { activeInTreeOf } from '../../../dom/tree.js';
import type { renderedChildren } from '../../../dom/rendered-children.js';

/** It is passed in, because an import here would split the first download into more chunks. */
type ChildrenOf = typeof renderedChildren;

function descendantsOf(parent: Element, childrenOf: ChildrenOf): Element[] {
  const children = [...childrenOf(parent)].filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
  return children.flatMap((child) => [child, ...descendantsOf(child, childrenOf)]);
}

/** Whether Tab may stop at an element that `tabbable` leaves out: a frame, a closed shadow tree or a scroller. */
function mayBeStop(element: Element): boolean {
  if (element.matches('[tabindex], input, textarea, select')) return false;
  if (element.matches('iframe, object, embed') || (element.localName.includes('-') && !element.shadowRoot)) return true;
  const overflows = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  const scrolls = overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
  return scrolls && tabbable(element, { getShadowRoot: true }).length === 0;
}

/** Keeps the focus in a modal surface. Without it, Tab goes from the last control to the browser's own controls. */
export class FocusTrap {
  readonly #dialog: HTMLDialogElement;
  readonly #surface: HTMLElement;
  readonly #childrenOf: ChildrenOf;
  /** Tab stops before and after the surface. Each sends the focus to the other end of the surface. */
  readonly #guards: readonly [HTMLElement, HTMLElement];

  constructor(dialog: HTMLDialogElement, surface: HTMLElement, childrenOf: ChildrenOf) {
    this.#childrenOf = childrenOf;
    this.#dialog = dialog;
    this.#surface = surface;
    this.#guards = [this.#createGuard(true), this.#createGuard(false)];
    if (dialog.open) this.start();
  }

  start(): void {
    this.#dialog.prepend(this.#guards[0]);
    this.#dialog.append(this.#guards[1]);
  }

  stop(): void {
    for (const guard of this.#guards) guard.remove();
  }

  /** Focuses the first control, or the surface if it has none. A frame is passed over, as it would keep Escape. */
  focusFirst(): void {
    (this.#controls()[0] ?? this.#surface).focus({ preventScroll: true });
  }

  #controls(): (HTMLElement | SVGElement)[] {
    return tabbable(this.#surface, { getShadowRoot: true });
  }

  /** Returns all that Tab may stop at, in order. Only trying tells whether the browser can focus some of them. */
  #stops(): Element[] {
    const controls = this.#controls();
    const early = controls.filter(({ tabIndex }) => tabIndex > 0);
    const others = new Set<Element>(controls.filter(({ tabIndex }) => tabIndex <= 0));
    return [
      ...early,
      ...descendantsOf(this.#surface, this.#childrenOf).filter((each) => others.has(each) || mayBeStop(each)),
    ];
  }

  #createGuard(isBefore: boolean): HTMLElement {
    const guard = this.#dialog.ownerDocument.createElement('span');
    guard.tabIndex = 0;
    guard.addEventListener('focus', () => {
      const stops = this.#stops();
      for (const stop of [...(isBefore ? stops.reverse() : stops), this.#surface])
        if (activeInTreeOf(guard) === guard) (stop as HTMLElement).focus();
    });
    return guard;
  }
}

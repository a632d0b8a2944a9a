import type { ReactiveElement } from 'lit';
import { Feature } from '../../element/feature.js';
import type { FocusTrap } from './features/focus-trap.js';
import { focusedElement, isElement, renderedChildren } from '../../dom/tree.js';

const focusTrap = new Feature('the focus trap', () => import('./features/focus-trap.js'));

/** A rough stand-in for the trap's search: it ignores a positive `tabindex`, and which radio button is checked. */
function focusFirstIn(parent: Element): boolean {
  return [...renderedChildren(parent)].filter(isElement).some((child) => {
    if ((child as HTMLElement).tabIndex >= 0) (child as HTMLElement).focus({ preventScroll: true });
    return focusedElement(child) === child || focusFirstIn(child);
  });
}

/**
 * An invisible native modal dialog, which makes the page around its content inert. The dialog never waits for code to
 * load, so the page is inert at once, and adorners reach the top layer in the order in which they were opened.
 */
export class ModalShell {
  readonly #dialog: HTMLDialogElement;
  readonly #surface: HTMLElement;
  #trap: FocusTrap | undefined;

  constructor(dialog: HTMLDialogElement, surface: HTMLElement) {
    this.#dialog = dialog;
    this.#surface = surface;
    // A browser that does not support `closedby` would close the dialog on Escape.
    dialog.addEventListener('cancel', (event) => event.preventDefault());
  }

  /** Call it in each update of a modal adorner. */
  requestFocusTrap(host: ReactiveElement): void {
    const module = focusTrap.request(host);
    if (module) this.#trap ??= new module.FocusTrap(this.#dialog, this.#surface);
  }

  /** Moves nodes of the same shadow tree into the dialog, and opens it. Show them afterwards, so that they are on top. */
  open(...nodes: Element[]): void {
    if (nodes[0]!.parentNode !== this.#dialog) this.#dialog.append(...nodes);
    this.#dialog.hidden = false;
    this.#dialog.showModal?.();
    this.#trap?.start();
  }

  /** Makes the page usable again. The nodes stay visible, for their leave animation. */
  close(): void {
    this.#dialog.close?.();
    this.#trap?.stop();
  }

  /** Moves the nodes out of the dialog again. */
  empty(...nodes: Element[]): void {
    if (nodes[0]!.parentNode === this.#dialog) this.#dialog.after(...nodes);
    this.#dialog.hidden = true;
  }

  /** Focuses the first control, or the surface if it has none. It does not wait for the trap, as the user may be typing. */
  focusFirst(): void {
    if (this.#trap) this.#trap.focusAt(0);
    else if (!focusFirstIn(this.#surface)) this.#surface.focus({ preventScroll: true });
  }
}

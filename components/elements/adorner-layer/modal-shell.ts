import { tabbable } from 'tabbable';

/** A native modal dialog with no look of its own. It makes the page inert around what is put in it. */
export class ModalShell {
  readonly #dialog: HTMLDialogElement;
  readonly #surface: HTMLElement;

  constructor(dialog: HTMLDialogElement, surface: HTMLElement) {
    this.#dialog = dialog;
    this.#surface = surface;
    // Left alone, Tab would go on to the browser's own controls.
    dialog.firstElementChild!.addEventListener('focus', () => this.focus(-1));
    dialog.lastElementChild!.addEventListener('focus', () => this.focus(0));
    // For browsers that don't know `closedby`.
    dialog.addEventListener('cancel', (event) => event.preventDefault());
  }

  /** Takes in nodes of the same shadow tree. Show them after this, so that they lie on top. */
  open(...nodes: Element[]): void {
    const guards = [this.#dialog.firstElementChild!, this.#dialog.lastElementChild!] as HTMLElement[];
    if (nodes[0]!.parentNode !== this.#dialog) guards[0]!.after(...nodes);
    this.#dialog.hidden = false;
    this.#dialog.showModal();
    for (const guard of guards) guard.hidden = false;
  }

  /** Frees the page. What is in it still shows. */
  close(): void {
    this.#dialog.close();
    for (const guard of [this.#dialog.firstElementChild, this.#dialog.lastElementChild] as HTMLElement[])
      guard.hidden = true;
  }

  /** Gives the nodes back. */
  empty(...nodes: Element[]): void {
    if (nodes[0]!.parentNode === this.#dialog) this.#dialog.after(...nodes);
    this.#dialog.hidden = true;
  }

  focus(at: 0 | -1): void {
    (tabbable(this.#surface, { getShadowRoot: true }).at(at) ?? this.#surface).focus({ preventScroll: true });
  }
}

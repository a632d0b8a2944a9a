import type { ReactiveElement } from 'lit';
import { canKeepFocus, focusFirstIn, tryFocus } from '../../a11y/move-focus.js';
import { hasLayout } from '../../dom/has-layout.js';
import { make } from '../../dom/make.js';
import { writeAttribute } from '../../dom/write-attribute.js';
import { Feature } from '../../element/feature.js';
import type { FocusTrap } from './features/focus-trap.js';
import { renderedChildren } from '../../dom/rendered-children.js';
import { ancestorsOf } from '../../dom/tree.js';
import { PageChanges } from '../../observe/page-changes.js';

const focusTrap = new Feature('the focus trap', () => import('./features/focus-trap.js'));

/**
 * An invisible native modal dialog, which makes the page around its content inert. The dialog never waits for code to
 * load, so the page is inert at once, and adorners reach the top layer in the order in which they were opened.
 */
export class ModalShell {
  readonly #host: ReactiveElement;
  /** Without the `tabindex`, Firefox makes the invisible dialog a tab stop. */
  readonly #dialog = make('dialog', { hidden: '', closedby: 'none', tabindex: -1 });
  readonly #surface: HTMLElement;
  readonly #changes = new PageChanges(() => this.check());
  #trap: FocusTrap | undefined;
  #isWanted = false;
  #opened: AbortController | undefined;

  constructor(host: ReactiveElement, surface: HTMLElement) {
    this.#host = host;
    this.#surface = surface;
    surface.parentNode!.prepend(this.#dialog);
    // A browser that does not support `closedby` would close the dialog on Escape.
    this.#dialog.addEventListener('cancel', (event) => event.preventDefault());
  }

  get isOpen(): boolean {
    // The dialogs of jsdom cannot open.
    return hasLayout ? this.#dialog.open : !!this.#opened;
  }

  /** A dialog that cannot be seen must not be open, because the page would ignore all input for no visible reason. */
  get shouldBeOpen(): boolean {
    return this.#isWanted && canKeepFocus(this.#dialog) && this.#outerDialogs.every(({ open }) => open);
  }

  get #outerDialogs(): HTMLDialogElement[] {
    return ancestorsOf(this.#host).filter(({ localName }) => localName === 'dialog') as HTMLDialogElement[];
  }

  /** Call it in each update of a modal adorner. With no label, the first heading names the dialog. */
  update(label: string): void {
    const name = label || this.#host.querySelector('h1, h2, h3, h4, h5, h6')?.textContent || null;
    writeAttribute(this.#dialog, 'aria-label', name);
    const module = focusTrap.request(this.#host);
    if (module) this.#trap ??= new module.FocusTrap(this.#dialog, this.#surface, renderedChildren);
  }

  /** While the dialog is wanted, the host updates whenever `shouldBeOpen` changes. */
  setWanted(isWanted: boolean): void {
    this.#isWanted = isWanted;
    this.#changes.watch(isWanted ? this.#host : null);
    this.#updateHidden();
  }

  check(): void {
    if (this.shouldBeOpen !== this.isOpen) this.#host.requestUpdate();
  }

  /** Moves nodes of the same shadow tree into the dialog, and opens it. Show them afterwards, so that they are on top. */
  open(...nodes: Element[]): void {
    if (nodes[0]!.parentNode !== this.#dialog) this.#dialog.append(...nodes);
    this.#dialog.showModal?.();
    this.#trap?.start();
    // A dialog around this one gives the focus back as it closes, which works only if the page is no longer inert.
    const { signal } = (this.#opened = new AbortController());
    for (const outer of this.#outerDialogs) outer.addEventListener('beforetoggle', () => this.close(), { signal });
  }

  /** Makes the page usable again. The nodes stay visible, for their leave animation. */
  close(): void {
    this.#opened?.abort();
    this.#opened = undefined;
    this.#dialog.close?.();
    this.#trap?.stop();
  }

  /** Moves the nodes out of the dialog again. */
  empty(...nodes: Element[]): void {
    if (nodes[0]!.parentNode === this.#dialog) this.#dialog.after(...nodes);
    this.#updateHidden();
  }

  /** Focuses the first control, or the surface if it has none. It does not wait for the trap, as the user may be typing. */
  focusFirst(): void {
    if (this.#trap) this.#trap.focusFirst();
    else if (!focusFirstIn(this.#surface)) tryFocus(this.#surface);
  }

  #updateHidden(): void {
    this.#dialog.toggleAttribute('hidden', !this.#isWanted && this.#surface.parentNode !== this.#dialog);
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { isElement, rootOf } from '../../dom/tree.js';
import type { Control } from './fields.js';

export interface FormListener {
  /** The user has tried to submit, and this control is in the way. It may be the first, of all scopes. */
  refused(control: Control, isFirst: boolean): void;
  submitted(form: Element): void;
  reset(form: Element): void;
  released(): void;
  isRevealed(control: Control): boolean;
}

const SUBMITTER = 'button:not([type=button], [type=reset]), input:is([type=submit], [type=image])';

/** The first control that the browser has found invalid in the attempt now under way, by its tree. */
const firstRefused = new WeakMap<Node, Control>();

/**
 * Tells a user's attempt to submit from the page's own `checkValidity()`, which sends the same `invalid` events. It
 * listens on the whole tree, since the form and its buttons may be outside the scope.
 */
export class FormEvents implements ReactiveController {
  /** Whether a pointer is down. */
  isPressed = false;
  readonly #host: ReactiveElement;
  readonly #listener: FormListener;
  #listening: AbortController | undefined;
  #isAttempt = false;

  constructor(host: ReactiveElement, listener: FormListener) {
    this.#host = host;
    this.#listener = listener;
    host.addEventListener('invalid', (event) => this.#onInvalid(event), true);
    host.addController(this);
  }

  hostConnected(): void {
    const root = rootOf(this.#host) as Document;
    const options = { capture: true, signal: (this.#listening = new AbortController()).signal };
    const isSubmitter = (node: unknown): boolean => isElement(node) && node.matches(SUBMITTER);
    const isInput = (node: unknown): boolean => isElement(node) && node.matches('input');
    root.addEventListener('click', (event) => event.composedPath().some(isSubmitter) && this.#noteAttempt(), options);
    root.addEventListener(
      'keypress',
      ({ key, target }) => key === 'Enter' && isInput(target) && this.#noteAttempt(),
      options,
    );
    root.addEventListener('pointerdown', () => (this.isPressed = true), options);
    for (const type of ['pointerup', 'pointercancel', 'keydown'])
      root.addEventListener(type, () => this.#onRelease(), options);
    root.addEventListener('submit', (event) => this.#onSubmit(event), options);
    root.addEventListener('reset', (event) => event.defaultPrevented || this.#listener.reset(event.target as Element), {
      signal: options.signal,
    });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** A key counts too, as the list of a select swallows the release. */
  #onRelease(): void {
    if (!this.isPressed) return;
    this.isPressed = false;
    setTimeout(() => this.#listener.released());
  }

  /** The browser validates later in the same task. */
  #noteAttempt(): void {
    const root = rootOf(this.#host);
    this.#isAttempt = true;
    setTimeout(() => {
      this.#isAttempt = false;
      firstRefused.delete(root);
    });
  }

  #onInvalid(event: Event): void {
    const control = event.target as Control;
    const root = rootOf(this.#host);
    // `requestSubmit()` leaves no other trace.
    if (!this.#isAttempt && control.matches(':user-invalid:not(:focus)') && !this.#listener.isRevealed(control))
      this.#noteAttempt();
    if (!this.#isAttempt) return;
    // Keeps the browser's own bubble away.
    event.preventDefault();
    if (!firstRefused.has(root)) firstRefused.set(root, control);
    this.#listener.refused(control, firstRefused.get(root) === control);
  }

  /** A form with `novalidate` goes ahead, but its messages show. */
  #onSubmit({ target, submitter }: SubmitEvent): void {
    if (!submitter?.hasAttribute('formnovalidate')) this.#listener.submitted(target as Element);
  }
}

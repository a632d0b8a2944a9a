import type { ReactiveController, ReactiveElement } from 'lit';
import { PageChanges } from '../../observe/page-changes.js';
import { pageRule } from '../../dom/page-rule.js';
import type { Control } from './fields.js';

/**
 * No event fires when a script changes a control's validity, but `:valid` and `:invalid` follow it. So each of them
 * starts an empty animation that takes no time, and its events are the signal.
 */
const signalValidity = pageRule(
  ['valid', 'invalid']
    .map(
      (state) =>
        `@keyframes mullion-${state}{}:where(validation-scope :${state}:not(form,fieldset,button)){animation-name:mullion-${state}}`,
    )
    .join(''),
);

/**
 * The animations miss a change from one custom message to another. So `setCustomValidity` is wrapped on each control
 * while a scope watches it. This map has the listeners of each wrapped control.
 */
const wrapped = new WeakMap<Control, Set<() => void>>();

function watchCustomValidity(control: Control, listener: () => void): void {
  if (wrapped.get(control)?.add(listener)) return;
  const original = control.setCustomValidity;
  if (!original || Object.hasOwn(control, 'setCustomValidity')) return;
  const listeners = new Set([listener]);
  function value(this: Control, ...args: [string]): void {
    original!.apply(this, args);
    for (const each of listeners) each();
  }
  wrapped.set(control, listeners);
  Object.defineProperty(control, 'setCustomValidity', { value, configurable: true, writable: true });
}

function unwatchCustomValidity(control: Control, listener: () => void): void {
  const listeners = wrapped.get(control);
  if (!listeners?.delete(listener) || listeners.size > 0) return;
  wrapped.delete(control);
  delete control.setCustomValidity;
}

/** Calls back when the validity of a control inside may have changed. */
export class ValidityWatcher implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange: () => void;
  readonly #mutations: MutationObserver;
  /** This notices changes outside the scope, such as a `<fieldset>` around it that is disabled. */
  readonly #pageChanges: PageChanges;
  #controls = new Set<Control>();

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#mutations = new MutationObserver(onChange);
    this.#pageChanges = new PageChanges(onChange);
    for (const type of ['input', 'change']) host.addEventListener(type, onChange, true);
    for (const type of ['animationstart', 'animationend'] as const) {
      const onSignal = (event: AnimationEvent): void => {
        if (!/^mullion-(in)?valid$/.test(event.animationName)) return;
        // The page's listeners could mistake this event for one from their own animations.
        if ((event.target as Element).closest('validation-scope') === host) event.stopPropagation();
        onChange();
      };
      host.addEventListener(type, onSignal, true);
    }
    host.addController(this);
  }

  watch(controls: readonly Control[]): void {
    const before = this.#controls;
    this.#controls = new Set(controls);
    for (const control of before) if (!this.#controls.has(control)) unwatchCustomValidity(control, this.#onChange);
    for (const control of controls) if (!before.has(control)) watchCustomValidity(control, this.#onChange);
  }

  hostConnected(): void {
    signalValidity(this.#host);
    this.#mutations.observe(this.#host, { subtree: true, childList: true, attributes: true });
    this.#pageChanges.watch(this.#host);
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
    this.#pageChanges.watch();
    this.watch([]);
  }
}

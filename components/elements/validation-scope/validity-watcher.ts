import type { ReactiveController, ReactiveElement } from 'lit';
import { PageChanges } from '../../observe/page-changes.js';
import { pageRule } from '../../dom/page-rule.js';
import { isElement, windowOf } from '../../dom/tree.js';
import { type Control, fieldsIn, formOf } from './fields.js';
import { MethodWatcher } from './method-watcher.js';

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

/** In one frame, changes are answered at once until the scope has been scanned this often, for this many controls in all. */
const SCANS_PER_FRAME = 4;
const CONTROLS_PER_FRAME = 1000;

/** Calls back when the validity of a control inside may have changed. */
export class ValidityWatcher implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #onChange: () => void;
  readonly #mutations: MutationObserver;
  readonly #methods: MethodWatcher;
  /**
   * This notices the animations' events, all those of a frame together. It also notices changes outside the scope, such
   * as a `<fieldset>` around it that is disabled.
   */
  readonly #pageChanges: PageChanges;
  /** The work that has been done since the last frame. */
  #spent: { scans: number; controls: number; isChangeWaiting: boolean } | undefined;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#mutations = new MutationObserver(this.noteChange);
    this.#methods = new MethodWatcher(this.noteChange);
    this.#pageChanges = new PageChanges(onChange);
    for (const type of ['input', 'change']) host.addEventListener(type, this.noteChange, true);
    for (const type of ['animationstart', 'animationend'] as const) {
      const onSignal = (event: AnimationEvent): void => {
        if (!/^mullion-(in)?valid$/.test(event.animationName)) return;
        // The page's listeners could mistake this event for one from their own animations.
        if ((event.target as Element).closest('validation-scope') === host) event.stopPropagation();
      };
      host.addEventListener(type, onSignal, true);
    }
    host.addController(this);
  }

  /** Autofill changes one field after another, and a scan for each would cost the square of their number. */
  readonly noteChange = (): void => {
    const spent = this.#spent;
    const isOverBudget = spent && spent.scans >= SCANS_PER_FRAME && spent.controls >= CONTROLS_PER_FRAME;
    // A hidden page has no frames.
    if (isOverBudget && !this.#host.ownerDocument.hidden) spent.isChangeWaiting = true;
    else this.#onChange();
  };

  /** Call it with the result of each scan. */
  watch(controls: readonly Control[]): void {
    this.#wrapMethods(controls);
    if (controls.length === 0) return;
    if (!this.#spent) {
      const spent = (this.#spent = { scans: 0, controls: 0, isChangeWaiting: false });
      windowOf(this.#host).requestAnimationFrame(() => {
        this.#spent = undefined;
        if (spent.isChangeWaiting) this.#onChange();
      });
    }
    this.#spent.scans++;
    this.#spent.controls += controls.length;
  }

  hostConnected(): void {
    signalValidity(this.#host);
    this.#mutations.observe(this.#host, { subtree: true, childList: true, attributes: true });
    this.#pageChanges.watch(this.#host);
    // The page may call one of the methods before the first scan.
    this.#wrapMethods(fieldsIn(this.#host).flat());
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
    this.#pageChanges.watch();
    this.#methods.watch([]);
    this.#spent = undefined;
  }

  #wrapMethods(controls: readonly Control[]): void {
    const forms = [this.#host.closest('form'), ...controls.map(formOf)].filter(isElement);
    this.#methods.watch([...controls, ...forms]);
  }
}

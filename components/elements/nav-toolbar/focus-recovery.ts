import type { ReactiveElement } from 'lit';
import { isFocusable } from 'tabbable';
import { AttributeOverride } from '../../a11y/attribute-override.js';
import { encloses, focusedElement, windowOf } from '../../dom/tree.js';
import { ContentController } from '../../observe/content-controller.js';

export interface RecoveryOwner {
  /** The element that holds the focus while no control can. */
  readonly bar: HTMLElement;
  /** The controls that can take the focus, in order. */
  controls(): HTMLElement[];
  /** Asks the owner to find its controls again, and then to call `recover`. */
  invalidate(): void;
}

/** Passes the focus to a neighbour when the control that has it is disabled, hidden or removed. */
export class FocusRecovery {
  readonly #host: ReactiveElement;
  readonly #owner: RecoveryOwner;
  readonly #barTabindex = new AttributeOverride('tabindex');
  /** The control that has the focus, or has lost it against the user's will. */
  #control: HTMLElement | undefined;
  /** The controls as they were while that one had the focus. */
  #order: HTMLElement[] = [];
  #wasRemoved = false;
  #isJustPassed = false;

  constructor(host: ReactiveElement, owner: RecoveryOwner) {
    this.#host = host;
    this.#owner = owner;
    new ContentController(host, (records) => {
      const holdsControl = (node: Node): boolean => encloses(node as Element, this.#control ?? null);
      this.#wasRemoved ||= records.some(({ removedNodes }) => [...removedNodes].some(holdsControl));
    });
    host.addEventListener('focusin', () => this.#note());
    // If the user leaves a control, these microtasks run before the page's listeners can change it. If a script takes
    // the control away, they run after the mutation has been reported. A field fires `change` before `blur`.
    for (const type of ['blur', 'change'])
      host.addEventListener(type, () => queueMicrotask(() => queueMicrotask(() => this.#check())), true);
    // A control that is disabled inside a shadow root causes no mutation here, and may fire no `blur`.
    host.addEventListener('click', () => windowOf(host).requestAnimationFrame(() => this.#check()), true);
    for (const type of ['keydown', 'keypress'] as const)
      host.addEventListener(type, (event) => this.#onKey(event), true);
  }

  /** Call it each time that the controls have been found. If `last` has lost the focus, the last control gets it. */
  recover(last: HTMLElement): void {
    const page = this.#host.ownerDocument;
    const view = windowOf(this.#host);
    const [bar, controls, focused] = [this.#owner.bar, this.#owner.controls(), focusedElement(this.#host)];
    const lost = this.#order.find((control) => control === focused) ?? this.#control;
    const isLost = lost && (!controls.includes(lost) || (focused !== lost && (this.#wasRemoved || focused === bar)));
    const isFree = focused === lost || focused === bar || focused === page.body;
    // A frame must not take the focus from the page around it.
    if (isLost && isFree && (page.hasFocus() || view === view.top)) {
      const next = controls.includes(lost) ? lost : ((lost === last ? null : this.#after(lost)) ?? controls.at(-1));
      this.#control = lost;
      if (!next) this.#barTabindex.apply([[bar, '-1']]);
      (next ?? bar).focus({ preventScroll: true });
      this.#isJustPassed = true;
    }
    this.#note();
  }

  forget(): void {
    this.#control = undefined;
    this.#order = [];
  }

  /** Returns the control that is in the place of the lost one: its replacement, or else the one that followed it. */
  #after(lost: HTMLElement): HTMLElement | undefined {
    const controls = this.#owner.controls();
    const previous = this.#order.slice(0, this.#order.indexOf(lost)).findLast((each) => controls.includes(each));
    return controls[controls.indexOf(previous!) + 1];
  }

  #note(): void {
    const focused = focusedElement(this.#host);
    if (focused === this.#owner.bar) return;
    this.#barTabindex.apply();
    this.#order = this.#owner.controls();
    this.#control = this.#order.find((control) => control === focused);
    this.#wasRemoved = false;
  }

  #check(): void {
    const control = this.#control;
    if (!control) return;
    const isParked = !this.#owner.controls().includes(control);
    if (isParked || (!this.#wasRemoved && isFocusable(control))) this.#note();
    else this.#owner.invalidate();
  }

  /** The Enter that made a control go away must not also run its neighbour, however long the key is held. */
  #onKey(event: KeyboardEvent): void {
    if (event.type === 'keydown' && !event.repeat) this.#isJustPassed = false;
    else if (this.#isJustPassed && event.key === 'Enter') event.preventDefault();
  }
}

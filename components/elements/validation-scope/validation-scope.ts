import { type TemplateResult, html } from 'lit';
import type { Placement } from '../adorner-layer/index.js';
import { MullionElement } from '../../element/mullion-element.js';
import { LayoutController } from '../../layout/layout-controller.js';
import { MessagesController } from '../../i18n/messages-controller.js';
import { placement } from '../../overlay/placements.js';
import { setting } from '../../element/setting.js';
import { spokenStyles } from '../../a11y/spoken.styles.js';
import { tokenStyles } from '../../element/tokens.styles.js';
import { rootOf } from '../../dom/tree.js';
import { FieldMessage } from './field-message.js';
import { type Control, type Field, fieldsIn, formOf, focusOn, invalidControlOf, titleOf } from './fields.js';
import { FormEvents } from './form-events.js';
import { styles } from './validation-scope.styles.js';
import { ValidityWatcher } from './validity-watcher.js';
import { sameItems } from '../../util/iterables.js';
import { validationMessages } from './messages.js';

export interface FieldError {
  /** Of a radio group, the first button. */
  control: HTMLElement;
  message: string;
}

interface SummaryLine extends FieldError {
  title: string;
}

export interface ValidationScopeEvents {
  'validity-change': { valid: boolean; errors: FieldError[] };
}

interface Fault extends FieldError {
  field: Field;
}

/** The controls that the user has left or tried to submit. Nested scopes share them. */
const revealed = new WeakSet<Element>();

const isRevealed = (field: Field): boolean => field.some((control) => revealed.has(control));
const toError = ({ control, message }: Fault): FieldError => ({ control, message });
const scopeAround = (element: Element): ValidationScope | null =>
  element.parentElement?.closest('validation-scope') ?? null;

/**
 * Tracks the validity of the form controls inside, and shows each message at its field.
 *
 * @tag validation-scope
 * @slot - Any content with form controls.
 * @slot summary - A heading. With one, a failed attempt to submit lists the errors under it, as links to their fields.
 * @csspart summary - The box around that heading and the list.
 * @csspart link - A link of the summary.
 * @cssstate invalid - A control inside is invalid.
 * @fires {CustomEvent<{ valid: boolean, errors: FieldError[] }>} validity-change - `errors` changed.
 */
export class ValidationScope extends MullionElement<ValidationScopeEvents> {
  /** @internal */
  static override styles = [tokenStyles, spokenStyles, styles];

  /** Where a message goes, as seen from its field. */
  @setting(placement) placement: Placement = 'bottom-start';

  readonly #words = new MessagesController(this, validationMessages);
  readonly #layout = new LayoutController(this, () => this.#check());
  readonly #watcher = new ValidityWatcher(this, this.#layout.invalidate);
  readonly #events: FormEvents;
  readonly #messages = new Map<Element, FieldMessage>();
  #controls: Control[] = [];
  #reported: unknown[] = [];
  #hasBeenRefused = false;
  #summary: SummaryLine[] = [];
  #typedIn: Element | undefined;
  #announcement = '';

  constructor() {
    super();
    this.#events = new FormEvents(this, {
      isRevealed: (control) => revealed.has(control),
      refused: (control, isFirst) => {
        if (!this.#hasBeenRefused || !revealed.has(control)) this.#refuse(formOf(control));
        // Once it has its message, so that a screen reader reads that too.
        if (isFirst && scopeAround(control) === this) void this.updateComplete.then(() => focusOn(control));
      },
      submitted: (form) => this.#refuse(form),
      released: this.#layout.invalidate,
      reset: (form) => this.#reset(form),
    });
    this.addEventListener('beforeinput', ({ target }) => (this.#typedIn = target as Element), true);
    this.addEventListener('focusout', (event) => this.#onFocusOut(event));
  }

  /** Whether every control inside is valid. */
  get valid(): boolean {
    return !fieldsIn(this).some(invalidControlOf);
  }

  /** One for each invalid field, whether its message shows yet or not, in the order of the page. */
  get errors(): FieldError[] {
    return this.#faultsIn(fieldsIn(this)).map(toError);
  }

  /** Shows every message, focuses the first invalid control, and returns `valid`. */
  reportValidity(): boolean {
    for (const scope of [this, ...this.querySelectorAll('validation-scope')]) {
      if (!(#refuse in scope)) continue;
      scope.#refuse();
      scope.#layout.runNow();
    }
    const controls = this.errors.map(({ control }) => control);
    controls.some(focusOn);
    return controls.length === 0;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#showMessages([]);
  }

  protected override render(): TemplateResult {
    const link = ({ control, title, message }: SummaryLine): TemplateResult => {
      const onClick = (event: Event): void => {
        event.preventDefault();
        focusOn(control);
      };
      return html`<li><a part="link" href="#${control.id}" @click=${onClick}><bdi>${title}</bdi>${title && ': '}<bdi>${message}</bdi></a></li>`;
    };
    return html`<div class="summary" part="summary" ?hidden=${this.#summary.length === 0}>
        <slot name="summary"></slot>
        <ul>${this.#summary.map(link)}</ul>
      </div>
      <slot></slot>
      <span class="spoken" role="status">${this.#announcement}</span>`;
  }

  #faultsIn(fields: readonly Field[]): Fault[] {
    return fields.flatMap((field) => {
      const invalid = invalidControlOf(field);
      return invalid
        ? { field, control: field[0], message: invalid.validationMessage || this.#words.get('invalid') }
        : [];
    });
  }

  #check(): void {
    const fields = fieldsIn(this);
    const controls = new Set(fields.flat());
    const faults = this.#faultsIn(fields);
    const shown = faults.filter(({ field }) => isRevealed(field));
    // One that comes back, or is enabled again, starts afresh.
    for (const control of this.#controls) if (!controls.has(control)) revealed.delete(control);
    this.#controls = [...controls];
    this.#watcher.watch(this.#controls);
    this.#showMessages(shown.filter(({ control }) => scopeAround(control) === this));
    this.#hasBeenRefused &&= shown.length > 0;
    // A summary that changes moves the page, and with it the button that is being pressed or the field being typed in.
    if (!this.#events.isPressed && !this.#typedIn?.matches(':focus-within'))
      this.#summarize(this.#hasBeenRefused && this.querySelector(':scope > [slot=summary]') ? shown : []);
    this.setState('invalid', faults.length > 0);

    const before = this.#reported;
    this.#reported = faults.flatMap(({ control, message }) => [control, message]);
    if (sameItems(before, this.#reported)) return;
    this.emit('validity-change', { valid: faults.length === 0, errors: faults.map(toError) });
  }

  #showMessages(faults: readonly Fault[]): void {
    const wanted = new Set<Element>(faults.map(({ control }) => control));
    for (const [control, message] of this.#messages)
      if (!wanted.has(control) && this.#messages.delete(control)) message.remove();
    for (const { control, field, message } of faults) {
      if (!this.#messages.has(control)) this.#messages.set(control, new FieldMessage(this));
      this.#messages.get(control)!.show(field, message, this.placement);
    }
  }

  #summarize(faults: readonly Fault[]): void {
    const summary = faults.map(({ control, field, message }) => ({ control, title: titleOf(field), message }));
    if (sameItems(summary.flatMap(Object.values), this.#summary.flatMap(Object.values))) return;
    this.#summary = summary;
    this.requestUpdate();
    this.performUpdate();
  }

  /** With no form, for all controls. */
  #refuse(form?: Element | null): void {
    const controls = fieldsIn(this)
      .flat()
      .filter((control) => form === undefined || formOf(control) === form);
    for (const control of controls) revealed.add(control);
    this.#hasBeenRefused ||= controls.length > 0;
    this.#typedIn = undefined;
    this.#layout.invalidate();
  }

  #reset(form: Element): void {
    this.#typedIn = undefined;
    for (const control of fieldsIn(this).flat()) {
      if (formOf(control) !== form) continue;
      revealed.delete(control);
      // It was about the value that is going.
      if (control.validity?.customError) control.setCustomValidity?.('');
    }
    this.#layout.invalidate();
    // The values change after the event, and after its microtasks if the user has caused it.
    setTimeout(this.#layout.invalidate);
  }

  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    if (this.#typedIn) this.#layout.invalidate();
    this.#typedIn = undefined;
    const holds = (field: Field, node: unknown): boolean =>
      field.some((control) => control.contains(node as Node | null));
    const field = fieldsIn(this).find((each) => holds(each, target));
    // A window that loses the focus keeps its active element.
    if (!field || isRevealed(field) || holds(field, relatedTarget) || holds(field, rootOf(this).activeElement)) return;
    for (const control of field) revealed.add(control);
    const [fault] = this.#faultsIn([field]);
    if (fault) this.#announcement = sentenceOf(fault);
    this.requestUpdate();
  }
}

function sentenceOf({ field, message }: Fault): string {
  const title = titleOf(field);
  return title ? `${title}: ${message}` : message;
}

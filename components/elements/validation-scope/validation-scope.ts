import { type TemplateResult, html } from 'lit/html.js';
import type { Placement } from '../adorner-layer/index.js';
import { MullionElement } from '../../element/mullion-element.js';
import { LayoutController } from '../../layout/layout-controller.js';
import { MessagesController } from '../../i18n/messages-controller.js';
import { placement } from '../../overlay/placements.js';
import { setting } from '../../element/setting.js';
import { visuallyHiddenStyles } from '../../a11y/visually-hidden.styles.js';
import { dangerStyles } from '../../element/danger.styles.js';
import { tokenStyles } from '../../element/tokens.styles.js';
import { activeInTreeOf } from '../../dom/tree.js';
import { FieldMessage } from './field-message.js';
import {
  type Control,
  type Field,
  type LabelFinder,
  fieldsIn,
  formOf,
  invalidControlOf,
  isControl,
  labelFinder,
  messageOf,
  titleOf,
} from './fields.js';
import { focusFirst } from './focus-control.js';
import { FormEvents } from './form-events.js';
import { styles } from './validation-scope.styles.js';
import { ValidityWatcher } from './validity-watcher.js';
import { sameItems } from '../../util/iterables.js';
import { validationMessages } from './messages.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

export interface FieldError {
  /** For a radio group, this is the first button. */
  control: HTMLElement;
  message: string;
}

interface SummaryLine extends FieldError {
  title: string;
}

export interface ValidationScopeEvents {
  'validity-change': { valid: boolean; errors: FieldError[] };
}

interface InvalidField extends FieldError {
  field: Field;
}

/**
 * The controls whose messages may show, because the user has left them or tried to submit. All scopes share this set.
 */
const revealed = new WeakSet<Element>();

const isRevealed = (field: Field): boolean => field.some((control) => revealed.has(control));
const toError = ({ control, message }: InvalidField): FieldError => ({ control, message });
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
  static override styles = [tokenStyles, dangerStyles, visuallyHiddenStyles, styles];

  /** Where each message goes, relative to its field. */
  @setting(placement) placement: Placement = 'bottom-start';

  readonly #words = new MessagesController(this, validationMessages);
  readonly #layout = new LayoutController(this, () => this.#check(), true);
  readonly #watcher = new ValidityWatcher(this, this.#layout.invalidate);
  readonly #events: FormEvents;
  readonly #messages = new Map<Element, FieldMessage>();
  /** The field of each control, as the last scan found it. */
  #fields = new Map<Element, Field>();
  #reported: unknown[] = [];
  #hasFailedSubmit = false;
  #summary: SummaryLine[] = [];
  #typedIn: Element | undefined;
  /** The control that the user has just left. The next scan announces its error. */
  #left: Element | undefined;

  constructor() {
    super();
    this.#events = new FormEvents(this, {
      isRevealed: (control) => revealed.has(control),
      blockedSubmit: (control, isFirst) => {
        if (!this.#hasFailedSubmit || !revealed.has(control)) this.#reveal(formOf(control));
        if (isFirst) this.#focusError(control, (other) => formOf(other) === formOf(control));
      },
      reported: (control) => {
        revealed.add(control);
        this.#watcher.noteChange();
        this.#focusError(control);
      },
      submitted: (form) => this.#reveal(form),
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

  /** An error for each invalid field, in document order, whether or not its message is shown yet. */
  get errors(): FieldError[] {
    return this.#invalidAmong(fieldsIn(this)).map(toError);
  }

  /** Shows every message, focuses the first invalid control, and returns `valid`. */
  reportValidity(): boolean {
    for (const scope of [this, ...this.querySelectorAll('validation-scope')]) {
      if (!(#reveal in scope)) continue;
      scope.#reveal();
      scope.#layout.runNow();
    }
    const controls = this.errors.map(({ control }) => control);
    void focusFirst(controls);
    return controls.length === 0;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#showMessages([], labelFinder(this));
  }

  protected override render(): TemplateResult {
    const link = ({ control, title, message }: SummaryLine): TemplateResult => {
      const onClick = (event: Event): void => {
        event.preventDefault();
        void focusFirst([control]);
      };
      return html`<li><a part="link" href="#${control.id}" @click=${onClick}><bdi>${title}</bdi>${title && ': '}<bdi>${message}</bdi></a></li>`;
    };
    return html`<div class="summary" part="summary" ?hidden=${this.#summary.length === 0}>
        <slot name="summary"></slot>
        <ul>${this.#summary.map(link)}</ul>
      </div>
      <slot></slot>
      <span class="spoken" role="status"></span>`;
  }

  #invalidAmong(fields: readonly Field[]): InvalidField[] {
    return fields.flatMap((field) => {
      const invalid = invalidControlOf(field);
      return invalid ? { field, control: field[0], message: messageOf(invalid) || this.#words.get('invalid') } : [];
    });
  }

  *#check(): LayoutSteps {
    yield 'arrange';
    const fields = fieldsIn(this);
    const labelsOf = labelFinder(this);
    const invalidFields = this.#invalidAmong(fields);
    const shown = invalidFields.filter(({ field }) => isRevealed(field));
    this.#remember(fields);
    this.#watcher.watch(fields.flat());
    this.#showMessages(
      shown.filter(({ control }) => scopeAround(control) === this),
      labelsOf,
    );
    const left = shown.find(({ field }) => field.some((control) => control === this.#left));
    if (left) this.node('.spoken').textContent = announcementOf(left, labelsOf);
    this.#left = undefined;
    this.#hasFailedSubmit &&= shown.length > 0;
    // A change to the summary moves the page, so it waits while the user presses a button or types in a field.
    if (!this.#events.isPressed && !this.#typedIn?.matches(':focus-within'))
      this.#summarize(this.#hasFailedSubmit && this.querySelector(':scope > [slot=summary]') ? shown : [], labelsOf);
    this.setState('invalid', invalidFields.length > 0);

    const before = this.#reported;
    this.#reported = invalidFields.flatMap(({ control, message }) => [control, message]);
    if (sameItems(before, this.#reported)) return;
    this.emit('validity-change', { valid: invalidFields.length === 0, errors: invalidFields.map(toError) });
  }

  #remember(fields: readonly Field[]): void {
    const before = this.#fields;
    this.#fields = new Map(fields.flatMap((field) => field.map((control) => [control, field] as const)));
    // A control that is added or enabled again starts without a message.
    for (const control of before.keys()) if (!this.#fields.has(control)) revealed.delete(control);
  }

  /**
   * Focuses a control after it has its message, so that a screen reader reads the message too. If it cannot take the
   * focus, the other invalid controls that pass `isAlternative` are tried.
   */
  #focusError(control: Control, isAlternative?: (other: Control) => boolean): void {
    if (scopeAround(control) !== this) return;
    void this.updateComplete.then(() => {
      const others = isAlternative ? this.errors.map((error) => error.control).filter(isAlternative) : [];
      return focusFirst([...new Set([control, ...others])]);
    });
  }

  #showMessages(invalidFields: readonly InvalidField[], labelsOf: LabelFinder): void {
    const wanted = new Set<Element>(invalidFields.map(({ control }) => control));
    for (const [control, message] of this.#messages)
      if (!wanted.has(control) && this.#messages.delete(control)) message.remove();
    for (const { control, field, message } of invalidFields) {
      if (!this.#messages.has(control)) this.#messages.set(control, new FieldMessage(this));
      this.#messages.get(control)!.show(field, message, this.placement, labelsOf);
    }
  }

  #summarize(invalidFields: readonly InvalidField[], labelsOf: LabelFinder): void {
    const summary = invalidFields.map(({ control, field, message }) => ({
      control,
      title: titleOf(field, labelsOf),
      message,
    }));
    if (sameItems(summary.flatMap(Object.values), this.#summary.flatMap(Object.values))) return;
    this.#summary = summary;
    this.requestUpdate();
    this.performUpdate();
  }

  /** Shows the messages of a form's controls, or of all controls if no form is given. */
  #reveal(form?: Element | null): void {
    const controls = fieldsIn(this)
      .flat()
      .filter((control) => form === undefined || formOf(control) === form);
    for (const control of controls) revealed.add(control);
    this.#hasFailedSubmit ||= controls.length > 0;
    this.#typedIn = undefined;
    this.#layout.invalidate();
  }

  #reset(form: Element): void {
    this.#typedIn = undefined;
    for (const control of fieldsIn(this).flat()) {
      if (formOf(control) !== form) continue;
      revealed.delete(control);
      // A custom error was about the old value, which the reset discards.
      if (control.validity?.customError) control.setCustomValidity?.('');
    }
    this.#layout.invalidate();
    // The values change after the event. If the user caused the reset, they also change after the event's microtasks.
    setTimeout(this.#layout.invalidate);
  }

  /** Returns the field that an element belongs to. The element may be inside a form-associated control. */
  #fieldAround(element: Element): Field | undefined {
    let control: Element | undefined;
    for (let each: Element | null = element; each && each !== this; each = each.parentElement)
      if (isControl(each) && each.matches(':enabled')) control = each;
    // A control that was added a moment ago is not known yet.
    if (control && !this.#fields.has(control)) this.#remember(fieldsIn(this));
    return control && this.#fields.get(control);
  }

  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    if (this.#typedIn) this.#watcher.noteChange();
    this.#typedIn = undefined;
    const field = this.#fieldAround(target as Element);
    const holds = (node: unknown): boolean => !!field?.some((control) => control.contains(node as Node | null));
    // When the window loses the focus, the control stays the active element, and the user has not left it.
    if (!field || isRevealed(field) || holds(relatedTarget) || holds(activeInTreeOf(this))) return;
    for (const control of field) revealed.add(control);
    this.#left = field[0];
    this.#watcher.noteChange();
  }
}

function announcementOf({ field, message }: InvalidField, labelsOf: LabelFinder): string {
  const title = titleOf(field, labelsOf);
  return title ? `${title}: ${message}` : message;
}

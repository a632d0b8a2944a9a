// Groups the form controls of a scope into fields, and finds their labels.
import { ancestorsOf, rootOf } from '../../dom/tree.js';

/** A native control or a form-associated custom element. The latter may lack any of these members. */
export type Control = HTMLElement &
  Partial<Pick<HTMLInputElement, 'validationMessage' | 'validity' | 'form' | 'labels' | 'setCustomValidity'>>;

/** One control, or the radio buttons of one group. The first control represents the field. */
export type Field = readonly [Control, ...Control[]];

/** Pixels above and below a control that should be in view, for its label and its message. */
const LABEL_ROOM = 40;

function isControl(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  return formAssociated === true || element.matches('input, select, textarea');
}

/** Returns the fields in document order, without disabled controls. */
export function fieldsIn(scope: Element): Field[] {
  const groups = new Map<unknown, Map<string, Control[]>>();
  return [...scope.querySelectorAll<Control>(':enabled')].filter(isControl).flatMap((control) => {
    const name = control.matches('input[type=radio]') && control.getAttribute('name');
    if (!name) return [[control] as const];
    const named = groups.get(control.form) ?? groups.set(control.form, new Map()).get(control.form)!;
    if (named.get(name)?.push(control)) return [];
    const field: [Control] = [control];
    named.set(name, field);
    return [field];
  });
}

/** This uses `:invalid`, which also works for a custom element that does not expose its `ElementInternals`. */
export function invalidControlOf(field: Field): Control | undefined {
  return field.find((control) => control.matches(':invalid'));
}

export function formOf(control: Control): Element | null {
  return control.form !== undefined ? control.form : control.closest('form');
}

export function labelsOf(control: Control): Element[] {
  if (control.labels) return [...control.labels];
  return [...rootOf(control).querySelectorAll('label')].filter((label) => label.control === control);
}

/** The text of a label, without the options of a `<select>` inside it. */
function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  return (node as Partial<Element>).matches?.('select, textarea, [aria-hidden=true]')
    ? ''
    : [...node.childNodes].map(textOf).join('');
}

function nameOf(element: Element, labels: Iterable<Element>): string {
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/);
  const sources = ids?.flatMap((id) => rootOf(element).getElementById(id) ?? []) ?? [...labels];
  return ((!ids && element.ariaLabel) || sources.map(textOf).join(' ')).replace(/\s+/g, ' ').replace(/^ |[ :*]+$/g, '');
}

/** The name of the field, as the user sees it. */
export function titleOf([control, ...others]: Field): string {
  const group = others.length > 0 ? control.closest('fieldset, [role=radiogroup]') : null;
  const name = group
    ? nameOf(group, group.querySelectorAll(':scope > legend'))
    : others.length === 0 && nameOf(control, labelsOf(control));
  return name || control.getAttribute('placeholder') || control.getAttribute('name') || '';
}

/** Focuses the control, and scrolls it into view with its label and message. Returns whether it took the focus. */
export function focusOn(control: Control): boolean {
  for (const each of ancestorsOf(control)) if (each.matches('details:not([open])')) each.toggleAttribute('open');
  control.focus({ preventScroll: true });
  if (!control.matches(':focus-within')) return false;
  const { top, bottom } = control.getBoundingClientRect();
  const isClear = top > LABEL_ROOM && bottom < control.ownerDocument.documentElement.clientHeight - LABEL_ROOM;
  control.scrollIntoView({ block: isClear ? 'nearest' : 'center', inline: 'nearest' });
  return true;
}

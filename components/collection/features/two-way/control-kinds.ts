// How each kind of control shows an item's value, and which value it gives back.
import { dateText, dateValue } from '../../../util/date-text.js';

type Input = HTMLInputElement;

export interface ControlKind<Control = Element> {
  show(control: Control, value: unknown): void;
  /** `sample` is a value that the field has had, for controls whose own value has no type. */
  read(control: Control, previous: unknown, sample: unknown): unknown;
  /** What it can show depends on its options or limits, which other bindings may change. */
  readonly hasChoices?: boolean;
}

const textOf = (value: unknown): string => String(value ?? '');
const firstOf = (sample: unknown): unknown => (Array.isArray(sample) ? sample[0] : sample);

/** The value of an option is text, so this gives it the type that the field has. */
function likeSample(text: string, sample: unknown): unknown {
  if (typeof sample !== 'number' && typeof sample !== 'boolean') return text;
  if (text === '') return null;
  if (typeof sample === 'boolean') return /^(true|false)$/.test(text) ? text === 'true' : text;
  return String(Number(text)) === text ? Number(text) : text;
}

/** Setting even the same text can move the caret. */
function showText(control: { value: string }, text: string): void {
  if (control.value !== text) control.value = text;
}

const text: ControlKind<Input> = {
  show: (control, value) => showText(control, textOf(value)),
  read: (control) => control.value,
};

const number: ControlKind<Input> = {
  show(control, value) {
    // The user's spelling, such as 1.50, stays.
    if (control.valueAsNumber !== value) control.value = textOf(value);
  },
  read: (control) => (control.value === '' ? null : Number(control.value)),
};

const date: ControlKind<Input> = {
  show: (control, value) => showText(control, dateText(value, control.type !== 'date')),
  read: (control, previous, sample) => dateValue(control.value, previous, sample),
};

const checked: ControlKind<{ checked: boolean }> = {
  show: (control, value) => void (control.checked = !!value),
  read: (control) => control.checked,
};

/** Checkboxes that have a `value` and share an array each add or remove their own value. */
const checkbox: ControlKind<Input> = {
  show(control, value) {
    const isInGroup = Array.isArray(value) && control.hasAttribute('value');
    control.checked = isInGroup ? value.map(textOf).includes(control.value) : !!value;
  },
  read(control, previous, sample) {
    if (!Array.isArray(sample) || !control.hasAttribute('value')) return control.checked;
    const values: unknown[] = Array.isArray(previous) ? previous : [];
    const others = values.filter((each) => textOf(each) !== control.value);
    if (!control.checked) return others;
    return others.length < values.length ? previous : [...others, likeSample(control.value, firstOf(sample))];
  },
};

const radio: ControlKind<Input> = {
  hasChoices: true,
  show: (control, value) => void (control.checked = textOf(value) === control.value),
  read: (control, previous, sample) => (control.checked ? likeSample(control.value, sample) : previous),
};

const select: ControlKind<HTMLSelectElement> = {
  hasChoices: true,
  show(control, value) {
    if (!control.multiple) return showText(control, textOf(value));
    const values = new Set([value ?? []].flat().map(textOf));
    for (const option of control.options) option.selected = values.has(option.value);
  },
  read(control, _, sample) {
    if (!control.multiple) return likeSample(control.value, sample);
    return [...control.selectedOptions].map((option) => likeSample(option.value, firstOf(sample)));
  },
};

const custom: ControlKind<{ value: unknown }> = {
  show(control, value) {
    const shown = value ?? (typeof control.value === 'string' ? '' : null);
    if (control.value !== shown) control.value = shown;
  },
  read({ value }, _, sample) {
    if (Array.isArray(value)) return [...(value as unknown[])];
    return typeof value === 'string' ? likeSample(value, sample) : value;
  },
};

/** `null` marks the inputs that hold no value which the user can edit. Every other type holds text. */
const INPUTS: Record<string, ControlKind<Input> | null> = {
  number,
  range: { ...number, hasChoices: true },
  date,
  'datetime-local': date,
  checkbox,
  radio,
  file: null,
  button: null,
  submit: null,
  reset: null,
  image: null,
};

function findKind(control: Element): ControlKind<never> | null {
  const { localName, type, checked: isChecked } = control as Input;
  if (localName === 'input') return type in INPUTS ? INPUTS[type]! : text;
  if (localName === 'textarea') return text;
  if (localName === 'select') return select;
  if (!localName.includes('-')) return null;
  return typeof isChecked === 'boolean' ? checked : 'value' in control ? custom : null;
}

/** Returns `null` for an element that is no control. */
export const kindOf = (control: Element): ControlKind | null => findKind(control) as ControlKind | null;

export function isSameValue(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((each, at) => Object.is(each, other[at]));
  return one instanceof Date && other instanceof Date ? Object.is(+one, +other) : Object.is(one, other);
}

import type { Binding } from './bindings.js';

/** Writes a value as text. `lang` is the language that the template gives it, if any. */
export type WriteValue = (value: unknown, item: unknown, lang: unknown) => unknown;

/** What templates need from their element. Asking for one of these fetches its code. */
export interface TemplateServices {
  readonly host: Element;
  /** Returns the format for a spec such as `currency:EUR`. */
  format(spec: string): WriteValue;
  /** Returns the binding for the copies of a control that has `data-bind`. */
  twoWay(original: Element): Binding;
}

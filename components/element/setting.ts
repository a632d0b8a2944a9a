import type { ReactiveElement } from 'lit';
import { kebabCase } from '../util/kebab-case.js';
import { warnUnusable } from '../util/report.js';
import type { ValueType } from './value-types.js';

interface SettingOptions {
  /** Set this to false for arrays, objects and functions, which have no attribute. */
  attribute?: false;
  /** Keeps a boolean attribute in step with the property. */
  reflect?: true;
}

interface Stored {
  readonly initial: unknown;
  value: unknown;
}

type Owner = ReactiveElement & Record<symbol, Stored | undefined>;

/**
 * Declares a public property and its kebab-case attribute. The field's initial value is the default, and setting `null`
 * or `undefined` restores it. An invalid value is ignored with a warning.
 */
export function setting(type: ValueType<unknown>, options: SettingOptions = {}) {
  return (prototype: ReactiveElement, name: string): void => {
    const attribute = options.attribute ?? kebabCase(name);
    // The value is stored on the element, because a WeakMap for each setting makes elements slow to create and to
    // collect.
    const key = Symbol(name);

    (prototype.constructor as typeof ReactiveElement).createProperty(name, {
      attribute,
      noAccessor: true,
      ...(options.reflect && { reflect: true, type: Boolean }),
    });
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: Owner): unknown {
        return this[key]?.value;
      },
      set(this: Owner, given: unknown): void {
        const stored = this[key];
        if (!stored) return void (this[key] = { initial: given, value: given });
        const value = given == null ? stored.initial : type.parse(given);
        if (value === undefined) return warnUnusable(this, attribute || name, given, type.expected);
        const old = stored.value;
        stored.value = value;
        this.requestUpdate(name, old);
      },
    });
  };
}

import type { ReactiveElement } from 'lit';
import { kebabCase } from './kebab-case.js';
import { warnUnusable } from './report.js';
import type { ValueType } from './value-types.js';

interface SettingOptions {
  /** False for arrays, objects and functions. */
  attribute?: false;
  /** Keeps a boolean attribute in step with the property. */
  reflect?: true;
}

interface Stored {
  readonly initial: unknown;
  value: unknown;
}

/**
 * Declares a public property and its kebab-case attribute. The field's initial value is the default, which `null` and
 * `undefined` restore. An unusable value is refused with a warning.
 */
export function setting(type: ValueType<unknown>, options: SettingOptions = {}) {
  return (prototype: ReactiveElement, name: string): void => {
    const attribute = options.attribute ?? kebabCase(name);
    const store = new WeakMap<ReactiveElement, Stored>();

    (prototype.constructor as typeof ReactiveElement).createProperty(name, {
      attribute,
      noAccessor: true,
      ...(options.reflect && { reflect: true, type: Boolean }),
    });
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: ReactiveElement): unknown {
        return store.get(this)?.value;
      },
      set(this: ReactiveElement, given: unknown): void {
        const stored = store.get(this);
        if (!stored) return void store.set(this, { initial: given, value: given });
        const value = given == null ? stored.initial : type.parse(given);
        if (value === undefined) return warnUnusable(this, attribute || name, given, type.expected);
        const old = stored.value;
        stored.value = value;
        this.requestUpdate(name, old);
      },
    });
  };
}

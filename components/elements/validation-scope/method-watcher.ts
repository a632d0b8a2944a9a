// No event tells `checkValidity()` from `reportValidity()`, or that one custom message has replaced another. So those
// methods are wrapped on each control and form while a scope has it. No prototype is changed.

const METHODS = ['setCustomValidity', 'checkValidity', 'reportValidity', 'requestSubmit'] as const;

export interface MethodCall {
  readonly target: Element;
  readonly method: (typeof METHODS)[number];
}

type Method = (this: Element, ...args: unknown[]) => unknown;
type Methods = Partial<Record<MethodCall['method'], Method>>;

/** For each wrapped element, the listeners of the scopes that have it. */
const listenersOf = new WeakMap<Element, Set<() => void>>();
let current: MethodCall | undefined;

/** The innermost call of a wrapped method that is running. */
export const currentCall = (): MethodCall | undefined => current;

const wrappers = METHODS.map((method) => {
  function wrapper(this: Element, ...args: unknown[]): unknown {
    const outer = current;
    current = { target: this, method };
    try {
      return (Object.getPrototypeOf(this) as Methods)[method]!.apply(this, args);
    } finally {
      current = outer;
      if (method === 'setCustomValidity') for (const listener of listenersOf.get(this) ?? []) listener();
    }
  }
  return [method, wrapper] as const;
});

function wrap(element: Element, listener: () => void): void {
  if (listenersOf.get(element)?.add(listener)) return;
  listenersOf.set(element, new Set([listener]));
  for (const [method, value] of wrappers)
    if (method in element && !Object.hasOwn(element, method))
      Object.defineProperty(element, method, { value, configurable: true, writable: true });
}

function unwrap(element: Element, listener: () => void): void {
  const listeners = listenersOf.get(element);
  if (!listeners?.delete(listener) || listeners.size > 0) return;
  listenersOf.delete(element);
  for (const [method, wrapper] of wrappers)
    if ((element as Methods)[method] === wrapper) Reflect.deleteProperty(element, method);
}

/** Wraps the validation methods of some elements, and calls back when one gets a custom validity. */
export class MethodWatcher {
  readonly #onCustomValidity: () => void;
  #elements = new Set<Element>();

  constructor(onCustomValidity: () => void) {
    this.#onCustomValidity = onCustomValidity;
  }

  /** Replaces the watched elements. */
  watch(elements: Iterable<Element>): void {
    const before = this.#elements;
    this.#elements = new Set(elements);
    for (const element of before) if (!this.#elements.has(element)) unwrap(element, this.#onCustomValidity);
    for (const element of this.#elements) if (!before.has(element)) wrap(element, this.#onCustomValidity);
  }
}

/** Returns a short description of any value, for a warning or an error message. */
export function describeValue(value: unknown): string {
  // Converting a long array to JSON would take seconds.
  if (Array.isArray(value) && value.length > 100) return `an array of ${value.length}`;
  try {
    // As JSON, a promise, a set or a response would be `{}`.
    const kind = (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
    if (typeof value === 'object' && typeof kind === 'string') return `[${kind}]`;
    const text =
      typeof value === 'string' || (value && typeof value === 'object') ? JSON.stringify(value) : String(value);
    return text.length > 80 ? `${text.slice(0, 80)}…` : text;
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function warn(element: Element, message: string): void {
  console.warn(`<${element.localName}> ${message}`);
}

export function warnUnusable(element: Element, name: string, value: unknown, expected: string): void {
  warn(element, `ignores ${name}=${describeValue(value)}: expected ${expected}.`);
}

/** Reports an error as if it were uncaught. jsdom and happy-dom have no `reportError`, so there it is only logged. */
export const logError = (error: unknown): void => (globalThis.reportError ?? console.error)(error);

/** Runs code that the page supplied. If it throws, the error is reported and the caller continues. */
export function tryOrReport<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    logError(error);
    return undefined;
  }
}

/** Converts any thrown value to an `Error`. */
export function toError(thrown: unknown): Error {
  // `instanceof` alone would miss errors from another frame.
  if (typeof (thrown as Partial<Error> | null | undefined)?.stack === 'string' || thrown instanceof Error)
    return thrown as Error;
  return new Error(typeof thrown === 'string' ? thrown : `It threw ${describeValue(thrown)}.`, { cause: thrown });
}

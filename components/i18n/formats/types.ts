/** Writes a value that is not missing. Returns `undefined` for one that the format cannot take. */
export type Write = (value: unknown) => string | undefined;

/** Returns `undefined` if the argument cannot be used. */
export type BuiltInFormat = (locale: string | undefined, argument: string | undefined) => Write | undefined;

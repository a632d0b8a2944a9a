/**
 * Copies the items, or returns `undefined` if there are more than `limit`. It stops there, because an iterable may be
 * endless.
 */
export function copyUpTo<T>(items: Iterable<T>, limit: number): T[] | undefined {
  const copy: T[] = [];
  for (const item of items) if (copy.push(item) > limit) return undefined;
  return copy;
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

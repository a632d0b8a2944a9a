/**
 * Returns a function that reads a dotted path from an item. `.` and the empty path give the item itself. A missing step
 * gives `undefined`.
 */
export function pathReader(path: string): (item: unknown) => unknown {
  const steps = path.trim().split('.').filter(Boolean);
  const [only] = steps;
  // A single step has a fast path, because it is the usual case and a search reads it for every item.
  if (steps.length === 1) return (item) => (item as Record<string, unknown> | null | undefined)?.[only!];
  return (item) => {
    for (const step of steps) item = (item as Record<string, unknown> | null | undefined)?.[step];
    return item;
  };
}

/** Converts a value to the text that is shown for it. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : String(value ?? '');
}

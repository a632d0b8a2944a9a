/** Reads a dotted path. `.` and the empty path give the item itself; a missing step gives `undefined`. */
export function pathReader(path: string): (item: unknown) => unknown {
  const steps = path.trim().split('.').filter(Boolean);
  const [only] = steps;
  // The usual case, and read for every item of a search.
  if (steps.length === 1) return (item) => (item as Record<string, unknown> | null | undefined)?.[only!];
  return (item) => {
    for (const step of steps) item = (item as Record<string, unknown> | null | undefined)?.[step];
    return item;
  };
}

/** A value as it is shown. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : String(value ?? '');
}

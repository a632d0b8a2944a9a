type Fields = Record<string, unknown> | null | undefined;

/**
 * Returns a function that reads a dotted path from an item. `.` and the empty path give the item itself. A missing step
 * gives `undefined`. A field whose name is the whole path wins, because a heading in a file may contain dots or end in a space.
 */
export function pathReader(path: string): (item: unknown) => unknown {
  const whole = path.trim();
  const steps = whole.split('.').filter(Boolean);
  if (whole && whole !== path)
    return (item) => (path in Object(item) ? (item as Fields)![path] : pathReader(whole)(item));
  // A single step has a fast path, because it is the usual case and a search reads it for every item.
  if (steps[0] === whole) return (item) => (item as Fields)?.[whole];
  return (item) => {
    if (steps[0] && whole in Object(item)) return (item as Fields)![whole];
    for (const step of steps) item = (item as Fields)?.[step];
    return item;
  };
}

/** Converts a value to the text that is shown for it. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : String(value ?? '');
}

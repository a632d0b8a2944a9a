/** How many items are searched for a field. */
const MAX_ITEMS = 1_000_000;
/** How many items supply the names that a warning lists, and how many names it lists. */
const [SAMPLE_SIZE, MAX_NAMES] = [100, 20];

export interface MissingField {
  /** The paths of the fields that exist where the missing one was sought. */
  readonly fields: string[];
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/**
 * Finds out whether a dotted path names a field of no item. A single item that has the field, even with no value, shows
 * that the data is only sparse. An item or a step that is not an object shows nothing.
 */
export function findMissingField(items: Iterable<unknown>, path: string): MissingField | undefined {
  const whole = path.trim();
  const steps = whole.split('.').filter(Boolean);
  /** `depth` is the most steps that any item has. `lacking` has some objects at that depth, none with the next step. */
  let [count, depth, lacking] = [0, 0, [] as object[]];
  for (const item of steps.length > 0 ? items : []) {
    if (++count > MAX_ITEMS) break;
    if (isRecord(item) && whole in item) return undefined;
    let [owner, at] = [item, 0];
    try {
      while (isRecord(owner) && steps[at]! in owner) {
        if (at === steps.length - 1) return undefined;
        owner = owner[steps[at++]!];
      }
    } catch {
      // The error is reported when the item's row is rendered.
      continue;
    }
    if (at > depth) [depth, lacking] = [at, []];
    if (at < depth || owner == null) continue;
    if (!isRecord(owner) && steps[at]! in Object(owner)) return undefined;
    if (isRecord(owner) && lacking.length < SAMPLE_SIZE) lacking.push(owner);
  }
  if (lacking.length === 0) return undefined;
  const names = [...new Set(lacking.flatMap((each) => Object.keys(each)))].slice(0, MAX_NAMES);
  return { fields: names.map((name) => [...steps.slice(0, depth), name].join('.')) };
}

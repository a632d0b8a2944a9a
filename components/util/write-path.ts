type Fields = Record<string, unknown>;

const hasFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/**
 * Sets the value that `pathReader` reads for this dotted path, and creates the objects that are missing on the way. If
 * it cannot, it changes nothing and throws a `TypeError` that names the cause. It never reaches a prototype.
 */
export function writePath(item: unknown, path: string, value: unknown): void {
  const refuse = (cause: string): never => {
    throw new TypeError(`Cannot write "${path}": ${cause}.`);
  };
  const whole = path.trim();
  const split = whole.split('.').filter(Boolean);
  if (!hasFields(item)) return refuse(`the item is ${item == null ? item : `a ${typeof item}`}, not an object`);
  if (split.length === 0) return refuse('the path names no field');
  const steps = path in item ? [path] : whole in item ? [whole] : split;
  let [owner, at] = [item, 0];
  for (; ; at++) {
    const step = steps[at]!;
    if (step === '__proto__' && !Object.hasOwn(owner, step)) return refuse('__proto__ is not a field');
    const next = at < steps.length - 1 ? owner[step] : undefined;
    if (next == null) break;
    if (!hasFields(next)) return refuse(`"${step}" is a ${typeof next}, not an object`);
    owner = next;
  }
  // A computed key makes an own field, even for `__proto__`.
  const nested = steps.slice(at + 1).reduceRight((inner, step) => ({ [step]: inner }), value);
  if (!Reflect.set(owner, steps[at]!, nested))
    refuse(Object.isFrozen(owner) ? 'the object is frozen' : `"${steps[at]}" is read-only`);
}

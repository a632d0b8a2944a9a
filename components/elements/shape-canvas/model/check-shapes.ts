// Validates shapes and layers. An error names the id and the field that are wrong.
import { describeValue } from '../../../util/report.js';
import { SHAPE_TYPES, type Shape, type ShapeLayer, minPoints, isPath } from './shape.js';

const MAX_SHAPES = 250_000;
const MAX_POINTS = 1_000_000;
export const MAX_DEPTH = 32;
const MAX_LAYERS = 32;
export const MAX_COORDINATE = 1e9;
const MAX_TEXT = 10_000;

type Fields = Record<string, unknown>;
type Rule = readonly [expected: string, test: (value: unknown) => boolean];
type Rules = readonly (readonly [name: string, rule: Rule])[];

const isObject = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);
const isCoordinate = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;
const isPoint = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.length === 2 && isCoordinate(value[0]) && isCoordinate(value[1])
    : isObject(value) && isCoordinate(value.x) && isCoordinate(value.y);
const optional = ([expected, test]: Rule): Rule => [expected, (value) => value == null || test(value)];

const anObject: Rule = ['an object', isObject];
const anArray: Rule = ['an array', Array.isArray];
const anId: Rule = ['text or a number', (value) => typeof value === 'string' || Number.isFinite(value)];
const aCoordinate: Rule = ['a number from -1e9 to 1e9', isCoordinate];
const aSize: Rule = ['a number from 0 to 1e9', (value) => isCoordinate(value) && (value as number) >= 0];
const aPoint: Rule = ['[x, y] or { x, y }, with numbers from -1e9 to 1e9', isPoint];
const someText = optional(['text', (value) => typeof value === 'string']);
const shortText = optional([
  'text of at most 10,000 characters',
  (value) => typeof value === 'string' && value.length <= MAX_TEXT,
]);
const aFlag = optional(['true or false', (value) => typeof value === 'boolean']);

const SHAPE: Rules = Object.entries<Rule>({
  id: anId,
  type: [`one of ${SHAPE_TYPES.join(', ')}`, (value) => (SHAPE_TYPES as readonly unknown[]).includes(value)],
  x: aCoordinate,
  y: aCoordinate,
  width: aSize,
  height: aSize,
  rotation: optional(aCoordinate),
  text: shortText,
  label: shortText,
  src: someText,
  layer: optional(anId),
  style: optional(anObject),
  locked: aFlag,
});
const STYLE: Rules = Object.entries<Rule>({
  fill: someText,
  stroke: someText,
  color: someText,
  fontFamily: someText,
  strokeWidth: optional(aSize),
  fontSize: optional(aSize),
  opacity: optional(['a number from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1]),
});
const LAYER: Rules = Object.entries<Rule>({ id: anId, visible: aFlag, locked: aFlag });

/** Throws if the value breaks the rule. `name` is a function, because the name is only needed for an error. */
function check(value: unknown, [expected, test]: Rule, name: () => string): void {
  if (test(value)) return;
  const found = value === undefined ? 'but is missing' : `not ${describeValue(value)}`;
  throw new TypeError(`${name()} must be ${expected}, ${found}`);
}

function checkFields(fields: Fields, rules: Rules, prefix: () => string): void {
  for (const [name, rule] of rules) if (!rule[1](fields[name])) check(fields[name], rule, () => prefix() + name);
}

function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw new RangeError(`there are more than ${limit.toLocaleString('en')} ${what}`);
}

/** What a valid list holds, with the contents of its groups. */
export interface Tally {
  readonly ids: Set<unknown>;
  readonly pointCount: number;
}

/** Throws at the first problem that it finds. */
export function checkShapes(given: unknown): asserts given is Shape[] {
  tallyShapes(given);
}

/**
 * Checks shapes as an addition to the list that `before` describes, and returns the tally of both. That reuses the set
 * of ids in `before`, which is unchanged if this throws.
 */
export function tallyShapes(given: unknown, before?: Tally): Tally {
  const ids = new Set<unknown>();
  let [shapeCount, pointCount] = [before?.ids.size ?? 0, before?.pointCount ?? 0];

  function checkPoints({ type, points }: Shape, prefix: () => string): void {
    check(points, anArray, () => `${prefix()}points`);
    checkLimit((pointCount += points!.length), MAX_POINTS, 'points');
    if (points!.length < minPoints(type))
      throw new TypeError(`${prefix()}points must have ${minPoints(type)} or more, not ${points!.length}`);
    const at = points!.findIndex((point) => !isPoint(point));
    if (at >= 0) check(points![at], aPoint, () => `${prefix()}points[${at}]`);
  }

  function checkList(list: unknown, name: () => string, depth: number): void {
    check(list, anArray, name);
    checkLimit(depth, MAX_DEPTH, 'groups inside each other');
    checkLimit((shapeCount += (list as unknown[]).length), MAX_SHAPES, 'shapes');
    for (const [at, fields] of (list as Fields[]).entries()) {
      check(fields, anObject, () => `${name()}[${at}]`);
      const prefix = (): string => (anId[1](fields.id) ? `shape ${describeValue(fields.id)}: ` : `${name()}[${at}].`);
      checkFields(fields, SHAPE, prefix);
      if (fields.style) checkFields(fields.style as Fields, STYLE, () => `${prefix()}style.`);
      if (ids.size === ids.add(fields.id).size || before?.ids.has(fields.id))
        throw new RangeError(`${prefix()}id is used twice`);
      const shape = fields as unknown as Shape;
      if (isPath(shape)) checkPoints(shape, prefix);
      if (shape.type === 'group') checkList(shape.children, () => `${prefix()}children`, depth + 1);
    }
  }
  checkList(given, () => 'shapes', 0);
  if (before) for (const id of ids) before.ids.add(id);
  return { ids: before?.ids ?? ids, pointCount };
}

export function checkLayers(given: unknown): asserts given is ShapeLayer[] {
  check(given, anArray, () => 'layers');
  checkLimit((given as unknown[]).length, MAX_LAYERS, 'layers');
  const ids = new Set<unknown>();
  for (const [at, layer] of (given as Fields[]).entries()) {
    check(layer, anObject, () => `layers[${at}]`);
    checkFields(layer, LAYER, () => `layers[${at}].`);
    if (ids.size === ids.add(layer.id).size) throw new RangeError(`layers[${at}].id is used twice`);
  }
}

/** Runs `action`, and adds the name of the public method to the message of any error. */
export function withMethodName<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const Kind = error instanceof RangeError ? RangeError : TypeError;
    throw new Kind(`${name}: ${(error as Error).message}.`, { cause: error });
  }
}

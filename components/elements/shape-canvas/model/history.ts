import type { Edit } from './edits.js';
import { type Shape, type ShapeId, deepEqual } from './shape.js';
import { sameItems } from '../../../util/iterables.js';

const MAX_STEPS = 1000;

/** Records only the shapes that changed. This keeps it small, and an undo keeps what the page has changed since. */
interface Change {
  readonly changed: readonly ShapeId[];
  /** The shapes before the change, with their indexes, in list order. */
  readonly before: readonly (readonly [index: number, shape: Shape])[];
  readonly after: ReadonlyMap<ShapeId, Shape>;
}

/** The changes that one undo reverts. */
type Step = Change[];

function changeBetween(old: readonly Shape[], { shapes, changed, index: at }: Edit): Change {
  const ids = new Set(changed);
  if (at !== undefined) return { changed, before: old[at] ? [[at, old[at]]] : [], after: byId([shapes[at]!], ids) };
  const before: [number, Shape][] = [];
  old.forEach((shape, index) => ids.has(shape.id) && before.push([index, shape]));
  return { changed, before, after: byId(shapes, ids) };
}

const byId = (shapes: readonly Shape[], ids: ReadonlySet<ShapeId>): Map<ShapeId, Shape> =>
  new Map(shapes.filter(({ id }) => ids.has(id)).map((shape) => [shape.id, shape]));

/** Reverts only the fields that the edit changed. */
function reverted(before: Shape, after: Shape | undefined, now: Shape | undefined): Shape {
  if (!after || !now || now === after || now.type !== after.type) return before;
  const result = { ...now };
  for (const name of Object.keys({ ...before, ...after }) as (keyof Shape)[]) {
    if (name === 'data' ? before.data === after.data : deepEqual(before[name], after[name])) continue;
    if (name in before) Object.assign(result, { [name]: before[name] });
    else Reflect.deleteProperty(result, name);
  }
  return result;
}

function revert(shapes: readonly Shape[], { changed, before, after }: Change): Edit {
  const ids = new Set(changed);
  const [others, current] = [shapes.filter(({ id }) => !ids.has(id)), byId(shapes, ids)];
  let taken = 0;
  const result = Array.from({ length: others.length + before.length }, (_, index) => {
    if (before[taken]?.[0] !== index) return others[index - taken]!;
    const [, shape] = before[taken++]!;
    return reverted(shape, after.get(shape.id), current.get(shape.id));
  });
  return { shapes: result, changed: [...changed] };
}

/** Reverts the last step of `from`, and pushes the opposite step onto `to`. */
function stepHistory(start: readonly Shape[], from: Step[], to: Step[]): Edit | undefined {
  const step = from.pop();
  if (!step) return undefined;
  let shapes = [...start];
  const back = step.toReversed().map((change) => {
    const [old, edit] = [shapes, revert(shapes, change)];
    shapes = edit.shapes;
    return changeBetween(old, edit);
  });
  to.push(back);
  const ids = new Set(step.flatMap(({ changed }) => changed));
  return { shapes, changed: [...ids], selected: [...byId(shapes, ids).keys()] };
}

export class History {
  #undoable: Step[] = [];
  #redoable: Step[] = [];

  get canUndo(): boolean {
    return this.#undoable.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoable.length > 0;
  }

  /** Whether the last action was an edit of exactly these shapes. */
  endsWith(changed: readonly ShapeId[]): boolean {
    return !this.canRedo && sameItems(this.#undoable.at(-1)?.[0]!.changed ?? [], changed);
  }

  /** Records an edit. With `joinsLastStep`, it is added to the last step, or is not recorded if there is no step. */
  record(before: readonly Shape[], edit: Edit, joinsLastStep = false): void {
    if (!joinsLastStep) this.#undoable.push([]);
    this.#undoable.at(-1)?.push(changeBetween(before, edit));
    if (this.#undoable.length > MAX_STEPS) this.#undoable.shift();
    this.#redoable = [];
  }

  undo(shapes: readonly Shape[]): Edit | undefined {
    return stepHistory(shapes, this.#undoable, this.#redoable);
  }

  redo(shapes: readonly Shape[]): Edit | undefined {
    return stepHistory(shapes, this.#redoable, this.#undoable);
  }

  clear(): void {
    [this.#undoable, this.#redoable] = [[], []];
  }
}

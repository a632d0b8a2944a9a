import type { Edit } from './edits.js';
import { type Shape, type ShapeId, isAlike } from './shape.js';
import { sameItems } from '../../../util/iterables.js';

const MAX_STEPS = 1000;

/** Only what changed, so that it is small, and undoing it leaves alone what the page has done since. */
interface Change {
  readonly changed: readonly ShapeId[];
  /** With their places in the list, in order. */
  readonly before: readonly (readonly [index: number, shape: Shape])[];
  readonly after: ReadonlyMap<ShapeId, Shape>;
}

/** What one undo takes back. */
type Step = Change[];

function changeBetween(old: readonly Shape[], { shapes, changed }: Edit): Change {
  const ids = new Set(changed);
  const before: [number, Shape][] = [];
  old.forEach((shape, index) => ids.has(shape.id) && before.push([index, shape]));
  return { changed, before, after: byId(shapes, ids) };
}

const byId = (shapes: readonly Shape[], ids: ReadonlySet<ShapeId>): Map<ShapeId, Shape> =>
  new Map(shapes.filter(({ id }) => ids.has(id)).map((shape) => [shape.id, shape]));

/** Takes back only the fields that the edit changed. */
function reverted(before: Shape, after: Shape | undefined, now: Shape | undefined): Shape {
  if (!after || !now || now === after || now.type !== after.type) return before;
  const result = { ...now };
  for (const name of Object.keys({ ...before, ...after }) as (keyof Shape)[]) {
    if (name === 'data' ? before.data === after.data : isAlike(before[name], after[name])) continue;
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

function travel(start: readonly Shape[], from: Step[], to: Step[]): Edit | undefined {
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

  /** Whether the last thing done was an edit of just these shapes. */
  endsWith(changed: readonly ShapeId[]): boolean {
    return !this.canRedo && sameItems(this.#undoable.at(-1)?.[0]!.changed ?? [], changed);
  }

  /** With `joins`, it is part of the last step, or of none. */
  record(before: readonly Shape[], edit: Edit, joins = false): void {
    if (!joins) this.#undoable.push([]);
    this.#undoable.at(-1)?.push(changeBetween(before, edit));
    if (this.#undoable.length > MAX_STEPS) this.#undoable.shift();
    this.#redoable = [];
  }

  undo(shapes: readonly Shape[]): Edit | undefined {
    return travel(shapes, this.#undoable, this.#redoable);
  }

  redo(shapes: readonly Shape[]): Edit | undefined {
    return travel(shapes, this.#redoable, this.#undoable);
  }

  clear(): void {
    [this.#undoable, this.#redoable] = [[], []];
  }
}

import type { Edit } from './edits.js';
import type { Shape, ShapeId } from './shape.js';

const MAX_STEPS = 1000;

/** Some shapes with their places in the list, in order. */
type Placed = readonly (readonly [index: number, shape: Shape])[];

/** Only what changed, so that a step is small and leaves alone what the page has done to other shapes since. */
interface Step {
  readonly changed: readonly ShapeId[];
  readonly placed: Placed;
}

function placesOf(shapes: readonly Shape[], changed: readonly ShapeId[]): Step {
  const ids = new Set(changed);
  const placed: [number, Shape][] = [];
  shapes.forEach((shape, index) => ids.has(shape.id) && placed.push([index, shape]));
  return { changed, placed };
}

function putBack(shapes: readonly Shape[], { changed, placed }: Step): Shape[] {
  const ids = new Set(changed);
  const others = shapes.filter(({ id }) => !ids.has(id));
  let taken = 0;
  return Array.from({ length: others.length + placed.length }, (_, index) =>
    placed[taken]?.[0] === index ? placed[taken++]![1] : others[index - taken]!,
  );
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

  /** With `continues`, an edit of the same shapes joins the last step, as when a key is held. */
  record(before: readonly Shape[], changed: readonly ShapeId[], continues = false): void {
    const last = this.#undoable.at(-1)?.changed;
    const joins =
      continues && !this.canRedo && last?.length === changed.length && last.every((id, at) => id === changed[at]);
    if (!joins) this.#undoable.push(placesOf(before, changed));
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

function travel(shapes: readonly Shape[], from: Step[], to: Step[]): Edit | undefined {
  const step = from.pop();
  if (!step) return undefined;
  to.push(placesOf(shapes, step.changed));
  return { shapes: putBack(shapes, step), changed: [...step.changed], selected: step.placed.map(([, { id }]) => id) };
}

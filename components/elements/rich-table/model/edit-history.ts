const MAX_STEPS = 1000;
/** Older steps are dropped when the history holds more changed cells than this. */
const MAX_CHANGES = 1_000_000;

export interface CellChange {
  /** The key that the item has after the change. */
  readonly key: unknown;
  readonly item: unknown;
  readonly path: string;
  readonly value: unknown;
  readonly previous: unknown;
  /** The page cancelled `item-change`. It may have made the change itself, as pages with immutable items do. */
  readonly wasCancelled?: boolean;
}

type Step = readonly CellChange[];

/** Takes back the changes of a step, and returns the changes that it made to do so. */
export type Revert = (step: Step) => Step;

export class EditHistory {
  readonly #undoable: Step[] = [];
  readonly #redoable: Step[] = [];

  get canUndo(): boolean {
    return this.#undoable.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoable.length > 0;
  }

  record(step: Step): void {
    if (step.length === 0) return;
    const steps = this.#undoable;
    steps.push(step);
    this.#redoable.length = 0;
    let size = steps.reduce((total, { length }) => total + length, 0);
    while (steps.length > MAX_STEPS || (size > MAX_CHANGES && steps.length > 1)) size -= steps.shift()!.length;
  }

  undo(revert: Revert): Step | undefined {
    return move(this.#undoable, this.#redoable, revert);
  }

  redo(revert: Revert): Step | undefined {
    return move(this.#redoable, this.#undoable, revert);
  }
}

/** A step whose items have all gone is passed over, so that a key press always does something if it can. */
function move(from: Step[], to: Step[], revert: Revert): Step | undefined {
  for (let step; (step = from.pop());) {
    const back = revert(step);
    if (back.length === 0) continue;
    to.push(back);
    return back;
  }
  return undefined;
}

// Holds the shapes, the selection and the history. Every change to them goes through the editor.
import { type Tally, checkShapes, tallyShapes } from './check-shapes.js';
import type { Edit } from './edits.js';
import { History } from './history.js';
import { type Entry, Scene } from './scene.js';
import { type Shape, type ShapeId, type ShapeLayer, idsOf, deepEqual } from './shape.js';
import { shapeList } from '../settings.js';
import { sameItems } from '../../../util/iterables.js';

export interface EditorHost {
  shapes: Shape[];
  layers: ShapeLayer[];
  selected: ShapeId[];
}

export interface EditorCallbacks {
  input(shapes: Shape[], changed: ShapeId[]): void;
  change(shapes: Shape[], changed: ShapeId[]): void;
  select(selected: ShapeId[]): void;
}

export interface CommitOptions {
  /** The edit adds and removes no shapes, points, nesting or ids, so only the changed shapes need to be validated. */
  readonly keepsStructure?: boolean;
  /** The edit joins the last step of the history, if that step changed the same shapes. */
  readonly continues?: boolean;
}

function changedShapesOf({ shapes, changed, index }: Edit): Shape[] {
  const ids = new Set(changed);
  return index === undefined ? shapes.filter(({ id }) => ids.has(id)) : [shapes[index]!];
}

export class Editor {
  readonly scene = new Scene();
  readonly history = new History();
  readonly #host: EditorHost;
  readonly #callbacks: EditorCallbacks;
  #seenShapes: Shape[] | undefined;
  #seenLayers: ShapeLayer[] | undefined;
  /** What the committed shapes hold, if that is known. It saves checking them all again when one is added. */
  #tally: Tally | undefined;
  #changeEventDepth = 0;
  #selection: { readonly of: readonly unknown[]; readonly entries: readonly Entry[] } | undefined;
  /** During a drag, the dragged shapes as they were at the start and as they are now. */
  #draft: { readonly before: readonly Shape[]; readonly after: readonly Shape[] } | undefined;

  constructor(host: EditorHost, callbacks: EditorCallbacks) {
    this.#host = host;
    this.#callbacks = callbacks;
  }

  /** The committed shapes. They exclude a drag in progress, even if the page sets the dragged shapes on the element. */
  get shapes(): Shape[] {
    this.syncFromHost();
    return this.#draft ? this.#replacing(this.#draft.before) : this.#host.shapes;
  }

  /** The selected shapes that are in visible layers, in list order. */
  get selection(): readonly Entry[] {
    this.syncFromHost();
    const { scene } = this;
    const of = [this.#host.selected, scene.version, scene.layers];
    if (this.#selection && sameItems(of, this.#selection.of)) return this.#selection.entries;
    const entries = [...new Set(this.#host.selected)]
      .flatMap((id) => scene.get(id) ?? [])
      .filter((entry) => scene.layerOf(entry).visible)
      .sort((a, b) => a.order - b.order);
    return (this.#selection = { of, entries }).entries;
  }

  /** The selected shapes that are visible and may be edited. */
  get unlockedSelection(): Shape[] {
    return this.selection.filter((entry) => !this.scene.isLocked(entry)).map(({ shape }) => shape);
  }

  get isDrafting(): boolean {
    return !!this.#draft;
  }

  /** Applies the shapes and layers that the page has set since the last call. */
  syncFromHost(): void {
    const { shapes, layers } = this.#host;
    if (layers !== this.#seenLayers) this.scene.setLayers((this.#seenLayers = layers));
    if (shapes === this.#seenShapes) return;
    this.#tally = undefined;
    // The history refers to shapes by index, so it is cleared when the ids or their order change.
    if (!this.scene.setShapes((this.#seenShapes = shapes), true)) this.history.clear();
    if (this.#draft) this.scene.setShapes(this.#replacing(this.#draft.after));
  }

  select(ids: readonly ShapeId[]): void {
    if (sameItems(ids, this.#host.selected)) return;
    this.#callbacks.select((this.#host.selected = [...ids]));
  }

  toggle(id: ShapeId): void {
    const { selected } = this.#host;
    this.select(selected.includes(id) ? selected.filter((each) => each !== id) : [...selected, id]);
  }

  /** Shows shapes that are being dragged. */
  draft(before: readonly Shape[], after: readonly Shape[]): void {
    this.syncFromHost();
    this.#draft = { before, after };
    this.#showInput(after);
  }

  /** Ends a drag, and commits it if `isKept` is true. Returns whether that changed anything. */
  endDraft(isKept: boolean): boolean {
    const draft = this.#draft;
    if (!draft) return false;
    try {
      if (
        isKept &&
        this.replace(
          draft.after,
          {
            keepsStructure: draft.after.every((shape, at) => shape.points?.length === draft.before[at]!.points?.length),
          },
          true,
        )
      )
        return true;
    } finally {
      const isUndone = !!this.#draft;
      this.#draft = undefined;
      if (isUndone) this.#showInput(draft.before);
    }
    return false;
  }

  /** Replaces the shapes that have the same ids as these. */
  replace(shapes: readonly Shape[], options: CommitOptions, endsDraft = false): boolean {
    this.syncFromHost();
    return this.commit({ shapes: this.#replacing(shapes), changed: idsOf(shapes) }, options, endsDraft);
  }

  /** Applies an edit, and returns whether anything changed. If the result is invalid, it throws and changes nothing. */
  commit(edit: Edit, { keepsStructure, continues }: CommitOptions = {}, endsDraft = false): boolean {
    const before = this.shapes;
    // The scene cannot be updated by index if the page has changed the list in place.
    if (before.length !== this.scene.entries.length) [edit, this.#tally] = [{ ...edit, index: undefined }, undefined];
    const { shapes, index } = edit;
    const isSame = (at: number): boolean => deepEqual(before[at], shapes[at]);
    if (index === undefined ? before.length === shapes.length && before.every((_, at) => isSame(at)) : isSame(index))
      return false;
    if (keepsStructure) checkShapes(changedShapesOf(edit));
    else if (index === before.length) this.#tally = tallyShapes([shapes[index]], this.#tally ?? tallyShapes(before));
    else this.#tally = tallyShapes(shapes);
    if (endsDraft) this.#draft = undefined;
    // An edit that a listener makes in response to another joins the same step. Otherwise, undoing it would make the
    // listener repeat it at once.
    this.history.record(
      before,
      edit,
      this.#changeEventDepth > 0 || (!!continues && this.history.endsWith(edit.changed)),
    );
    this.#apply(edit);
    return true;
  }

  stepHistory(direction: 'undo' | 'redo'): boolean {
    const edit = this.history[direction](this.shapes);
    this.#tally = undefined;
    if (edit) this.#apply(edit);
    return !!edit;
  }

  #apply({ shapes, changed, selected, index }: Edit): void {
    const [host, { scene }] = [this.#host, this];
    host.shapes = this.#seenShapes = shapeList.trust(shapes);
    if (index === undefined) scene.setShapes(shapes);
    else scene.put(index, shapes[index]!);
    if (this.#draft) scene.setShapes(this.#replacing(this.#draft.after));
    // Both the shapes and the selection are set before either event fires.
    const kept = selected ?? host.selected.filter((id) => scene.get(id));
    const hasNewSelection = !sameItems(kept, host.selected);
    if (hasNewSelection) host.selected = kept;
    this.#changeEventDepth++;
    this.#callbacks.change(shapes, changed);
    this.#changeEventDepth--;
    if (hasNewSelection && host.selected === kept) this.#callbacks.select(kept);
  }

  #showInput(replacements: readonly Shape[]): void {
    const shapes = this.#replacing(replacements);
    this.scene.setShapes(shapes);
    this.#callbacks.input(shapes, idsOf(replacements));
  }

  #replacing(replacements: readonly Shape[]): Shape[] {
    const shapes = this.#host.shapes.slice();
    for (const shape of replacements) {
      const entry = this.scene.get(shape.id);
      if (entry) shapes[entry.order] = shape;
    }
    return shapes;
  }
}

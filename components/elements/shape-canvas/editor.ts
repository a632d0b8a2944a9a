// The shapes, the selection and the history, and every change to them.
import { checkShapes } from './model/check-shapes.js';
import type { Edit } from './model/edits.js';
import { History } from './model/history.js';
import { type Entry, Scene } from './model/scene.js';
import { type Shape, type ShapeId, type ShapeLayer, idsOf, isAlike } from './model/shape.js';
import { shapeList } from './settings.js';
import { sameItems } from '../../util/iterables.js';

export interface Edited {
  shapes: Shape[];
  layers: ShapeLayer[];
  selected: ShapeId[];
}

export interface EditorReports {
  input(shapes: Shape[], changed: ShapeId[]): void;
  change(shapes: Shape[], changed: ShapeId[]): void;
  select(selected: ShapeId[]): void;
}

export interface CommitOptions {
  /** It has no more shapes, points or nesting than before and no new ids, so only what changed needs a check. */
  readonly isPlain?: boolean;
  /** It joins the last step of the history. */
  readonly continues?: boolean;
}

export class Editor {
  readonly scene = new Scene();
  readonly history = new History();
  readonly #host: Edited;
  readonly #report: EditorReports;
  #seenShapes: Shape[] | undefined;
  #seenLayers: ShapeLayer[] | undefined;
  #reportsUnderWay = 0;
  #selection: { readonly of: readonly unknown[]; readonly entries: readonly Entry[] } | undefined;
  /** While a drag lasts, its shapes as they were and as they are. */
  #draft: { readonly before: readonly Shape[]; readonly after: readonly Shape[] } | undefined;

  constructor(host: Edited, report: EditorReports) {
    this.#host = host;
    this.#report = report;
  }

  /** With no draft in them, even if the page feeds that back. */
  get shapes(): Shape[] {
    this.catchUp();
    return this.#draft ? this.#replacing(this.#draft.before) : this.#host.shapes;
  }

  /** The selected shapes that show, in the list's order. */
  get selection(): readonly Entry[] {
    this.catchUp();
    const { scene } = this;
    const of = [this.#host.selected, scene.entries, scene.layers];
    if (this.#selection && sameItems(of, this.#selection.of)) return this.#selection.entries;
    const entries = [...new Set(this.#host.selected)]
      .flatMap((id) => scene.get(id) ?? [])
      .filter((entry) => scene.layerOf(entry).visible)
      .sort((a, b) => a.order - b.order);
    return (this.#selection = { of, entries }).entries;
  }

  /** Those of them that may be changed. */
  get chosen(): Shape[] {
    return this.selection.filter((entry) => !this.scene.isLocked(entry)).map(({ shape }) => shape);
  }

  get isDrafting(): boolean {
    return !!this.#draft;
  }

  /** Takes in what the page has set. */
  catchUp(): void {
    const { shapes, layers } = this.#host;
    if (layers !== this.#seenLayers) this.scene.setLayers((this.#seenLayers = layers));
    if (shapes === this.#seenShapes) return;
    // The steps go by places in the list.
    if (!this.scene.setShapes((this.#seenShapes = shapes), true)) this.history.clear();
    if (this.#draft) this.scene.setShapes(this.#replacing(this.#draft.after));
  }

  select(ids: readonly ShapeId[]): void {
    if (sameItems(ids, this.#host.selected)) return;
    this.#report.select((this.#host.selected = [...ids]));
  }

  toggle(id: ShapeId): void {
    const { selected } = this.#host;
    this.select(selected.includes(id) ? selected.filter((each) => each !== id) : [...selected, id]);
  }

  /** Shows shapes that are being dragged. */
  draft(before: readonly Shape[], after: readonly Shape[]): void {
    this.catchUp();
    this.#draft = { before, after };
    this.#showInput(after);
  }

  /** Returns whether that changed anything. */
  endDraft(isKept: boolean): boolean {
    const draft = this.#draft;
    if (!draft) return false;
    try {
      if (
        isKept &&
        this.replace(
          draft.after,
          { isPlain: draft.after.every((shape, at) => shape.points?.length === draft.before[at]!.points?.length) },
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

  /** Puts these in place of the shapes with their ids. */
  replace(shapes: readonly Shape[], options: CommitOptions, endsDraft = false): boolean {
    this.catchUp();
    return this.commit({ shapes: this.#replacing(shapes), changed: idsOf(shapes) }, options, endsDraft);
  }

  /** Returns whether anything changed. It throws, and changes nothing, if the result could not be saved. */
  commit(edit: Edit, { isPlain, continues }: CommitOptions = {}, endsDraft = false): boolean {
    const before = this.shapes;
    if (before.length === edit.shapes.length && before.every((shape, at) => isAlike(shape, edit.shapes[at])))
      return false;
    checkShapes(isPlain ? edit.shapes.filter((shape, at) => shape !== before[at]) : edit.shapes);
    if (endsDraft) this.#draft = undefined;
    // What a listener does about an edit is part of it, or it would be done again as soon as it was undone.
    this.history.record(
      before,
      edit,
      this.#reportsUnderWay > 0 || (!!continues && this.history.endsWith(edit.changed)),
    );
    this.#apply(edit);
    return true;
  }

  travel(way: 'undo' | 'redo'): boolean {
    const edit = this.history[way](this.shapes);
    if (edit) this.#apply(edit);
    return !!edit;
  }

  #apply({ shapes, changed, selected }: Edit): void {
    const [host, { scene }] = [this.#host, this];
    host.shapes = this.#seenShapes = shapeList.trust(shapes);
    scene.setShapes(shapes);
    if (this.#draft) scene.setShapes(this.#replacing(this.#draft.after));
    // Both are set before either is told of.
    const kept = selected ?? host.selected.filter((id) => scene.get(id));
    const hasNewSelection = !sameItems(kept, host.selected);
    if (hasNewSelection) host.selected = kept;
    this.#reportsUnderWay++;
    this.#report.change(shapes, changed);
    this.#reportsUnderWay--;
    if (hasNewSelection && host.selected === kept) this.#report.select(kept);
  }

  #showInput(replacements: readonly Shape[]): void {
    const shapes = this.#replacing(replacements);
    this.scene.setShapes(shapes);
    this.#report.input(shapes, idsOf(replacements));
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

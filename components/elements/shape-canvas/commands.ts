// The editing commands behind the public methods and the keyboard shortcuts.
import { centreOf } from '../../dom/local-space.js';
import { describeValue } from '../../util/report.js';
import type { Sketch } from './input/sketch.js';
import { checkShapes } from './model/check-shapes.js';
import * as edits from './model/edits.js';
import { keepInside } from './model/manipulate.js';
import { boundsOf, outlineOf, overlaps, toBox } from './model/outline.js';
import { type Shape, type ShapeId, childrenOf, copyShape, idsOf, isPath, newId } from './model/shape.js';
import { moved, withChildren, withOutline } from './model/transform.js';
import type { CanvasContext } from './context.js';
import type { shapeMessages } from './messages.js';

/** The distance between a copy and its original, in screen pixels. */
const OFFSET = 12;
const DEFAULT_SIZE = 100;

/** All canvases of a page share this clipboard. */
let clipboard: readonly Shape[] = [];

function checkObject(value: unknown, name: string): void {
  if (!value || typeof value !== 'object' || Array.isArray(value))
    throw new TypeError(`${name} must be an object, not ${describeValue(value)}`);
}

export class Commands {
  readonly #context: CanvasContext;
  readonly #sketch: Sketch;

  constructor(context: CanvasContext, sketch: Sketch) {
    this.#context = context;
    this.#sketch = sketch;
  }

  add(given: Partial<Shape>): Shape {
    checkObject(given, 'shape');
    const { editor } = this.#context;
    const { shapes } = editor;
    const old = editor.scene.get(given.id!)?.shape;
    const shape = old ? { ...old, ...given } : this.#withDefaults(given);
    if (old)
      editor.commit(edits.toFront(shapes, [shape]), {
        keepsStructure: !['points', 'children'].some((name) => name in given) && old.type === shape.type,
      });
    else editor.commit(edits.put(shapes, shapes.length, shape));
    return shape;
  }

  patch(id: ShapeId, changes: Partial<Shape>): void {
    checkObject(changes, 'changes');
    const { editor } = this.#context;
    const { shapes } = editor;
    const order = editor.scene.get(id)?.order;
    const edit =
      order === undefined || shapes[order]?.id !== id || 'id' in changes
        ? edits.alter(shapes, new Set([id]), (shape) => ({ ...shape, ...changes }))
        : edits.put(shapes, order, { ...shapes[order], ...changes });
    if (edit.changed.length === 0) throw new RangeError(`no shape has the id ${describeValue(id)}`);
    editor.commit(edit, { keepsStructure: !['id', 'type', 'points', 'children'].some((name) => name in changes) });
  }

  remove(ids: readonly ShapeId[]): boolean {
    if (!Array.isArray(ids)) throw new TypeError(`ids must be an array, not ${describeValue(ids)}`);
    const { editor } = this.#context;
    return editor.commit(edits.alter(editor.shapes, new Set(ids), () => undefined));
  }

  removeSelection(): boolean {
    return this.#editSelection('removed', (shapes, subset) =>
      edits.alter(shapes, new Set(idsOf(subset)), () => undefined),
    );
  }

  group(): boolean {
    const { scene, unlockedSelection: subset } = this.#context.editor;
    const asPainted = scene.byLayer(subset.map(({ id }) => scene.get(id)!)).map(({ shape }) => shape);
    return this.#editSelection('grouped', edits.group, subset.length > 1 ? asPainted : []);
  }

  ungroup(): boolean {
    return this.#editSelection(
      'ungrouped',
      edits.ungroup,
      this.#context.editor.unlockedSelection.filter(({ type }) => type === 'group'),
    );
  }

  toFront(): boolean {
    return this.#editSelection('inFront', edits.toFront);
  }

  toBack(): boolean {
    return this.#editSelection('atBack', edits.toBack);
  }

  duplicate(): boolean {
    return this.#editSelection('added', (shapes, subset) => edits.append(shapes, this.#copiesOf(subset)));
  }

  copy(): void {
    const { editor, announcer } = this.#context;
    const copies = editor.selection.map(({ shape }) => ({
      ...copyShape(shape),
      ...(shape.locked && { locked: false }),
    }));
    if (copies.length > 0) announcer.sayAbout('copied', (clipboard = copies));
    else announcer.say('noneSelected');
  }

  /** Locked shapes stay where they are, so they do not go to the clipboard either. */
  cut(): boolean {
    const { unlockedSelection } = this.#context.editor;
    if (unlockedSelection.length > 0) clipboard = unlockedSelection.map(copyShape);
    return this.removeSelection();
  }

  paste(): boolean {
    const { editor, camera } = this.#context;
    const isInView = overlaps(boundsOf(clipboard), camera.bounds);
    const copies = clipboard.length > 0 ? this.#copiesOf(isInView ? clipboard : this.#centred(clipboard)) : [];
    // The clipboard takes the new positions, so that the next paste lands beside these copies.
    clipboard = copies.map(copyShape);
    const usable = copies.map((shape) =>
      editor.scene.isLayerEditable(shape.layer) ? shape : { ...shape, layer: editor.scene.topEditableLayer },
    );
    return this.#editSelection('added', edits.append, editor.scene.acceptsNewShapes ? usable : []);
  }

  canStepHistory(direction: 'undo' | 'redo'): boolean {
    const [{ editor }, sketch] = [this.#context, this.#sketch];
    editor.syncFromHost();
    const isDrawing = sketch.points.length > 0;
    if (direction === 'undo') return isDrawing || editor.history.canUndo;
    return sketch.canRestorePoint || (!isDrawing && editor.history.canRedo);
  }

  stepHistory(direction: 'undo' | 'redo'): boolean {
    const hasChanged = this.#step(direction);
    this.#context.announcer.say(!hasChanged ? 'unchanged' : direction === 'undo' ? 'undone' : 'redone');
    return hasChanged;
  }

  /** The points of a shape that is being drawn are the newest steps, so they come before the editor's history. */
  #step(direction: 'undo' | 'redo'): boolean {
    const sketch = this.#sketch;
    if (!this.canStepHistory(direction)) return false;
    if (direction === 'undo' ? sketch.removePoint() : sketch.restorePoint()) return true;
    sketch.clear();
    return this.#context.editor.stepHistory(direction);
  }

  #editSelection(
    message: keyof typeof shapeMessages,
    change: (shapes: readonly Shape[], subset: readonly Shape[]) => edits.Edit,
    subset = this.#context.editor.unlockedSelection,
  ): boolean {
    const { editor, announcer } = this.#context;
    const hasChanged = subset.length > 0 && editor.commit(change(editor.shapes, subset));
    if (hasChanged) announcer.sayAbout(message, subset);
    else announcer.say('unchanged');
    return hasChanged;
  }

  #copiesOf(shapes: readonly Shape[]): Shape[] {
    const { snap, area } = this.#context.limits();
    const offset = snap || OFFSET / this.#context.camera.view.zoom;
    return keepInside(
      shapes.map((shape) => moved(edits.withNewIds(shape), offset, offset)),
      area,
    );
  }

  #centred(shapes: readonly Shape[]): Shape[] {
    const [from, to] = [centreOf(toBox(boundsOf(shapes))), centreOf(this.#context.camera.box)];
    return keepInside(
      shapes.map((shape) => moved(shape, to.x - from.x, to.y - from.y)),
      this.#context.limits().area,
    );
  }

  #withDefaults(given: Partial<Shape>): Shape {
    const { id = newId(`${given.type}`), x = 0, y = 0, width = DEFAULT_SIZE, height = DEFAULT_SIZE } = given;
    const shape = { ...given, id, x, y, width, height } as Shape;
    checkShapes([shape]);
    // If no size is given, a path or a group gets the box of its points or children.
    const upright = { ...shape, rotation: 0 };
    const held = isPath(shape)
      ? withOutline(upright, outlineOf(upright))
      : childrenOf(shape).length > 0 &&
        withChildren(
          upright,
          childrenOf(shape).map((child) => moved(child, x, y)),
        );
    if (held && (given.width ?? given.height) === undefined) Object.assign(shape, held, { rotation: given.rotation });
    if (shape.rotation === undefined) delete shape.rotation;
    const centred = this.#centred([shape])[0]!;
    return { ...shape, x: (given.x === undefined ? centred : shape).x, y: (given.y === undefined ? centred : shape).y };
  }
}

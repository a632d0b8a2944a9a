// What the methods and the shortcuts do.
import { centreOf } from '../../dom/local-space.js';
import { describeValue } from '../../util/report.js';
import { checkShapes } from './model/check-shapes.js';
import * as edits from './model/edits.js';
import { keepInside } from './model/manipulate.js';
import { boundsOf, outlineOf, overlaps, toBox } from './model/outline.js';
import { type Shape, type ShapeId, childrenOf, copyShape, idsOf, isPath, newId } from './model/shape.js';
import { moved, withChildren, withOutline } from './model/transform.js';
import type { Parts } from './parts.js';
import type { shapeMessages } from './messages.js';

/** Screen pixels between a copy and its original. */
const OFFSET = 12;
const DEFAULT_SIZE = 100;

/** Shared by all canvases of a page. */
let clipboard: readonly Shape[] = [];

function checkObject(value: unknown, name: string): void {
  if (!value || typeof value !== 'object' || Array.isArray(value))
    throw new TypeError(`${name} must be an object, not ${describeValue(value)}`);
}

export class Commands {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  add(given: Partial<Shape>): Shape {
    checkObject(given, 'shape');
    const { editor } = this.#parts;
    const { shapes } = editor;
    const old = editor.scene.get(given.id!)?.shape;
    const shape = old ? { ...old, ...given } : this.#completed(given);
    editor.commit(edits.toFront(shapes, [shape]));
    return shape;
  }

  patch(id: ShapeId, changes: Partial<Shape>): void {
    checkObject(changes, 'changes');
    const { editor } = this.#parts;
    const edit = edits.alter(editor.shapes, new Set([id]), (shape) => ({ ...shape, ...changes }));
    if (edit.changed.length === 0) throw new RangeError(`no shape has the id ${describeValue(id)}`);
    editor.commit(edit, { isPlain: !['id', 'type', 'points', 'children'].some((name) => name in changes) });
  }

  remove(ids: readonly ShapeId[]): boolean {
    if (!Array.isArray(ids)) throw new TypeError(`ids must be an array, not ${describeValue(ids)}`);
    const { editor } = this.#parts;
    return editor.commit(edits.alter(editor.shapes, new Set(ids), () => undefined));
  }

  removeChosen(): boolean {
    return this.#onChosen('removed', (shapes, chosen) => edits.alter(shapes, new Set(idsOf(chosen)), () => undefined));
  }

  group(): boolean {
    const { scene, chosen } = this.#parts.editor;
    const asPainted = scene.byLayer(chosen.map(({ id }) => scene.get(id)!)).map(({ shape }) => shape);
    return this.#onChosen('grouped', edits.group, chosen.length > 1 ? asPainted : []);
  }

  ungroup(): boolean {
    return this.#onChosen(
      'ungrouped',
      edits.ungroup,
      this.#parts.editor.chosen.filter(({ type }) => type === 'group'),
    );
  }

  toFront(): boolean {
    return this.#onChosen('inFront', edits.toFront);
  }

  toBack(): boolean {
    return this.#onChosen('atBack', edits.toBack);
  }

  duplicate(): boolean {
    return this.#onChosen('added', (shapes, chosen) => edits.append(shapes, this.#copiesOf(chosen)));
  }

  copy(): void {
    const { editor, speaker } = this.#parts;
    const copies = editor.selection.map(({ shape }) => ({
      ...copyShape(shape),
      ...(shape.locked && { locked: false }),
    }));
    if (copies.length > 0) speaker.sayOf('copied', (clipboard = copies));
    else speaker.say('noneSelected');
  }

  paste(): boolean {
    const { editor, camera } = this.#parts;
    const isInView = overlaps(boundsOf(clipboard), camera.bounds);
    const copies = clipboard.length > 0 ? this.#copiesOf(isInView ? clipboard : this.#centred(clipboard)) : [];
    // So that the next lands beside these.
    clipboard = copies.map(copyShape);
    const usable = copies.map((shape) =>
      editor.scene.isOpen(shape.layer) ? shape : { ...shape, layer: editor.scene.topOpenLayer },
    );
    return this.#onChosen('added', edits.append, editor.scene.takesNewShapes ? usable : []);
  }

  travel(way: 'undo' | 'redo'): boolean {
    const hasChanged = this.#parts.editor.travel(way);
    this.#parts.speaker.say(!hasChanged ? 'unchanged' : way === 'undo' ? 'undone' : 'redone');
    return hasChanged;
  }

  #onChosen(
    message: keyof typeof shapeMessages,
    change: (shapes: readonly Shape[], chosen: readonly Shape[]) => edits.Edit,
    chosen = this.#parts.editor.chosen,
  ): boolean {
    const { editor, speaker } = this.#parts;
    const hasChanged = chosen.length > 0 && editor.commit(change(editor.shapes, chosen));
    if (hasChanged) speaker.sayOf(message, chosen);
    else speaker.say('unchanged');
    return hasChanged;
  }

  #copiesOf(shapes: readonly Shape[]): Shape[] {
    const { snap, area } = this.#parts.limits();
    const offset = snap || OFFSET / this.#parts.camera.view.zoom;
    return keepInside(
      shapes.map((shape) => moved(edits.withNewIds(shape), offset, offset)),
      area,
    );
  }

  #centred(shapes: readonly Shape[]): Shape[] {
    const [from, to] = [centreOf(toBox(boundsOf(shapes))), centreOf(this.#parts.camera.box)];
    return keepInside(
      shapes.map((shape) => moved(shape, to.x - from.x, to.y - from.y)),
      this.#parts.limits().area,
    );
  }

  #completed(given: Partial<Shape>): Shape {
    const { id = newId(`${given.type}`), x = 0, y = 0, width = DEFAULT_SIZE, height = DEFAULT_SIZE } = given;
    const shape = { ...given, id, x, y, width, height } as Shape;
    checkShapes([shape]);
    // With no size given, the box comes from what it holds.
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

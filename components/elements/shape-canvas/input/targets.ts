// Finds the shapes that the keys, the pointer and assistive technology can reach.
import type { Point } from '../../../dom/local-space.js';
import { TOLERANCE, hits } from '../model/hit.js';
import { boundsOf, overlaps } from '../model/outline.js';
import type { Entry } from '../model/scene.js';
import { type Shape, type ShapeId, childrenOf } from '../model/shape.js';
import { childrenInPlace, leavesOf } from '../model/transform.js';
import type { CanvasContext } from '../context.js';

/** A top-level shape, or a labelled shape inside a group. */
export interface Target {
  readonly entry: Entry;
  /** The shape in canvas coordinates. */
  readonly placed: Shape;
}

const labelledIn = (shape: Shape): Shape[] =>
  shape.type === 'group'
    ? childrenInPlace(shape).flatMap((child) => [...(child.label ? [child] : []), ...labelledIn(child)])
    : [];

function find(shape: Shape, id: ShapeId): Shape | undefined {
  return shape.id === id
    ? shape
    : childrenOf(shape).reduce<Shape | undefined>((found, child) => found ?? find(child, id), undefined);
}

/** Returns the object that the page gave for a target. */
export const originalShapeOf = ({ entry, placed }: Target): Shape => find(entry.shape, placed.id) ?? entry.shape;

export class Targets {
  readonly #context: CanvasContext;
  #current: { entryId: ShapeId; id: ShapeId } | undefined;

  constructor(context: CanvasContext) {
    this.#context = context;
  }

  /** The target that the user last moved to. If that no longer exists, it is the last selected shape. */
  get current(): Target | undefined {
    const { editor } = this.#context;
    const entry = this.#current && editor.scene.get(this.#current.entryId);
    const target =
      entry &&
      editor.scene.layerOf(entry).visible &&
      this.#targetsIn([entry], true).find(({ placed }) => placed.id === this.#current!.id);
    const selected = target ? undefined : editor.selection.at(-1);
    return target || (selected && { entry: selected, placed: selected.copy });
  }

  set current(target: Target | undefined) {
    this.#current = target && { entryId: target.entry.copy.id, id: target.placed.id };
    this.#context.invalidate();
  }

  /** Returns the targets in view. By default, shapes with no label count only while the canvas is editable. */
  inView(includesUnlabelled = this.#context.isEditable()): Target[] {
    const { bounds } = this.#context.camera;
    return this.#targetsIn(this.#context.editor.scene.search(bounds), includesUnlabelled).filter(
      ({ entry, placed }) => placed === entry.copy || overlaps(bounds, boundsOf([placed])),
    );
  }

  all(): Target[] {
    const { scene } = this.#context.editor;
    return this.#targetsIn(scene.byLayer(scene.entries), this.#context.isEditable());
  }

  /** Returns the next or previous target in view. At the end of those, it continues among all targets. */
  next(step: 1 | -1): Target | undefined {
    const id = this.current?.placed.id;
    const beside = (targets: Target[]): Target | undefined => {
      const at = targets.findIndex(({ placed }) => placed.id === id);
      return at < 0 ? targets.at(step > 0 ? 0 : -1) : targets[at + step];
    };
    return beside(this.inView()) ?? beside(this.all());
  }

  /** Returns the target at a point. An exact hit wins over a near miss. While editing, locked shapes come last. */
  at(point: Point): Target | undefined {
    const { editor, camera } = this.#context;
    const { scene } = editor;
    const tolerance = TOLERANCE / camera.view.zoom;
    const among = (test?: (entry: Entry) => boolean): Entry | undefined =>
      scene.hit(point, tolerance, false, test) ?? scene.hit(point, tolerance, true, test);
    const entry = (this.#context.isEditable() && among((each) => !scene.isLocked(each))) || among();
    const inner =
      entry && labelledIn(entry.copy).findLast((shape) => leavesOf(shape).some((leaf) => hits(leaf, point, tolerance)));
    return entry && { entry, placed: inner ?? entry.copy };
  }

  #targetsIn(entries: readonly Entry[], includesUnlabelled: boolean): Target[] {
    const targets: Target[] = [];
    for (const entry of entries) {
      if (includesUnlabelled || entry.copy.label) targets.push({ entry, placed: entry.copy });
      if (entry.copy.type === 'group') for (const placed of labelledIn(entry.copy)) targets.push({ entry, placed });
    }
    return targets;
  }
}

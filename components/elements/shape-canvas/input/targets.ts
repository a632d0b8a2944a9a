// The shapes that keys and assistive technology can reach.
import type { Point } from '../../../dom/local-space.js';
import { TOLERANCE, hits } from '../model/hit.js';
import { boundsOf, overlaps } from '../model/outline.js';
import type { Entry } from '../model/scene.js';
import { type Shape, type ShapeId, childrenOf } from '../model/shape.js';
import { childrenInPlace, leavesOf } from '../model/transform.js';
import type { Parts } from '../parts.js';

/** A shape of the list, or a labelled one inside it. */
export interface Target {
  readonly entry: Entry;
  /** In canvas coordinates. */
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

/** The page's own object. */
export const shapeOf = ({ entry, placed }: Target): Shape => find(entry.shape, placed.id) ?? entry.shape;

export class Targets {
  readonly #parts: Parts;
  #current: { entryId: ShapeId; id: ShapeId } | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The last that was gone to or, if that has gone, the last selected. */
  get current(): Target | undefined {
    const { editor } = this.#parts;
    const entry = this.#current && editor.scene.get(this.#current.entryId);
    const target =
      entry &&
      editor.scene.layerOf(entry).visible &&
      this.#of([entry], true).find(({ placed }) => placed.id === this.#current!.id);
    const selected = target ? undefined : editor.selection.at(-1);
    return target || (selected && { entry: selected, placed: selected.copy });
  }

  set current(target: Target | undefined) {
    this.#current = target && { entryId: target.entry.copy.id, id: target.placed.id };
    this.#parts.invalidate();
  }

  /** With `takesAll`, those with no label too. */
  inView(takesAll = this.#parts.isEditable()): Target[] {
    const { bounds } = this.#parts.camera;
    return this.#of(this.#parts.editor.scene.search(bounds), takesAll).filter(
      ({ entry, placed }) => placed === entry.copy || overlaps(bounds, boundsOf([placed])),
    );
  }

  all(): Target[] {
    const { scene } = this.#parts.editor;
    return this.#of(scene.byLayer(scene.entries), this.#parts.isEditable());
  }

  /** Among those in view or, past them, among all. */
  next(step: 1 | -1): Target | undefined {
    const id = this.current?.placed.id;
    const beside = (targets: Target[]): Target | undefined => {
      const at = targets.findIndex(({ placed }) => placed.id === id);
      return at < 0 ? targets.at(step > 0 ? 0 : -1) : targets[at + step];
    };
    return beside(this.inView()) ?? beside(this.all());
  }

  /** What a pointer means: a real hit, else a near miss. While editing, what is locked comes last. */
  at(point: Point): Target | undefined {
    const { editor, camera } = this.#parts;
    const { scene } = editor;
    const tolerance = TOLERANCE / camera.view.zoom;
    const among = (test?: (entry: Entry) => boolean): Entry | undefined =>
      scene.hit(point, tolerance, false, test) ?? scene.hit(point, tolerance, true, test);
    const entry = (this.#parts.isEditable() && among((each) => !scene.isLocked(each))) || among();
    const inner =
      entry && labelledIn(entry.copy).findLast((shape) => leavesOf(shape).some((leaf) => hits(leaf, point, tolerance)));
    return entry && { entry, placed: inner ?? entry.copy };
  }

  #of(entries: readonly Entry[], takesAll: boolean): Target[] {
    const targets: Target[] = [];
    for (const entry of entries) {
      if (takesAll || entry.copy.label) targets.push({ entry, placed: entry.copy });
      if (entry.copy.type === 'group') for (const placed of labelledIn(entry.copy)) targets.push({ entry, placed });
    }
    return targets;
  }
}

// The points of the one path that is selected.
import type { Point } from '../../../dom/local-space.js';
import { placePoint } from '../model/manipulate.js';
import { midpoint } from '../model/matrix.js';
import { outlineOf } from '../model/outline.js';
import { type Shape, type ShapeId, fewestPoints, isPath } from '../model/shape.js';
import { withOutline } from '../model/transform.js';
import type { Parts } from '../parts.js';
import { type Sentence, atPoint } from '../speaker.js';

export class Vertices {
  readonly #parts: Parts;
  #current: { id: ShapeId; index: number } | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get path(): Shape | undefined {
    const chosen = this.#parts.tool() === 'select' ? this.#parts.editor.chosen : [];
    return chosen.length === 1 && isPath(chosen[0]!) ? chosen[0] : undefined;
  }

  /** The point that the keys act on. */
  get index(): number | undefined {
    const path = this.#current && this.path;
    if (path?.id !== this.#current?.id) this.#current = undefined;
    return this.#current && Math.min(this.#current.index, path!.points!.length - 1);
  }

  get point(): Point {
    return outlineOf(this.path!)[this.index!]!;
  }

  /** Counts round from the last to the first. */
  choose(index: number | undefined, ...more: Sentence[]): void {
    const { path } = this;
    this.#parts.invalidate();
    if (!path || index === undefined) return void (this.#current = undefined);
    const count = path.points!.length;
    this.#current = { id: path.id, index: (index + count) % count };
    this.#parts.speaker.say(['atVertex', { position: this.#current.index + 1, count }], atPoint(this.point), ...more);
  }

  /** The path with its point at `index` moved or, with `isNew`, with one more there. */
  placed(path: Shape, index: number, to: Point, isNew = false): Shape {
    return withOutline(path, outlineOf(path).toSpliced(index, isNew ? 0 : 1, placePoint(to, this.#parts.limits())));
  }

  move({ x, y }: Point, continues: boolean): void {
    const { point } = this;
    this.#commit(this.placed(this.path!, this.index!, { x: point.x + x, y: point.y + y }), this.index!, continues);
  }

  /** Halfway to the next or, from a line's end, to the one before. */
  insertAfter(index: number): void {
    const path = this.path!;
    const outline = outlineOf(path);
    const from = path.type === 'polyline' ? Math.min(index, outline.length - 2) : index;
    const middle = midpoint(outline[from]!, outline[(from + 1) % outline.length]!);
    this.#commit(withOutline(path, outline.toSpliced(from + 1, 0, middle)), from + 1);
  }

  remove(index: number): void {
    const path = this.path!;
    if (path.points!.length <= fewestPoints(path.type)) return this.#parts.speaker.say('unchanged');
    this.#commit(withOutline(path, outlineOf(path).toSpliced(index, 1)), Math.max(0, index - 1));
  }

  #commit(path: Shape, index: number, continues = false): void {
    if (this.#parts.attempt(() => this.#parts.editor.replace([path], { continues }))) this.choose(index);
  }
}

// Edits the points of a path, while that path is the only selected shape.
import type { Point } from '../../../dom/local-space.js';
import { placePoint } from '../model/manipulate.js';
import { midpoint } from '../model/matrix.js';
import { outlineOf } from '../model/outline.js';
import { type Shape, type ShapeId, minPoints, isPath } from '../model/shape.js';
import { withOutline } from '../model/transform.js';
import type { CanvasContext } from '../context.js';
import { type Sentence, atPoint } from '../announcer.js';

export class Vertices {
  readonly #context: CanvasContext;
  #current: { id: ShapeId; index: number } | undefined;

  constructor(context: CanvasContext) {
    this.#context = context;
  }

  get path(): Shape | undefined {
    const unlockedSelection = this.#context.tool() === 'select' ? this.#context.editor.unlockedSelection : [];
    return unlockedSelection.length === 1 && isPath(unlockedSelection[0]!) ? unlockedSelection[0] : undefined;
  }

  /** The index of the point that the keys act on. */
  get index(): number | undefined {
    const path = this.#current && this.path;
    if (path?.id !== this.#current?.id) this.#current = undefined;
    return this.#current && Math.min(this.#current.index, path!.points!.length - 1);
  }

  get point(): Point {
    return outlineOf(this.path!)[this.index!]!;
  }

  /** Makes a point the current one, and announces it. The index wraps around at both ends. */
  choose(index: number | undefined, ...more: Sentence[]): void {
    const { path } = this;
    this.#context.invalidate();
    if (!path || index === undefined) return void (this.#current = undefined);
    const count = path.points!.length;
    this.#current = { id: path.id, index: (index + count) % count };
    this.#context.announcer.say(
      ['atVertex', { position: this.#current.index + 1, count }],
      atPoint(this.point),
      ...more,
    );
  }

  /** Returns the path with the point at `index` moved to `to`. With `isNew`, a point is inserted there instead. */
  placed(path: Shape, index: number, to: Point, isNew = false): Shape {
    return withOutline(path, outlineOf(path).toSpliced(index, isNew ? 0 : 1, placePoint(to, this.#context.limits())));
  }

  move({ x, y }: Point, continues: boolean): void {
    const { point } = this;
    this.#commit(this.placed(this.path!, this.index!, { x: point.x + x, y: point.y + y }), this.index!, continues);
  }

  /** Inserts a point halfway to the next point. At the end of a polyline, it goes halfway to the previous point. */
  insertAfter(index: number): void {
    const path = this.path!;
    const outline = outlineOf(path);
    const from = path.type === 'polyline' ? Math.min(index, outline.length - 2) : index;
    const middle = midpoint(outline[from]!, outline[(from + 1) % outline.length]!);
    this.#commit(withOutline(path, outline.toSpliced(from + 1, 0, middle)), from + 1);
  }

  remove(index: number): void {
    const path = this.path!;
    if (path.points!.length <= minPoints(path.type)) return this.#context.announcer.say('unchanged');
    this.#commit(withOutline(path, outlineOf(path).toSpliced(index, 1)), Math.max(0, index - 1));
  }

  #commit(path: Shape, index: number, continues = false): void {
    if (this.#context.attempt(() => this.#context.editor.replace([path], { continues }))) this.choose(index);
  }
}

// Holds the shape that the user is drawing, with the pointer or the keys.
import { type Point, centreOf } from '../../../dom/local-space.js';
import { append } from '../model/edits.js';
import { keepInside, placePoint } from '../model/manipulate.js';
import { distanceBetween, roundNoise } from '../model/matrix.js';
import { boxAround } from '../model/outline.js';
import { type Shape, minPoints, newId } from '../model/shape.js';
import { withOutline } from '../model/transform.js';
import type { CanvasContext } from '../context.js';
import { atPoint } from '../announcer.js';

/** A point within this many screen pixels of the end of a path, or of the start of a polygon, finishes the path. */
const CLOSE_DISTANCE = 6;
/** The size in screen pixels for a side of a box that was drawn with a length of 0. */
const DEFAULT_SIZE = 64;

function moveLast(from: Point[], to: Point[]): boolean {
  const point = from.pop();
  if (point) to.push(point);
  return !!point;
}

export class Sketch {
  points: Point[] = [];
  /** Where the next point would go. */
  #pen: Point | undefined;
  /** The points that were taken back, which a redo sets again. */
  #removed: Point[] = [];
  readonly #context: CanvasContext;

  constructor(context: CanvasContext) {
    this.#context = context;
  }

  /** The type of shape that the current tool draws, if it draws one. */
  get type(): 'rect' | 'ellipse' | 'polygon' | 'polyline' | undefined {
    const tool = this.#context.tool();
    return tool === 'select' || tool === 'pan' ? undefined : tool;
  }

  get isPath(): boolean {
    return this.type === 'polygon' || this.type === 'polyline';
  }

  get pen(): Point {
    return this.#pen ?? placePoint(centreOf(this.#context.camera.box), this.#context.limits());
  }

  get canRestorePoint(): boolean {
    return this.#removed.length > 0;
  }

  /** The shape as it would be with one more point at the pen. */
  get preview(): Shape | undefined {
    return this.type && this.points.length > 0 ? this.#shapeFrom([...this.points, this.pen]) : undefined;
  }

  /** Moves the pen. With `isSquare`, a box keeps equal sides. */
  movePen(to: Point, isSquare = false): void {
    const limits = this.#context.limits();
    const [start] = this.points;
    let pen = placePoint(to, limits);
    if (isSquare && start && !this.isPath) {
      const side = Math.min(Math.abs(pen.x - start.x), Math.abs(pen.y - start.y));
      pen = { x: start.x + side * Math.sign(pen.x - start.x), y: start.y + side * Math.sign(pen.y - start.y) };
    }
    this.#pen = pen;
    this.#context.invalidate();
  }

  /**
   * Sets a point at the pen. The second point finishes a box. A point on the last point finishes a path, and a point on
   * the first point finishes a polygon too.
   */
  setPoint(): void {
    const { pen, points, type } = this;
    const { camera, announcer } = this.#context;
    if (!this.#context.editor.scene.acceptsNewShapes) return announcer.say('unchanged');
    const isOn = (point: Point | undefined): boolean =>
      !!point && distanceBetween(point, pen) * camera.view.zoom < CLOSE_DISTANCE;
    if (this.isPath && (isOn(points.at(-1)) || (type === 'polygon' && isOn(points[0])))) return void this.finish();
    points.push((this.#pen = pen));
    this.#removed = [];
    this.#context.invalidate();
    if (this.isPath || !this.finish())
      announcer.say(['atVertex', { position: points.length, count: points.length }], atPoint(pen));
  }

  /** Takes back the last point. Returns false if there is none. */
  removePoint(): boolean {
    this.#context.invalidate();
    return moveLast(this.points, this.#removed);
  }

  /** Sets the point again that was last taken back. Returns false if there is none. */
  restorePoint(): boolean {
    this.#context.invalidate();
    return moveLast(this.#removed, this.points);
  }

  /** Adds the drawn shape to the canvas. Returns false if the shape needs more points, or no layer can take it. */
  finish(): boolean {
    const { editor, announcer, camera } = this.#context;
    if (this.points.length < minPoints(this.type!) || !editor.scene.acceptsNewShapes) return false;
    let shape: Shape = { ...this.#shapeFrom(this.points), id: newId(this.type!) };
    const { snap, area } = this.#context.limits();
    if (!this.isPath && (!shape.width || !shape.height)) {
      const size = snap
        ? Math.ceil(DEFAULT_SIZE / camera.view.zoom / snap) * snap
        : roundNoise(DEFAULT_SIZE / camera.view.zoom);
      const sized = {
        width: shape.width || Math.min(size, area?.width ?? size),
        height: shape.height || Math.min(size, area?.height ?? size),
      };
      shape = keepInside([{ ...shape, ...sized }], area)[0]!;
    }
    const layer = editor.scene.topEditableLayer;
    if (layer !== undefined) shape.layer = layer;
    this.clear();
    const { move, scale } = announcer.describeGeometry([shape]);
    if (this.#context.attempt(() => editor.commit(append(editor.shapes, [shape]))))
      announcer.sayAbout('added', [shape], move, scale);
    return true;
  }

  clear(): void {
    this.points = [];
    this.#removed = [];
    this.#context.invalidate();
  }

  reset(): void {
    this.clear();
    this.#pen = undefined;
  }

  #shapeFrom(points: readonly Point[]): Shape {
    const { x, y, width, height } = boxAround(points);
    const shape: Shape = {
      id: '',
      type: this.type!,
      x: roundNoise(x),
      y: roundNoise(y),
      width: roundNoise(width),
      height: roundNoise(height),
    };
    return this.isPath ? withOutline(shape, points) : shape;
  }
}

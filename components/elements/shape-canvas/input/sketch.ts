// A shape that is being drawn, by pointer or by keys.
import { type Point, centreOf } from '../../../dom/local-space.js';
import { append } from '../model/edits.js';
import { keepInside, placePoint } from '../model/manipulate.js';
import { distanceBetween, tidy } from '../model/matrix.js';
import { boxAround } from '../model/outline.js';
import { type Shape, fewestPoints, newId } from '../model/shape.js';
import { withOutline } from '../model/transform.js';
import type { Parts } from '../parts.js';
import { atPoint } from '../speaker.js';

/** Screen pixels: how near a point closes a path, and the size of a box whose corners are one. */
const NEAR = 6;
const DEFAULT_SIZE = 64;

export class Sketch {
  points: Point[] = [];
  /** Where the next point would go. */
  #pen: Point | undefined;
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** What the tool draws, if anything. */
  get type(): 'rect' | 'ellipse' | 'polygon' | 'polyline' | undefined {
    const tool = this.#parts.tool();
    return tool === 'select' || tool === 'pan' ? undefined : tool;
  }

  get isPath(): boolean {
    return this.type === 'polygon' || this.type === 'polyline';
  }

  get pen(): Point {
    return this.#pen ?? placePoint(centreOf(this.#parts.camera.box), this.#parts.limits());
  }

  /** As it would be with a point at the pen. */
  get preview(): Shape | undefined {
    return this.type && this.points.length > 0 ? this.#shapeFrom([...this.points, this.pen]) : undefined;
  }

  /** With `isEven`, a box is square. */
  movePen(to: Point, isEven = false): void {
    const limits = this.#parts.limits();
    const [start] = this.points;
    let pen = placePoint(to, limits);
    if (isEven && start && !this.isPath) {
      const side = Math.min(Math.abs(pen.x - start.x), Math.abs(pen.y - start.y));
      pen = { x: start.x + side * Math.sign(pen.x - start.x), y: start.y + side * Math.sign(pen.y - start.y) };
    }
    this.#pen = pen;
    this.#parts.invalidate();
  }

  /** A box is done with its second point; a path, with a point on its last or a polygon's first. */
  setPoint(): void {
    const { pen, points, type } = this;
    const { camera, speaker } = this.#parts;
    if (!this.#parts.editor.scene.takesNewShapes) return speaker.say('unchanged');
    const isOn = (point: Point | undefined): boolean =>
      !!point && distanceBetween(point, pen) * camera.view.zoom < NEAR;
    if (this.isPath && (isOn(points.at(-1)) || (type === 'polygon' && isOn(points[0])))) return void this.finish();
    points.push((this.#pen = pen));
    this.#parts.invalidate();
    if (this.isPath || !this.finish())
      speaker.say(['atVertex', { position: points.length, count: points.length }], atPoint(pen));
  }

  removePoint(): void {
    this.points.pop();
    this.#parts.invalidate();
  }

  /** Returns false if it needs more points. */
  finish(): boolean {
    const { editor, speaker, camera } = this.#parts;
    if (this.points.length < fewestPoints(this.type!)) return false;
    let shape: Shape = { ...this.#shapeFrom(this.points), id: newId(this.type!) };
    const { snap, area } = this.#parts.limits();
    if (!this.isPath && (!shape.width || !shape.height)) {
      const size = snap
        ? Math.ceil(DEFAULT_SIZE / camera.view.zoom / snap) * snap
        : tidy(DEFAULT_SIZE / camera.view.zoom);
      const sized = {
        width: shape.width || Math.min(size, area?.width ?? size),
        height: shape.height || Math.min(size, area?.height ?? size),
      };
      shape = keepInside([{ ...shape, ...sized }], area)[0]!;
    }
    const layer = editor.scene.topOpenLayer;
    if (layer !== undefined) shape.layer = layer;
    this.clear();
    const { move, scale } = speaker.placeOf([shape]);
    if (this.#parts.attempt(() => editor.commit(append(editor.shapes, [shape]))))
      speaker.sayOf('added', [shape], move, scale);
    return true;
  }

  clear(): void {
    this.points = [];
    this.#parts.invalidate();
  }

  reset(): void {
    this.clear();
    this.#pen = undefined;
  }

  #shapeFrom(points: readonly Point[]): Shape {
    const { x, y, width, height } = boxAround(points);
    const shape: Shape = { id: '', type: this.type!, x: tidy(x), y: tidy(y), width: tidy(width), height: tidy(height) };
    return this.isPath ? withOutline(shape, points) : shape;
  }
}

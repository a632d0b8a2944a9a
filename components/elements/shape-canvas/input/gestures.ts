// What each kind of drag does. `press` is a canvas point.
import type { Gesture } from '../../../input/drag.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import { moveShapes, rotateShapes, scaleShapes } from '../model/manipulate.js';
import { angleOf, apply, minus, rotation } from '../model/matrix.js';
import { boundsOf, boxAround, contains, outlineOf, toBounds } from '../model/outline.js';
import { type Shape, idsOf } from '../model/shape.js';
import { frameOf } from '../model/transform.js';
import type { Parts } from '../parts.js';
import { pan } from './pan.js';
import type { Tools } from './tools.js';

export const ANGLE_STEP = 15;

const hasShift = (pointer: Point): boolean => !!(pointer as Partial<PointerEvent>).shiftKey;

export class Gestures {
  readonly #parts: Parts;
  readonly #tools: Tools;

  constructor(parts: Parts, tools: Tools) {
    this.#parts = parts;
    this.#tools = tools;
  }

  toCanvas(client: Point): Point {
    return this.#parts.camera.toCanvas(this.#parts.toLocal(client));
  }

  pan(client: Point): Gesture {
    const { camera, toLocal } = this.#parts;
    const { view } = camera;
    let last = toLocal(client);
    const move = (pointer: Point): void => pan(this.#parts, minus(last, (last = toLocal(pointer))));
    return { move, drop() {}, cancel: () => camera.moveTo(view) };
  }

  move(press: Point): Gesture {
    const { chosen } = this.#parts.editor;
    return this.#edit(chosen, 'move', (to, isStraight) => {
      const { x, y } = minus(to, press);
      const by = !isStraight ? { x, y } : Math.abs(x) > Math.abs(y) ? { x, y: 0 } : { x: 0, y };
      return moveShapes(chosen, by, this.#parts.limits());
    });
  }

  scale(press: Point, handle: Point): Gesture {
    const { editor, camera, limits } = this.#parts;
    const { chosen } = editor;
    const upright = rotation(-(frameOf(chosen).rotation ?? 0));
    return this.#edit(chosen, 'scale', (to, keepsRatio) => {
      const minSize = limits().snap || 1 / camera.view.zoom;
      return scaleShapes(chosen, { handle, by: apply(upright, minus(to, press)), keepsRatio, minSize }, limits());
    });
  }

  rotate(press: Point): Gesture {
    const { editor, limits } = this.#parts;
    const { chosen } = editor;
    const frame = frameOf(chosen);
    const [centre, start] = [centreOf(frame), frame.rotation ?? 0];
    return this.#edit(chosen, 'rotate', (to, isStepped) => {
      const step = isStepped || limits().snap ? ANGLE_STEP : 1;
      const angle = start + angleOf(minus(to, centre)) - angleOf(minus(press, centre));
      return rotateShapes(chosen, Math.round(angle / step) * step - start, limits());
    });
  }

  /** With `isNew`, it drags out a point after that one. */
  vertex(press: Point, index: number, isNew: boolean): Gesture | undefined {
    const { vertices } = this.#tools;
    const { path } = vertices;
    if (!path) return undefined;
    const from = isNew ? press : outlineOf(path)[index]!;
    const at = isNew ? index + 1 : index;
    const gesture = this.#edit([path], 'move', ({ x, y }) => [
      vertices.placed(path, at, { x: from.x + x - press.x, y: from.y + y - press.y }, isNew),
    ]);
    return { ...gesture, drop: () => (gesture.drop(), vertices.choose(at)) };
  }

  marquee(press: Point, adds: boolean): Gesture {
    const { editor, speaker, invalidate } = this.#parts;
    const tools = this.#tools;
    const show = (to?: Point): void => {
      tools.marquee = to && boxAround([press, to]);
      invalidate();
    };
    const drop = (): void => {
      const bounds = toBounds(tools.marquee!);
      const inside = editor.scene
        .search(bounds)
        .filter((entry) => !editor.scene.isLocked(entry) && contains(bounds, boundsOf([entry.copy])));
      const shapes = [...new Set([...(adds ? editor.selection : []), ...inside])].map(({ shape }) => shape);
      show();
      tools.targets.current = undefined;
      editor.select(idsOf(shapes));
      speaker.saySelected(shapes);
    };
    show(press);
    return { move: (pointer) => show(this.toCanvas(pointer)), drop, cancel: () => show() };
  }

  /** The press and the release each set a point. */
  draw(press: Point): Gesture {
    const { sketch } = this.#tools;
    if (sketch.points.length === 0) {
      sketch.movePen(press);
      sketch.setPoint();
    }
    return {
      move: (pointer) => sketch.movePen(this.toCanvas(pointer), hasShift(pointer)),
      drop: () => sketch.setPoint(),
      cancel: () => sketch.clear(),
    };
  }

  #edit(
    before: readonly Shape[],
    kind: 'move' | 'scale' | 'rotate',
    change: (to: Point, hasShift: boolean) => Shape[] | undefined,
  ): Gesture {
    const { editor, speaker, attempt } = this.#parts;
    let after = before;
    return {
      move: (pointer) => editor.draft(before, (after = change(this.toCanvas(pointer), hasShift(pointer)) ?? after)),
      drop: () => attempt(() => editor.endDraft(true)) && speaker.say(speaker.placeOf(after)[kind]),
      cancel: () => (editor.endDraft(false), speaker.sayOf('cancelled', before)),
    };
  }
}

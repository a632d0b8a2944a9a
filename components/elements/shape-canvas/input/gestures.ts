// Creates the gesture for each kind of drag. `press` is always the canvas point where the drag began.
import type { Gesture } from '../../../input/drag.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import { moveShapes, rotateShapes, scaleShapes } from '../model/manipulate.js';
import { angleOf, apply, minus, rotation } from '../model/matrix.js';
import { boundsOf, boxAround, contains, outlineOf, toBounds } from '../model/outline.js';
import { type Shape, idsOf } from '../model/shape.js';
import { frameOf } from '../model/transform.js';
import type { CanvasContext } from '../context.js';
import { pan } from './pan.js';
import type { ToolState } from './tools.js';

export const ANGLE_STEP = 15;

const hasShift = (pointer: Point): boolean => !!(pointer as Partial<PointerEvent>).shiftKey;

export class Gestures {
  readonly #context: CanvasContext;
  readonly #toolState: ToolState;

  constructor(context: CanvasContext, toolState: ToolState) {
    this.#context = context;
    this.#toolState = toolState;
  }

  toCanvas(client: Point): Point {
    return this.#context.camera.toCanvas(this.#context.toLocal(client));
  }

  pan(client: Point): Gesture {
    const { camera, toLocal } = this.#context;
    const { view } = camera;
    let last = toLocal(client);
    const move = (pointer: Point): void => pan(this.#context, minus(last, (last = toLocal(pointer))));
    return { move, drop() {}, cancel: () => camera.moveTo(view) };
  }

  move(press: Point): Gesture {
    const { unlockedSelection } = this.#context.editor;
    return this.#edit(unlockedSelection, 'move', (to, isStraight) => {
      const { x, y } = minus(to, press);
      const by = !isStraight ? { x, y } : Math.abs(x) > Math.abs(y) ? { x, y: 0 } : { x: 0, y };
      return moveShapes(unlockedSelection, by, this.#context.limits());
    });
  }

  scale(press: Point, handle: Point): Gesture {
    const { editor, camera, limits } = this.#context;
    const { unlockedSelection } = editor;
    const upright = rotation(-(frameOf(unlockedSelection).rotation ?? 0));
    return this.#edit(unlockedSelection, 'scale', (to, keepsRatio) => {
      const minSize = limits().snap || 1 / camera.view.zoom;
      return scaleShapes(
        unlockedSelection,
        { handle, by: apply(upright, minus(to, press)), keepsRatio, minSize },
        limits(),
      );
    });
  }

  rotate(press: Point): Gesture {
    const { editor, limits } = this.#context;
    const { unlockedSelection } = editor;
    const frame = frameOf(unlockedSelection);
    const [centre, start] = [centreOf(frame), frame.rotation ?? 0];
    return this.#edit(unlockedSelection, 'rotate', (to, isStepped) => {
      const step = isStepped || limits().snap ? ANGLE_STEP : 1;
      const angle = start + angleOf(minus(to, centre)) - angleOf(minus(press, centre));
      return rotateShapes(unlockedSelection, Math.round(angle / step) * step - start, limits());
    });
  }

  /** Drags the point at `index`. With `isNew`, it inserts a point after that one and drags the new point. */
  vertex(press: Point, index: number, isNew: boolean): Gesture | undefined {
    const { vertices } = this.#toolState;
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
    const { editor, announcer, invalidate } = this.#context;
    const toolState = this.#toolState;
    const show = (to?: Point): void => {
      toolState.marquee = to && boxAround([press, to]);
      invalidate();
    };
    const drop = (): void => {
      const bounds = toBounds(toolState.marquee!);
      const inside = editor.scene
        .search(bounds)
        .filter((entry) => !editor.scene.isLocked(entry) && contains(bounds, boundsOf([entry.copy])));
      const shapes = [...new Set([...(adds ? editor.selection : []), ...inside])].map(({ shape }) => shape);
      show();
      toolState.targets.current = undefined;
      editor.select(idsOf(shapes));
      announcer.saySelected(shapes);
    };
    show(press);
    return { move: (pointer) => show(this.toCanvas(pointer)), drop, cancel: () => show() };
  }

  /** Draws with the current tool. The press and the release each set a point. */
  draw(press: Point): Gesture {
    const { sketch } = this.#toolState;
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
    const { editor, announcer, attempt } = this.#context;
    let after = before;
    return {
      move: (pointer) => editor.draft(before, (after = change(this.toCanvas(pointer), hasShift(pointer)) ?? after)),
      drop: () => attempt(() => editor.endDraft(true)) && announcer.say(announcer.describeGeometry(after)[kind]),
      cancel: () => (editor.endDraft(false), announcer.sayAbout('cancelled', before)),
    };
  }
}

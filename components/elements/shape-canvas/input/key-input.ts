import { ARROWS, KEY_STEP, hasCommandKey, isKeyHandled } from '../../../input/keys.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import { KEY_ZOOM } from '../../../input/zoom-input.js';
import type { Commands } from '../commands.js';
import { moveShapes, rotateShapes, scaleShapes } from '../model/manipulate.js';
import { boundsOf, include, noBounds } from '../model/outline.js';
import { type Frame, type Shape, idsOf, deepEqual } from '../model/shape.js';
import { frameOf } from '../model/transform.js';
import type { CanvasContext } from '../context.js';
import type { ShapeTool } from '../settings.js';
import { atPoint } from '../announcer.js';
import { ANGLE_STEP } from './gestures.js';
import { pan } from './pan.js';
import { type Target, originalShapeOf } from './targets.js';
import type { ToolState } from './tools.js';

const TOOLS: Record<string, ShapeTool | undefined> = {
  v: 'select',
  h: 'pan',
  r: 'rect',
  e: 'ellipse',
  p: 'polygon',
  l: 'polyline',
};
const ROTATIONS: Record<string, number | undefined> = { ',': -ANGLE_STEP, '.': ANGLE_STEP, '<': -1, '>': 1 };
const STEPS: Record<string, 1 | -1 | undefined> = { PageDown: 1, PageUp: -1 };
const PAN_STEP = 40;
const LONG_STEP = 10;

/**
 * Returns the key, with letters in lower case. On a non-Latin keyboard, it returns the Latin letter at that position.
 */
function keyOf({ key, code }: KeyboardEvent): string {
  if (key.length > 1) return key;
  return /[^ -~]/.test(key) && code.startsWith('Key') ? code.slice(3).toLowerCase() : key.toLowerCase();
}

const scaled = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });

/** Handles the keyboard. Each `#on…Key` method returns whether it handled the key. */
export class KeyInput {
  readonly #context: CanvasContext;
  readonly #toolState: ToolState;
  readonly #commands: Commands;
  #lastRotation: { frame: Frame; centre: Point } | undefined;

  constructor(context: CanvasContext, toolState: ToolState, commands: Commands) {
    this.#context = context;
    this.#toolState = toolState;
    this.#commands = commands;
  }

  handle(event: KeyboardEvent): void {
    if (isKeyHandled(event)) return;
    const key = keyOf(event);
    const arrow = ARROWS[key];
    const { isEditable, attempt } = this.#context;
    // Some keyboards need AltGr for brackets, and AltGr is reported as Ctrl and Alt.
    const isShortcut = hasCommandKey(event) && !event.altKey;
    let isHandled = !!arrow;
    if (arrow) this.#onArrow(arrow, event);
    else if (isShortcut || /^[[\]]$/.test(key)) {
      const command = isEditable() ? this.#shortcut(key, event.shiftKey) : undefined;
      if ((isHandled = !!command)) attempt(() => (command!(), true));
    } else if (!event.altKey)
      isHandled =
        this.#onSketchKey(key, event) ||
        this.#onVertexKey(key) ||
        (isEditable() && this.#onEditKey(key, event)) ||
        this.#onViewKey(key, event.shiftKey);
    if (isHandled) event.preventDefault();
  }

  /** The distance that an arrow key moves: the grid's step, or else the power of ten nearest to one screen pixel. */
  get #step(): number {
    return this.#context.limits().snap || 10 ** Math.round(-Math.log10(this.#context.camera.view.zoom));
  }

  #onArrow(arrow: Point, event: KeyboardEvent): void {
    const { editor, announcer, limits, tool } = this.#context;
    const { sketch, vertices } = this.#toolState;
    const by = scaled(arrow, this.#step * (hasCommandKey(event) ? LONG_STEP : 1));
    const unlockedSelection = tool() === 'select' ? editor.unlockedSelection : [];
    if (event.altKey || (!sketch.type && unlockedSelection.length === 0))
      return pan(this.#context, scaled(arrow, PAN_STEP));
    if (sketch.type) {
      const { x, y } = event.shiftKey || limits().snap ? by : scaled(by, KEY_STEP);
      sketch.movePen({ x: sketch.pen.x + x, y: sketch.pen.y + y });
      this.#reveal(sketch.pen);
      return announcer.say(atPoint(sketch.pen));
    }
    if (vertices.index !== undefined) {
      vertices.move(by, event.repeat);
      if (vertices.index !== undefined) this.#reveal(vertices.point);
    } else if (event.shiftKey) {
      const { width, height } = frameOf(unlockedSelection);
      const stretch = {
        handle: { x: Math.abs(arrow.x), y: Math.abs(arrow.y) },
        by,
        keepsRatio: false,
        minSize: this.#step,
      };
      // Resizing with the keys never flips a shape.
      const isTooSmall = (by.x < 0 && width + by.x <= 0) || (by.y < 0 && height + by.y <= 0);
      this.#change('scale', isTooSmall ? undefined : scaleShapes(unlockedSelection, stretch, limits()), event);
    } else this.#change('move', moveShapes(unlockedSelection, by, limits()), event);
  }

  #change(kind: 'move' | 'scale' | 'rotate', shapes: Shape[] | undefined, { repeat }: KeyboardEvent): void {
    const { editor, announcer, camera, attempt } = this.#context;
    if (!shapes || !attempt(() => editor.replace(shapes, { keepsStructure: true, continues: repeat })))
      return announcer.say('unchanged');
    if (kind === 'move') camera.reveal(boundsOf(shapes));
    announcer.say(announcer.describeGeometry(shapes)[kind]);
  }

  #reveal(point: Point): void {
    this.#context.camera.reveal(include(noBounds(), point));
  }

  #shortcut(key: string, hasShift: boolean): (() => unknown) | undefined {
    const commands = this.#commands;
    const { editor, announcer } = this.#context;
    const table: Record<string, (() => unknown) | undefined> = {
      a() {
        const open = editor.scene.entries
          .filter((entry) => editor.scene.isLayerEditable(entry.copy.layer) && !entry.copy.locked)
          .map(({ shape }) => shape);
        editor.select(idsOf(open));
        announcer.saySelected(open);
      },
      z: () => commands.stepHistory(hasShift ? 'redo' : 'undo'),
      y: () => commands.stepHistory('redo'),
      g: () => (hasShift ? commands.ungroup() : commands.group()),
      d: () => commands.duplicate(),
      c: () => commands.copy(),
      x: () => commands.cut(),
      v: () => commands.paste(),
      ']': () => commands.toFront(),
      '[': () => commands.toBack(),
    };
    return table[key];
  }

  #onSketchKey(key: string, { repeat }: KeyboardEvent): boolean {
    const { sketch } = this.#toolState;
    const hasBegun = sketch.points.length > 0;
    if (!sketch.type) return false;
    if (key === ' ') sketch.setPoint();
    else if (key === 'Enter') void (sketch.finish() || sketch.setPoint());
    // A key that is held must not go on from the last point to the selected shape.
    else if ((hasBegun || repeat) && (key === 'Backspace' || key === 'Delete')) sketch.removePoint();
    else if (hasBegun && key === 'Escape') sketch.clear();
    else if (key === 'Escape') this.#chooseTool('select');
    else return false;
    return true;
  }

  #onVertexKey(key: string): boolean {
    const { vertices } = this.#toolState;
    if (key === 'F2' && this.#context.isEditable()) this.#context.chooseTool('select');
    const { index, path } = vertices;
    if (path && key === 'F2') vertices.choose(index === undefined ? 0 : undefined, 'pointKeys');
    else if (index === undefined) return false;
    else if (STEPS[key]) vertices.choose(index + STEPS[key]);
    else if (key === 'Home' || key === 'End') vertices.choose(key === 'Home' ? 0 : -1);
    else if (key === 'i' || key === 'Insert') vertices.insertAfter(index);
    else if (key === 'Delete' || key === 'Backspace') vertices.remove(index);
    else if (key === 'Escape' || key === 'Enter') vertices.choose(undefined);
    else return false;
    if (vertices.index === undefined) this.#context.announcer.saySelected([path!]);
    else this.#reveal(vertices.point);
    return true;
  }

  #onEditKey(key: string, event: KeyboardEvent): boolean {
    const { editor, attempt } = this.#context;
    if (TOOLS[key]) this.#chooseTool(TOOLS[key]);
    else if (editor.selection.length === 0) return false;
    else if (ROTATIONS[key]) this.#rotate(ROTATIONS[key], event);
    else if (key === 'Delete' || key === 'Backspace') attempt(() => this.#commands.removeSelection());
    else return false;
    return true;
  }

  #rotate(degrees: number, event: KeyboardEvent): void {
    const { editor, limits } = this.#context;
    const { unlockedSelection } = editor;
    if (unlockedSelection.length === 0) return this.#change('rotate', undefined, event);
    // The centre of several shapes shifts as they rotate. The previous centre is reused, so that rotating back returns
    // them to where they were.
    const centre =
      unlockedSelection.length > 1 &&
      this.#lastRotation &&
      deepEqual(this.#lastRotation.frame, frameOf(unlockedSelection))
        ? this.#lastRotation.centre
        : centreOf(frameOf(unlockedSelection));
    const rotated = rotateShapes(unlockedSelection, degrees, limits(), centre);
    if (rotated) this.#lastRotation = { frame: frameOf(rotated), centre };
    this.#change('rotate', rotated, event);
  }

  #chooseTool(tool: ShapeTool): void {
    this.#context.chooseTool(tool);
    this.#context.announcer.say(tool, ...(this.#toolState.sketch.type ? (['drawKeys'] as const) : []));
  }

  #onViewKey(key: string, hasShift: boolean): boolean {
    const { editor, camera, announcer } = this.#context;
    const { targets } = this.#toolState;
    const { current } = targets;
    if (STEPS[key]) this.#goTo(targets.next(STEPS[key]), hasShift);
    else if (key === 'Home' || key === 'End') this.#goTo(targets.all().at(key === 'Home' ? 0 : -1), hasShift);
    else if (key === 'Enter' && current) this.#context.activate(originalShapeOf(current));
    else if ((key === ' ' && current) || (key === 'Escape' && editor.selection.length > 0)) {
      targets.current = current;
      if (key === ' ') editor.toggle(current!.entry.copy.id);
      else editor.select([]);
      announcer.saySelected(editor.selection.map(({ shape }) => shape));
    } else if (/^[-+=0]$/.test(key)) {
      if (key === '0') this.#context.fit();
      else camera.zoomBy(key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
      announcer.say(['atZoom', { percent: Number((camera.view.zoom * 100).toPrecision(3)) }]);
    } else return false;
    return true;
  }

  #goTo(target: Target | undefined, keepsSelection: boolean): void {
    if (!target) return;
    if (!keepsSelection) {
      this.#context.editor.select([target.entry.copy.id]);
      // After a page key, Orca reads every shape at the same height, which does not tell which one is current.
      this.#context.announcer.saySelected([target.placed]);
    }
    this.#toolState.targets.current = target;
    this.#context.camera.reveal(boundsOf([target.placed]));
  }
}

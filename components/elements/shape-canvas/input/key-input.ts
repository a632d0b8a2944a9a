import { ARROWS, KEY_STEP, hasCommandKey, isTaken } from '../../../input/keys.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import { KEY_ZOOM } from '../../../input/zoom-input.js';
import type { Commands } from '../commands.js';
import { moveShapes, rotateShapes, scaleShapes } from '../model/manipulate.js';
import { boundsOf, include, noBounds } from '../model/outline.js';
import { type Frame, type Shape, idsOf, isAlike } from '../model/shape.js';
import { frameOf } from '../model/transform.js';
import type { Parts } from '../parts.js';
import type { ShapeTool } from '../settings.js';
import { atPoint } from '../speaker.js';
import { ANGLE_STEP } from './gestures.js';
import { pan } from './pan.js';
import { type Target, shapeOf } from './targets.js';
import type { Tools } from './tools.js';

const TOOLS: Record<string, ShapeTool | undefined> = {
  v: 'select',
  h: 'pan',
  r: 'rect',
  e: 'ellipse',
  p: 'polygon',
  l: 'polyline',
};
const TURNS: Record<string, number | undefined> = { ',': -ANGLE_STEP, '.': ANGLE_STEP, '<': -1, '>': 1 };
const STEPS: Record<string, 1 | -1 | undefined> = { PageDown: 1, PageUp: -1 };
const PAN_STEP = 40;
const LONG_STEP = 10;

/** A letter in lower case. On a keyboard with no Latin letters, that of its place. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (key.length > 1) return key;
  return /[^ -~]/.test(key) && code.startsWith('Key') ? code.slice(3).toLowerCase() : key.toLowerCase();
}

const scaled = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });

/** Each handler returns whether the key was its own. */
export class KeyInput {
  readonly #parts: Parts;
  readonly #tools: Tools;
  readonly #commands: Commands;
  #turned: { frame: Frame; centre: Point } | undefined;

  constructor(parts: Parts, tools: Tools, commands: Commands) {
    this.#parts = parts;
    this.#tools = tools;
    this.#commands = commands;
  }

  handle(event: KeyboardEvent): void {
    if (isTaken(event)) return;
    const key = keyOf(event);
    const arrow = ARROWS[key];
    const { isEditable, attempt } = this.#parts;
    // AltGr, which some keyboards need for brackets, counts as Ctrl and Alt.
    const isShortcut = hasCommandKey(event) && !event.altKey;
    let isOwn = !!arrow;
    if (arrow) this.#onArrow(arrow, event);
    else if (isShortcut || /^[[\]]$/.test(key)) {
      const command = isEditable() ? this.#shortcut(key, event.shiftKey) : undefined;
      if ((isOwn = !!command)) attempt(() => (command!(), true));
    } else if (!event.altKey)
      isOwn =
        this.#onSketchKey(key) ||
        this.#onVertexKey(key) ||
        (isEditable() && this.#onEditKey(key, event)) ||
        this.#onViewKey(key, event.shiftKey);
    if (isOwn) event.preventDefault();
  }

  /** The grid's step, or the power of ten that is nearest to a screen pixel. */
  get #step(): number {
    return this.#parts.limits().snap || 10 ** Math.round(-Math.log10(this.#parts.camera.view.zoom));
  }

  #onArrow(arrow: Point, event: KeyboardEvent): void {
    const { editor, speaker, limits, tool } = this.#parts;
    const { sketch, vertices } = this.#tools;
    const by = scaled(arrow, this.#step * (hasCommandKey(event) ? LONG_STEP : 1));
    const chosen = tool() === 'select' ? editor.chosen : [];
    if (event.altKey || (!sketch.type && chosen.length === 0)) return pan(this.#parts, scaled(arrow, PAN_STEP));
    if (sketch.type) {
      const { x, y } = event.shiftKey || limits().snap ? by : scaled(by, KEY_STEP);
      sketch.movePen({ x: sketch.pen.x + x, y: sketch.pen.y + y });
      this.#reveal(sketch.pen);
      return speaker.say(atPoint(sketch.pen));
    }
    if (vertices.index !== undefined) {
      vertices.move(by, event.repeat);
      if (vertices.index !== undefined) this.#reveal(vertices.point);
    } else if (event.shiftKey) {
      const { width, height } = frameOf(chosen);
      const stretch = {
        handle: { x: Math.abs(arrow.x), y: Math.abs(arrow.y) },
        by,
        keepsRatio: false,
        minSize: this.#step,
      };
      // A key does not flip.
      const isTooSmall = (by.x < 0 && width + by.x <= 0) || (by.y < 0 && height + by.y <= 0);
      this.#change('scale', isTooSmall ? undefined : scaleShapes(chosen, stretch, limits()), event);
    } else this.#change('move', moveShapes(chosen, by, limits()), event);
  }

  #change(kind: 'move' | 'scale' | 'rotate', shapes: Shape[] | undefined, { repeat }: KeyboardEvent): void {
    const { editor, speaker, camera, attempt } = this.#parts;
    if (!shapes || !attempt(() => editor.replace(shapes, { isPlain: true, continues: repeat })))
      return speaker.say('unchanged');
    if (kind === 'move') camera.reveal(boundsOf(shapes));
    speaker.say(speaker.placeOf(shapes)[kind]);
  }

  #reveal(point: Point): void {
    this.#parts.camera.reveal(include(noBounds(), point));
  }

  #shortcut(key: string, hasShift: boolean): (() => unknown) | undefined {
    const commands = this.#commands;
    const { editor, speaker } = this.#parts;
    const { sketch } = this.#tools;
    const table: Record<string, (() => unknown) | undefined> = {
      a() {
        const open = editor.scene.entries
          .filter((entry) => editor.scene.isOpen(entry.copy.layer) && !entry.copy.locked)
          .map(({ shape }) => shape);
        editor.select(idsOf(open));
        speaker.saySelected(open);
      },
      z: () => (sketch.points.length > 0 ? sketch.removePoint() : commands.travel(hasShift ? 'redo' : 'undo')),
      y: () => commands.travel('redo'),
      g: () => (hasShift ? commands.ungroup() : commands.group()),
      d: () => commands.duplicate(),
      c: () => commands.copy(),
      x: () => (commands.copy(), commands.removeChosen()),
      v: () => commands.paste(),
      ']': () => commands.toFront(),
      '[': () => commands.toBack(),
    };
    return table[key];
  }

  #onSketchKey(key: string): boolean {
    const { sketch } = this.#tools;
    const hasBegun = sketch.points.length > 0;
    if (!sketch.type) return false;
    if (key === ' ') sketch.setPoint();
    else if (key === 'Enter') void (sketch.finish() || sketch.setPoint());
    else if (hasBegun && (key === 'Backspace' || key === 'Delete')) sketch.removePoint();
    else if (hasBegun && key === 'Escape') sketch.clear();
    else if (key === 'Escape') this.#chooseTool('select');
    else return false;
    return true;
  }

  #onVertexKey(key: string): boolean {
    const { vertices } = this.#tools;
    if (key === 'F2' && this.#parts.isEditable()) this.#parts.chooseTool('select');
    const { index, path } = vertices;
    if (path && key === 'F2') vertices.choose(index === undefined ? 0 : undefined, 'pointKeys');
    else if (index === undefined) return false;
    else if (STEPS[key]) vertices.choose(index + STEPS[key]);
    else if (key === 'Home' || key === 'End') vertices.choose(key === 'Home' ? 0 : -1);
    else if (key === 'i' || key === 'Insert') vertices.insertAfter(index);
    else if (key === 'Delete' || key === 'Backspace') vertices.remove(index);
    else if (key === 'Escape' || key === 'Enter') vertices.choose(undefined);
    else return false;
    if (vertices.index === undefined) this.#parts.speaker.saySelected([path!]);
    else this.#reveal(vertices.point);
    return true;
  }

  #onEditKey(key: string, event: KeyboardEvent): boolean {
    const { editor, attempt } = this.#parts;
    if (TOOLS[key]) this.#chooseTool(TOOLS[key]);
    else if (editor.selection.length === 0) return false;
    else if (TURNS[key]) this.#turn(TURNS[key], event);
    else if (key === 'Delete' || key === 'Backspace') attempt(() => this.#commands.removeChosen());
    else return false;
    return true;
  }

  #turn(degrees: number, event: KeyboardEvent): void {
    const { editor, limits } = this.#parts;
    const { chosen } = editor;
    if (chosen.length === 0) return this.#change('rotate', undefined, event);
    // The middle of several shapes shifts as they turn, so that turning back about it would not lead back.
    const centre =
      chosen.length > 1 && this.#turned && isAlike(this.#turned.frame, frameOf(chosen))
        ? this.#turned.centre
        : centreOf(frameOf(chosen));
    const turned = rotateShapes(chosen, degrees, limits(), centre);
    if (turned) this.#turned = { frame: frameOf(turned), centre };
    this.#change('rotate', turned, event);
  }

  #chooseTool(tool: ShapeTool): void {
    this.#parts.chooseTool(tool);
    this.#parts.speaker.say(tool, ...(this.#tools.sketch.type ? (['drawKeys'] as const) : []));
  }

  #onViewKey(key: string, hasShift: boolean): boolean {
    const { editor, camera, speaker } = this.#parts;
    const { targets } = this.#tools;
    const { current } = targets;
    if (STEPS[key]) this.#goTo(targets.next(STEPS[key]), hasShift);
    else if (key === 'Home' || key === 'End') this.#goTo(targets.all().at(key === 'Home' ? 0 : -1), hasShift);
    else if (key === 'Enter' && current) this.#parts.activate(shapeOf(current));
    else if ((key === ' ' && current) || (key === 'Escape' && editor.selection.length > 0)) {
      targets.current = current;
      if (key === ' ') editor.toggle(current!.entry.copy.id);
      else editor.select([]);
      speaker.saySelected(editor.selection.map(({ shape }) => shape));
    } else if (/^[-+=0]$/.test(key)) {
      if (key === '0') this.#parts.fit();
      else camera.zoomBy(key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
      speaker.say(['atZoom', { percent: Number((camera.view.zoom * 100).toPrecision(3)) }]);
    } else return false;
    return true;
  }

  #goTo(target: Target | undefined, keepsSelection: boolean): void {
    if (!target) return;
    if (!keepsSelection) this.#parts.editor.select([target.entry.copy.id]);
    this.#tools.targets.current = target;
    this.#parts.camera.reveal(boundsOf([target.placed]));
  }
}

import { type PropertyValues, type TemplateResult, html, nothing } from 'lit';
import { liveRegion } from '../../a11y/announce.js';
import { ChildrenController } from '../../observe/children-controller.js';
import { DragController, dragHolder, dragStyles } from '../../input/drag.js';
import { MullionElement } from '../../element/mullion-element.js';
import { LayoutController } from '../../layout/layout-controller.js';
import type { LayoutSteps } from '../../layout/layout-scheduler.js';
import { LocalSpace, type Point, pointFrom } from '../../dom/local-space.js';
import { MessagesController } from '../../i18n/messages-controller.js';
import { probeStyles } from '../../observe/paint-watcher.js';
import { printedRoomStyles } from '../../element/printed-room.styles.js';
import { describeValue, warn } from '../../util/report.js';
import { setting } from '../../element/setting.js';
import { spokenStyles } from '../../a11y/spoken.styles.js';
import { tokenStyles } from '../../element/tokens.styles.js';
import { flag, text } from '../../element/value-types.js';
import { Commands } from './commands.js';
import { Editor } from './editor.js';
import { toImageMap } from './export/to-image-map.js';
import { toSvg } from './export/to-svg.js';
import { FITTED, Framing } from './framing.js';
import { KeyInput } from './input/key-input.js';
import { PointerInput } from './input/pointer-input.js';
import { Tools } from './input/tools.js';
import { inMethod } from './model/check-shapes.js';
import { TOLERANCE } from './model/hit.js';
import { type Shape, type ShapeId, type ShapeLayer, copyShape } from './model/shape.js';
import { Looks } from './paint/looks.js';
import type { Parts } from './parts.js';
import {
  type ShapeCanvasState,
  type ShapeTool,
  type ShapeView,
  canvasLength,
  idList,
  layerList,
  readState,
  shapeList,
  toolName,
  viewValue,
} from './settings.js';
import { styles } from './shape-canvas.styles.js';
import { Speaker } from './speaker.js';
import { Display } from './view/display.js';
import { PlacedControls } from './view/placed-controls.js';
import { shapeMessages } from './messages.js';

export interface ShapeCanvasEvents {
  'shapes-input': { shapes: Shape[]; changed: ShapeId[] };
  'shapes-change': { shapes: Shape[]; changed: ShapeId[] };
  'selection-change': { selected: ShapeId[] };
  'shape-activate': { shape: Shape };
  'view-change': ShapeView;
  'tool-change': { tool: ShapeTool };
  'load-error': { src: string; error: Error };
}

/**
 * Shapes over an optional picture, with pan and zoom, and a whole editor for them.
 *
 * @tag shape-canvas
 * @slot - Controls. One with `data-x` and `data-y` travels with the drawing; the others stay still above it.
 * @csspart sheet - The picture, or the area of `width` and `height`.
 * @csspart outline - A line around what is selected or being drawn.
 * @csspart handle - A handle.
 * @cssstate loading - The picture has yet to load.
 * @cssstate error - The picture failed to load.
 * @fires {CustomEvent<{ shapes: Shape[], changed: ShapeId[] }>} shapes-input - Shapes are being dragged.
 * @fires {CustomEvent<{ shapes: Shape[], changed: ShapeId[] }>} shapes-change - An edit has ended.
 * @fires {CustomEvent<{ selected: ShapeId[] }>} selection-change - The user or an edit changed the selection.
 * @fires {CustomEvent<{ shape: Shape }>} shape-activate - Enter, or a click; while editable, a double click.
 * @fires {CustomEvent<ShapeView>} view-change - The view changed.
 * @fires {CustomEvent<{ tool: ShapeTool }>} tool-change - The user chose a tool by its key.
 * @fires {CustomEvent<{ src: string, error: Error }>} load-error - The picture or a shape's image failed to load.
 */
export class ShapeCanvas extends MullionElement<ShapeCanvasEvents> {
  /** @internal */
  static override styles = [tokenStyles, spokenStyles, dragStyles, probeStyles, styles, printedRoomStyles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** A picture under the shapes, whose pixels are the canvas's units. */
  @setting(text) src: string | null = null;

  /** With `height`, the canvas's extent where there is no picture. */
  @setting(canvasLength) width: number = 0;

  /** With `width`, the canvas's extent where there is no picture. */
  @setting(canvasLength) height: number = 0;

  /** Later ones are on top. It is never changed in place. @changedBy shapes-change */
  @setting(shapeList, { attribute: false }) shapes: Shape[] = [];

  /** From the bottom up. */
  @setting(layerList, { attribute: false }) layers: ShapeLayer[] = [];

  /** The ids of the selected shapes. @changedBy selection-change */
  @setting(idList, { attribute: false }) selected: ShapeId[] = [];

  /** The canvas point at the top left, and the zoom. It starts fitted. @changedBy view-change */
  @setting(viewValue, { attribute: false }) view: ShapeView = FITTED;

  /** Lets the user change the shapes. */
  @setting(flag) editable: boolean = false;

  /** What a drag does while it is editable. @changedBy tool-change */
  @setting(toolName) tool: ShapeTool = 'select';

  /** The step of a grid that edits keep to, in canvas units. */
  @setting(canvasLength) snap: number = 0;

  /** Keeps the user's edits inside the extent. */
  @setting(flag) bounded: boolean = false;

  /** The accessible name. */
  @setting(text) label: string | null = null;

  readonly #layout = new LayoutController(this, () => this.#arrange());
  readonly #messages = new MessagesController(this, shapeMessages);
  readonly #drags = new DragController(this, (press) => this.#pointer.grabAt(press), [0, 1]);
  readonly #editor: Editor = new Editor(this, {
    input: (shapes, changed) => (this.#layout.invalidate(), this.emit('shapes-input', { shapes, changed })),
    change: (shapes, changed) => (this.#framing.hold(), this.emit('shapes-change', { shapes, changed })),
    select: (selected) => this.emit('selection-change', { selected }),
  });
  readonly #framing: Framing = new Framing(
    this,
    this.#editor.scene,
    (src, hasLoaded) => (hasLoaded || this.#reportFailure(src), this.requestUpdate()),
  );
  readonly #parts: Parts = {
    editor: this.#editor,
    camera: this.#framing.camera,
    speaker: new Speaker(this, this.#messages),
    isEditable: () => this.editable,
    tool: () => (this.editable ? this.tool : 'pan'),
    limits: () => ({ snap: this.snap, area: this.bounded ? this.#framing.extent : undefined }),
    toLocal: (client) => this.#space().pointOf(client),
    fit: () => this.zoomToFit(),
    chooseTool: (tool) => tool !== this.tool && this.emit('tool-change', { tool: (this.tool = tool) }),
    activate: (shape) => this.emit('shape-activate', { shape }),
    attempt: (edit) => this.#attempt(edit),
    invalidate: this.#layout.invalidate,
  };
  readonly #commands = new Commands(this.#parts);
  readonly #tools = new Tools(this.#parts);
  readonly #keys = new KeyInput(this.#parts, this.#tools, this.#commands);
  #pointer!: PointerInput;
  #display: Display | undefined;
  #controls: PlacedControls | undefined;
  #announced: ShapeView | undefined;

  constructor() {
    super();
    new ChildrenController(this, ['data-x', 'data-y'], () => {
      if (this.#controls) this.#controls.isStale = true;
      this.#layout.invalidate();
    });
  }

  /** Whether `undo()` has a step to take. */
  get canUndo(): boolean {
    this.#editor.catchUp();
    return this.#editor.history.canUndo;
  }

  /** Whether `redo()` has a step to take. */
  get canRedo(): boolean {
    this.#editor.catchUp();
    return this.#editor.history.canRedo;
  }

  /** Adds a shape on top, by default in the middle of the view, and returns it. One with a known id comes to the front. */
  add(shape: Partial<Shape>): Shape {
    return this.#run('add', () => this.#commands.add(shape));
  }

  /** Changes fields of a shape, which may be in a group. */
  patch(id: ShapeId, changes: Partial<Shape>): void {
    inMethod('patch', () => this.#commands.patch(id, changes));
  }

  /** Removes the shapes with these ids. */
  removeShapes(ids: readonly ShapeId[]): void {
    inMethod('removeShapes', () => this.#commands.remove(ids));
  }

  /** Makes one group of the selection. */
  group(): void {
    this.#run('group', () => this.#commands.group());
  }

  /** Dissolves the selected groups. */
  ungroup(): void {
    this.#run('ungroup', () => this.#commands.ungroup());
  }

  /** Adds copies of the selection, and selects them. */
  duplicate(): void {
    this.#run('duplicate', () => this.#commands.duplicate());
  }

  /** Puts the selection on top of its layers. */
  toFront(): void {
    this.#commands.toFront();
  }

  /** Puts the selection at the bottom of its layers. */
  toBack(): void {
    this.#commands.toBack();
  }

  /** Takes the last edit back. */
  undo(): void {
    this.#commands.travel('undo');
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.#commands.travel('redo');
  }

  /** The top-most shape at a canvas point, by its real outline. */
  hitTest(x: number, y: number): Shape | null {
    const point = pointFrom('hitTest', { x, y });
    this.#editor.catchUp();
    return this.#editor.scene.hit(point, TOLERANCE / this.view.zoom)?.shape ?? null;
  }

  /** The canvas point that is at a point of the viewport. */
  toCanvas(clientX: number, clientY: number): Point {
    const client = pointFrom('toCanvas', { clientX, clientY });
    this.#catchUp();
    return this.#framing.camera.toCanvas(this.#space().pointOf(client));
  }

  /** Where a canvas point is in the viewport. */
  toClient(x: number, y: number): Point {
    const point = pointFrom('toClient', { x, y });
    this.#catchUp();
    return this.#space().toClient(this.#framing.camera.toScreen(point));
  }

  /** Shows the whole extent or, with none, all shapes. The view then follows the element's size. */
  zoomToFit(): void {
    this.#catchUp();
    this.#framing.refit();
  }

  /** The shapes and the layers, as plain data. */
  save(): ShapeCanvasState {
    const layers = this.layers.map((layer) => ({ ...layer }));
    return { version: 1, element: 'shape-canvas', layers, shapes: this.#editor.shapes.map(copyShape) };
  }

  /** Applies what `save()` gave, or its JSON; or throws, and changes nothing. */
  restore(state: ShapeCanvasState | string): void {
    const read = readState(state);
    this.#drags.cancel();
    Object.assign(this, read);
    this.#editor.history.clear();
  }

  /** The picture and the visible layers, as an SVG document. */
  toSVG(): string {
    const shapes = this.#visibleShapes();
    const looks = this.#display?.looks ?? new Looks();
    looks.refresh();
    const src = this.#framing.backdrop.state === 'failed' ? null : this.src;
    return toSvg(shapes, {
      box: this.#framing.whole ?? { x: 0, y: 0, width: 1, height: 1 },
      src,
      label: this.label,
      base: this.baseURI,
      looks,
    });
  }

  /** The visible layers, as a `<map>` of this name. An area's link is its shape's `data.href`. */
  toImageMap(name: string = 'shapes'): string {
    if (typeof name !== 'string') throw new TypeError(`toImageMap: name must be text, not ${describeValue(name)}.`);
    return toImageMap(this.#visibleShapes(), name);
  }

  /** Moves the focus to the drawing. */
  override focus(options?: FocusOptions): void {
    if (this.hasUpdated) this.node('.stage').focus(options);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#display?.stop();
    if (this.#controls) this.#controls.isStale = true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.#framing.backdrop.load(this.src) && this.hasUpdated) this.#editor.history.clear();
    if (!changed.has('tool') && !changed.has('editable')) return;
    this.#drags.cancel();
    this.#tools.sketch.reset();
  }

  protected override render(): TemplateResult {
    const words = this.#messages;
    const label = this.label || words.get('drawing');
    const help = this.#tools.sketch.type ? words.get('drawKeys') : this.editable ? words.get('editKeys') : '';
    return html`<div class="room">
        <div class="stage" role="application" tabindex="0" aria-label=${label} aria-describedby="help" data-tool=${this.#parts.tool()}>
          <div class="sheet" part="sheet" hidden></div>
          <div class="layers" aria-hidden="true"></div>
          <div class="mirror" role="listbox" aria-multiselectable="true" aria-label=${label} hidden></div>
          <svg class="overlay" aria-hidden="true"></svg>
        </div>
        <div class="space"></div>
        <slot class="still"></slot>
        ${this.#framing.backdrop.state === 'failed' ? html`<p class="failure" role="alert">${words.get('pictureFailed')}</p>` : nothing}
      </div>
      <div class="strut"></div>
      <div id="help" hidden>${words.get('viewKeys')} ${help}</div>
      <div class="probe"><div></div></div>${liveRegion}${dragHolder}`;
  }

  protected override firstUpdated(): void {
    const node = (selector: string): HTMLElement => this.node(selector);
    const element = node('.stage');
    const display = (this.#display = new Display(this.#parts, this.#tools, node, (src) => this.#reportFailure(src)));
    const controls = (this.#controls = new PlacedControls(this, this.node('.still'), node('.space')));
    this.#pointer = new PointerInput(this, this.#parts, this.#tools, {
      element,
      targetOf: (option) => display.mirror.targetOf(option),
      cancelDrag: () => this.#drags.cancel(),
    });
    this.#drags.enable(true);
    controls.assign();
    this.addEventListener('focusin', (event) => controls.reveal(event, this.#framing.camera));
    element.addEventListener('blur', () => element.classList.remove('pointed'));
    element.addEventListener('keydown', (event) => {
      if (this.#drags.isDragging) return;
      this.#keys.handle(event);
      if (event.defaultPrevented) element.classList.remove('pointed');
    });
  }

  protected override updated(): void {
    const { backdrop, extent } = this.#framing;
    this.setState('loading', backdrop.state === 'loading');
    this.setState('error', backdrop.state === 'failed');
    this.node('.strut').style.aspectRatio = extent ? `${extent.width} / ${extent.height}` : '';
  }

  *#arrange(): LayoutSteps {
    if (!this.#display) return;
    const [framing, room] = [this.#framing, this.node('.room')];
    yield;
    this.#controls!.assign();
    yield 'room';

    this.#layout.watch([room]);
    this.#catchUp();
    this.#layout.relyOn(room, framing.camera.size);
    const hasRoom = framing.camera.size.width * framing.camera.size.height > 0;
    if (hasRoom) this.#display.measure();
    yield;

    framing.backdrop.place(this.node('.sheet'), hasRoom ? framing.extent : undefined, framing.camera);
    if (!hasRoom) return;
    this.#controls!.place(framing.camera);
    this.#display.show();
    if (framing.camera.view !== this.#announced) this.emit('view-change', (this.#announced = framing.camera.view));
  }

  /** So that a method sees what was set just before it. */
  #catchUp(): void {
    if (this.isUpdatePending && this.hasUpdated) this.performUpdate();
    this.#editor.catchUp();
    this.#framing.catchUp(this.hasUpdated ? this.node('.room') : undefined);
  }

  #run<T>(method: string, action: () => T): T {
    this.#catchUp();
    return inMethod(method, action);
  }

  #attempt(edit: () => boolean): boolean {
    try {
      return edit();
    } catch (error) {
      warn(this, `refuses an edit: ${(error as Error).message}.`);
      this.#parts.speaker.say('unchanged');
      return false;
    }
  }

  #space(): LocalSpace {
    return new LocalSpace(this.hasUpdated ? this.node('.room') : this);
  }

  #visibleShapes(): Shape[] {
    this.#catchUp();
    const { scene } = this.#editor;
    return scene.byLayer(scene.entries).map(({ copy }) => copy);
  }

  #reportFailure(src: string): void {
    this.emit('load-error', { src, error: new Error(`${describeValue(src)} could not be loaded as an image.`) });
  }
}

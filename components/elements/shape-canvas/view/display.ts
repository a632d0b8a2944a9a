import { render } from 'lit';
import { PaintWatcher } from '../../../observe/paint-watcher.js';
import { fontArrivals } from '../../../observe/shared-source.js';
import type { Tools } from '../input/tools.js';
import { Looks } from '../paint/looks.js';
import { Painter } from '../paint/painter.js';
import { Pictures } from '../paint/pictures.js';
import type { Parts } from '../parts.js';
import type { ShapeView } from '../settings.js';
import { Mirror } from './mirror.js';
import { overlayOf } from './overlay.js';

/** Milliseconds with no change, after which all is brought up to date. */
const REST = 90;
/** With more shapes than this, the accessibility tree waits for the rest. */
const FEW_SHAPES = 500;

/** Shows the scene: its pixels, the overlay, and the accessibility tree. */
export class Display {
  readonly looks: Looks;
  readonly mirror: Mirror;
  readonly #parts: Parts;
  readonly #tools: Tools;
  readonly #painter: Painter;
  readonly #overlay: HTMLElement;
  readonly #probe: HTMLElement;
  readonly #watcher: PaintWatcher;
  #stopAwaitingFonts: (() => void) | undefined;
  #timer: number | undefined;
  #shown: { view: ShapeView; currentId: unknown } | undefined;
  #isMoving = false;
  #isAtRest = false;

  constructor(
    parts: Parts,
    tools: Tools,
    node: (selector: string) => HTMLElement,
    onImageError: (src: string) => void,
  ) {
    this.#parts = parts;
    this.#tools = tools;
    this.#overlay = node('.overlay');
    this.#probe = node('.probe');
    this.#watcher = new PaintWatcher(parts.invalidate);
    this.looks = new Looks(this.#probe);
    this.mirror = new Mirror(node('.stage'), node('.mirror'));
    const pictures = new Pictures((src, hasLoaded) => {
      if (!hasLoaded) return onImageError(src);
      this.#painter.spoilImage(src);
      parts.invalidate();
    });
    this.#painter = new Painter(node('.layers'), parts.editor.scene, { looks: this.looks, pictures });
  }

  /** Reads. */
  measure(): void {
    if (this.looks.refresh()) this.#painter.spoilAll();
    this.#watcher.watch(this.#probe);
    this.#stopAwaitingFonts ??= fontArrivals.listen(this.#probe.ownerDocument, this.#onFontsLoaded);
  }

  /** Writes. */
  show(): void {
    const [parts, { targets }] = [this.#parts, this.#tools];
    const { camera, editor } = parts;
    const [before, isAtRest] = [this.#shown, this.#isAtRest];
    this.#isAtRest = false;
    this.#shown = { view: camera.view, currentId: targets.current?.placed.id };
    const hasMoved = !!before && before.view !== camera.view;
    this.#isMoving = hasMoved || (this.#isMoving && !isAtRest);

    const isSharp = this.#painter.paint(camera, this.#isMoving);
    render(overlayOf(parts, this.#tools), this.#overlay);
    const isMirrored =
      !before || isAtRest || before.currentId !== this.#shown.currentId || editor.scene.entries.length <= FEW_SHAPES;
    if (isMirrored) this.mirror.update(parts, targets);
    if (isSharp && isMirrored) this.#isMoving = false;
    // Only movement puts the rest off, so that an animation of shapes does not keep the picture rough.
    else if (hasMoved || editor.isDrafting || this.#timer === undefined) this.#awaitRest();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#watcher.stop();
    this.#stopAwaitingFonts?.();
    this.#timer = this.#stopAwaitingFonts = this.#shown = undefined;
    this.#isMoving = false;
  }

  readonly #onFontsLoaded = (): void => {
    this.looks.forget();
    this.#painter.spoilAll();
  };

  #awaitRest(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#isAtRest = true;
      this.#parts.invalidate();
    }, REST);
  }
}

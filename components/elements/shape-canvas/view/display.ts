import { render } from 'lit/html.js';
import { FontSamples } from '../../../dom/font-samples.js';
import { PaintWatcher } from '../../../observe/paint-watcher.js';
import { fontLoads } from '../../../observe/shared-source.js';
import type { ToolState } from '../input/tools.js';
import { StyleResolver } from '../paint/style-resolver.js';
import { Painter } from '../paint/painter.js';
import { ImageCache } from '../paint/image-cache.js';
import type { CanvasContext } from '../context.js';
import type { ShapeView } from '../settings.js';
import { AccessibleList } from './accessible-list.js';
import { overlayOf } from './overlay.js';

/** After this many milliseconds with no change, the display is idle and does the work that it has put off. */
const IDLE_DELAY = 90;
/** With more shapes than this, the accessibility tree is only updated when the display is idle. */
const FEW_SHAPES = 500;

/** Shows the scene: its pixels, the overlay, and the accessibility tree. */
export class Display {
  readonly styleResolver: StyleResolver;
  readonly accessibleList: AccessibleList;
  readonly fontSamples: FontSamples;
  readonly #context: CanvasContext;
  readonly #toolState: ToolState;
  readonly #painter: Painter;
  readonly #overlay: HTMLElement;
  readonly #probe: HTMLElement;
  readonly #watcher: PaintWatcher;
  #stopAwaitingFonts: (() => void) | undefined;
  #timer: number | undefined;
  #shown: { view: ShapeView; currentId: unknown } | undefined;
  #isMoving = false;
  #isIdle = false;

  constructor(
    context: CanvasContext,
    toolState: ToolState,
    node: (selector: string) => HTMLElement,
    onImageError: (src: string) => void,
  ) {
    this.#context = context;
    this.#toolState = toolState;
    this.#overlay = node('.overlay');
    this.#probe = node('.probe');
    this.#watcher = new PaintWatcher(context.invalidate);
    this.fontSamples = new FontSamples(this.#probe.parentNode!);
    this.styleResolver = new StyleResolver(this.#probe, this.fontSamples);
    this.accessibleList = new AccessibleList(node('.stage'), node('.mirror'));
    const images = new ImageCache((src, hasLoaded) => {
      if (!hasLoaded) return onImageError(src);
      this.#painter.invalidateImage(src);
      context.invalidate();
    });
    this.#painter = new Painter(node('.layers'), context.editor.scene, { styleResolver: this.styleResolver, images });
  }

  /** Reads the theme from the DOM. Call this in a read phase. */
  measure(): void {
    if (this.styleResolver.refresh()) this.#painter.invalidateAll();
    if (this.fontSamples.read()) this.#onFontsLoaded();
    this.#watcher.watch(this.#probe);
    this.#stopAwaitingFonts ??= fontLoads.listen(this.#probe.ownerDocument, this.#onFontsLoaded);
  }

  /** Updates the DOM and the canvases. Call this in a write phase. */
  show(): void {
    const [context, { targets }] = [this.#context, this.#toolState];
    const { camera, editor } = context;
    const [before, isIdle] = [this.#shown, this.#isIdle];
    this.#isIdle = false;
    this.#shown = { view: camera.view, currentId: targets.current?.placed.id };
    const hasMoved = !!before && before.view !== camera.view;
    this.#isMoving = hasMoved || (this.#isMoving && !isIdle);

    const isSharp = this.#painter.paint(camera, this.#isMoving);
    render(overlayOf(context, this.#toolState), this.#overlay);
    const updatesList =
      !before || isIdle || before.currentId !== this.#shown.currentId || editor.scene.entries.length <= FEW_SHAPES;
    if (updatesList) this.accessibleList.update(context, targets);
    if (isSharp && updatesList) this.#isMoving = false;
    // Only a moving view or a drag restarts the timer, so that animated shapes do not keep the picture blurred.
    else if (hasMoved || editor.isDrafting || this.#timer === undefined) this.#startIdleTimer();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#watcher.stop();
    this.#stopAwaitingFonts?.();
    this.#timer = this.#stopAwaitingFonts = this.#shown = undefined;
    this.#isMoving = false;
  }

  readonly #onFontsLoaded = (): void => {
    this.styleResolver.clearCache();
    this.#painter.invalidateAll();
  };

  #startIdleTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#isIdle = true;
      this.#context.invalidate();
    }, IDLE_DELAY);
  }
}

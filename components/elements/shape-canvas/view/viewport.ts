import type { Box } from '../../../dom/local-space.js';
import { borderBoxOf, hasBox } from '../../../dom/measure.js';
import { Camera } from '../model/camera.js';
import { toBounds, toBox } from '../model/outline.js';
import type { Scene } from '../model/scene.js';
import type { ShapeView } from '../settings.js';
import { Backdrop } from './backdrop.js';

export interface ViewportHost {
  readonly width: number;
  readonly height: number;
  view: ShapeView;
}

/** The default value of `view`. Its identity shows that the page has not set a view. */
export const FITTED: ShapeView = Object.freeze({ x: 0, y: 0, zoom: 1 });

/** On a canvas with no extent, fitting leaves this fraction of the shapes' size free around them. */
const PADDING = 0.04;

/** Keeps the canvas's extent and the camera consistent with the element's settings and size. */
export class Viewport {
  readonly camera: Camera = new Camera(() => (this.#host.view = this.#seen = this.camera.view));
  readonly backdrop: Backdrop;
  readonly #host: ViewportHost;
  readonly #scene: Scene;
  #seen = FITTED;
  /** The box around the shapes when they were first fitted. It is kept, because new shapes must not move the view. */
  #aroundShapes: Box | undefined;

  constructor(host: ViewportHost, scene: Scene, onPicture: (src: string, hasLoaded: boolean) => void) {
    this.#host = host;
    this.#scene = scene;
    this.backdrop = new Backdrop((src) => onPicture(src, this.backdrop.state === 'loaded'));
  }

  get extent(): Box | undefined {
    const { width, height } = this.backdrop.size ?? this.#host;
    return width > 0 && height > 0 ? { x: 0, y: 0, width, height } : undefined;
  }

  /** The extent or, if there is none, the padded box around the current shapes. */
  get contentBox(): Box | undefined {
    const { bounds } = this.#scene;
    const box = bounds && toBox(bounds);
    return this.extent ?? (box && toBox(toBounds(box, PADDING * Math.max(box.width, box.height) || 1)));
  }

  /** Keeps the view of an empty canvas still when the user draws the first shape on it. */
  stopFittingIfEmpty(): void {
    if (!this.camera.fitTarget && this.camera.size.width > 0) this.camera.isFitted = false;
  }

  refit(): void {
    this.camera.fitTarget = this.#aroundShapes = this.contentBox;
    this.camera.fit();
  }

  /** Applies the `view` setting and the element's size to the camera. This reads layout. */
  syncFromHost(room: Element | undefined): void {
    const { camera } = this;
    const { view } = this.#host;
    if (view !== this.#seen) {
      this.#seen = view;
      if (view === FITTED) return (this.syncFromHost(room), this.refit());
      // The first view that the page sets turns fitting off, even if it equals the camera's initial view.
      if (camera.size.width === 0) camera.isFitted = false;
      camera.moveTo(view);
    }
    camera.size = room && hasBox(room) ? borderBoxOf(room) : { width: 0, height: 0 };
    this.#aroundShapes = this.extent ? undefined : (this.#aroundShapes ?? this.contentBox);
    camera.fitTarget = this.extent ?? this.#aroundShapes;
    if (camera.isFitted) camera.fit();
  }
}

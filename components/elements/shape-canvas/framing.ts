import type { Box } from '../../dom/local-space.js';
import { borderBoxOf, hasBox } from '../../dom/measure.js';
import { Camera } from './camera.js';
import { toBounds, toBox } from './model/outline.js';
import type { Scene } from './model/scene.js';
import type { ShapeView } from './settings.js';
import { Backdrop } from './view/backdrop.js';

export interface Framed {
  readonly width: number;
  readonly height: number;
  view: ShapeView;
}

/** The default of `view`, by which a page that has set none is known. */
export const FITTED: ShapeView = Object.freeze({ x: 0, y: 0, zoom: 1 });

/** The share of their size that is left free around shapes with no extent. */
const PADDING = 0.04;

/** The canvas's extent, and the view of it, in step with the element's settings and size. */
export class Framing {
  readonly camera: Camera = new Camera(() => (this.#host.view = this.#seen = this.camera.view));
  readonly backdrop: Backdrop;
  readonly #host: Framed;
  readonly #scene: Scene;
  #seen = FITTED;
  /** Kept, as setting other shapes must not move the view. */
  #aroundShapes: Box | undefined;

  constructor(host: Framed, scene: Scene, onPicture: (src: string, hasLoaded: boolean) => void) {
    this.#host = host;
    this.#scene = scene;
    this.backdrop = new Backdrop((src) => onPicture(src, this.backdrop.state === 'loaded'));
  }

  get extent(): Box | undefined {
    const { width, height } = this.backdrop.size ?? this.#host;
    return width > 0 && height > 0 ? { x: 0, y: 0, width, height } : undefined;
  }

  /** The extent or, with none, the shapes as they are now. */
  get whole(): Box | undefined {
    const { bounds } = this.#scene;
    const box = bounds && toBox(bounds);
    return this.extent ?? (box && toBox(toBounds(box, PADDING * Math.max(box.width, box.height) || 1)));
  }

  /** An empty canvas that is drawn on must stay where it is. */
  hold(): void {
    if (!this.camera.home && this.camera.size.width > 0) this.camera.isFitted = false;
  }

  refit(): void {
    this.camera.home = this.#aroundShapes = this.whole;
    this.camera.fit();
  }

  /** Reads. */
  catchUp(room: Element | undefined): void {
    const { camera } = this;
    const { view } = this.#host;
    if (view !== this.#seen) {
      this.#seen = view;
      if (view === FITTED) return (this.catchUp(room), this.refit());
      // The first that a page sets counts, even if it is where the camera starts.
      if (camera.size.width === 0) camera.isFitted = false;
      camera.moveTo(view);
    }
    camera.size = room && hasBox(room) ? borderBoxOf(room) : { width: 0, height: 0 };
    this.#aroundShapes = this.extent ? undefined : (this.#aroundShapes ?? this.whole);
    camera.home = this.extent ?? this.#aroundShapes;
    if (camera.isFitted) camera.fit();
  }
}

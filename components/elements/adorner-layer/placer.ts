import type { ReactiveElement } from 'lit';
import { AnchorFollower } from '../../overlay/anchor-follower.js';
import { AnchorWatcher } from '../../overlay/anchor-watcher.js';
import { clippersOf } from '../../dom/clipping.js';
import { LayoutController } from '../../layout/layout-controller.js';
import {
  type Anchor,
  type Placement,
  type PositionOptions,
  anchorElement,
  resetPosition,
} from '../../overlay/position.js';
import { Feature } from '../../element/feature.js';
import { addAlert, removeAlert } from './alerts.js';
import type { Spotlight } from './features/spotlight.js';
import { scrollIntoViewIfNeeded, visibleAreaOf } from './anchor-view.js';
import { isElement } from '../../dom/tree.js';

const spotlight = new Feature('spotlight', () => import('./features/spotlight.js'));

export interface Placing {
  /** `null` for the viewport; `undefined` while the target that is named is not in the page. */
  readonly anchor: Anchor | null | undefined;
  readonly options: PositionOptions;
  readonly isModal: boolean;
  /** What the spotlight cuts out, and by how much more. */
  readonly lit: readonly Anchor[];
  readonly padding: number;
}

/** Keeps an adorner's surface at its target or at an edge of the viewport, and its spotlight on its targets. */
export class Placer {
  readonly #host: ReactiveElement;
  readonly #surface: HTMLElement;
  readonly #backdrop: HTMLElement;
  readonly #onPlaced: (placement: Placement | null) => void;
  readonly #layout: LayoutController;
  #spotlight: Spotlight | undefined;
  #placing: Placing | undefined;
  #follower: AnchorFollower | undefined;

  /** `onPlaced` gets `null` while the target cannot be seen. */
  constructor(
    host: ReactiveElement,
    surface: HTMLElement,
    backdrop: HTMLElement,
    onPlaced: (placement: Placement | null) => void,
  ) {
    this.#host = host;
    this.#surface = surface;
    this.#backdrop = backdrop;
    this.#onPlaced = onPlaced;
    this.#layout = new LayoutController(host, () => this.#onResize());
  }

  /** Call it in each update of an adorner with `spotlight`. */
  requestSpotlight(): void {
    const module = spotlight.request(this.#host);
    if (module)
      this.#spotlight ??= new module.Spotlight(this.#surface, this.#backdrop, {
        AnchorWatcher,
        resetPosition,
        visibleAreaOf,
      });
  }

  /** Resolves when the surface is in place. */
  async place(placing: Placing): Promise<void> {
    const before = this.#placing;
    const from = this.#spotlight?.surfaceBox;
    this.#placing = placing;
    if (placing.anchor !== before?.anchor || placing.options.inline !== before?.options.inline) this.#letGo();
    // This is not left to the spotlight's code, because the surface is hidden while its target is out of view.
    const [firstLit] = placing.lit;
    if (firstLit && firstLit !== before?.lit[0]) scrollIntoViewIfNeeded(firstLit);
    // A backdrop without holes would block the targets. Those of a modal adorner are inert anyway.
    this.#backdrop.classList.toggle('unready', !!firstLit && !this.#spotlight && !placing.isModal);
    const glide = this.#spotlight?.setTargets(placing.lit, placing.padding);
    await this.#update();
    if (glide && from) this.#spotlight!.glideSurface(from, glide);
  }

  stop(): void {
    this.#placing = undefined;
    this.#letGo();
    this.#spotlight?.setTargets([]);
    this.#layout.watch([]);
  }

  #letGo(): void {
    this.#follower?.stop();
    this.#follower = undefined;
    removeAlert(this.#surface);
  }

  async #update(): Promise<void> {
    const surface = this.#surface;
    const { anchor, options, isModal } = this.#placing!;
    if (anchor) {
      const current = (): PositionOptions => this.#placing?.options ?? options;
      this.#follower ??= new AnchorFollower(anchor, surface, current, (placed) => this.#settle(placed));
      return this.#follower.update();
    }
    if (anchor === undefined) return this.#settle(null);
    this.#putInViewport(options.placement);
    if (isModal || options.placement === 'cover') removeAlert(surface);
    else await addAlert(this.#host, surface);
  }

  #settle(placed: Placement | null): void {
    // Hidden, a modal adorner would leave a page that takes no input and shows no reason.
    if (!placed && this.#placing!.isModal) return this.#putInViewport('center');
    this.#surface.hidden = this.#backdrop.hidden = !placed;
    this.#onPlaced(placed);
  }

  #putInViewport(placement: Placement): void {
    const surface = this.#surface;
    if (!surface.classList.contains('unanchored')) resetPosition(surface);
    surface.classList.add('unanchored');
    surface.style.setProperty('--_offset', `${this.#placing!.options.offset}px`);
    this.#settle(placement);
  }

  #onResize(): void {
    if (!this.#placing) return;
    const { anchor, options, lit } = this.#placing;
    const element = anchor ? anchorElement(anchor) : undefined;
    const clippers = options.inline && element?.isConnected ? clippersOf(element) : [];
    const viewport = anchor === null && (this.#surface.getRootNode() as ShadowRoot).querySelector('.viewport');
    this.#layout.watch(
      [this.#surface, element, options.boundary, viewport, ...clippers, ...lit.map(anchorElement)].filter(isElement),
    );
    if (lit.length > 0) this.#spotlight?.draw();
    void this.#update();
  }
}

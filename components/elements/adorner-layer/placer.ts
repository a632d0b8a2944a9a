import type { ReactiveElement } from 'lit';
import { AnchorFollower } from '../../overlay/anchor-follower.js';
import { clippersOf } from '../../dom/clipping.js';
import { LayoutController } from '../../layout/layout-controller.js';
import {
  type Anchor,
  type Placement,
  type PositionOptions,
  anchorElement,
  resetPosition,
} from '../../overlay/position.js';
import { stackAlert, unstackAlert } from './features/alert-stack.js';
import { Spotlight } from './features/spotlight.js';
import { isElement } from '../../dom/tree.js';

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
  readonly #surface: HTMLElement;
  readonly #backdrop: HTMLElement;
  readonly #onPlaced: (placement: Placement | null) => void;
  readonly #layout: LayoutController;
  readonly #spotlight: Spotlight;
  #placing: Placing | undefined;
  #follower: AnchorFollower | undefined;

  /** `onPlaced` gets `null` while the target cannot be seen. */
  constructor(
    host: ReactiveElement,
    surface: HTMLElement,
    backdrop: HTMLElement,
    onPlaced: (placement: Placement | null) => void,
  ) {
    this.#surface = surface;
    this.#backdrop = backdrop;
    this.#onPlaced = onPlaced;
    this.#layout = new LayoutController(host, () => this.#onResize());
    this.#spotlight = new Spotlight(backdrop);
  }

  /** Resolves when the surface is in place. */
  async place(placing: Placing): Promise<void> {
    const surface = this.#surface;
    const before = this.#placing;
    const from = before?.lit.length && !surface.hidden ? surface.getBoundingClientRect() : undefined;
    this.#placing = placing;
    if (placing.anchor !== before?.anchor || placing.options.inline !== before?.options.inline) this.#letGo();
    const glide = this.#spotlight.aim(placing.lit, placing.padding);
    if (glide)
      surface
        .getAnimations()
        .find(({ id }) => id === 'glide')
        ?.cancel();
    await this.#update();
    if (!glide || !from || surface.hidden) return;
    const to = surface.getBoundingClientRect();
    surface.animate(
      { translate: [`${from.x - to.x}px ${from.y - to.y}px`, '0 0'] },
      { ...glide, id: 'glide', composite: 'add' },
    );
  }

  stop(): void {
    this.#placing = undefined;
    this.#letGo();
    this.#spotlight.aim([]);
    this.#layout.watch([]);
  }

  #letGo(): void {
    this.#follower?.stop();
    this.#follower = undefined;
    unstackAlert(this.#surface);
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
    if (isModal || options.placement === 'cover') unstackAlert(surface);
    else await stackAlert(surface);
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
    if (lit.length > 0) this.#spotlight.draw();
    void this.#update();
  }
}

import type { ReactiveElement } from 'lit';
import { AnchorFollower } from '../../overlay/anchor-follower.js';
import { AnchorWatcher } from '../../overlay/anchor-watcher.js';
import { conceal, isAway } from '../../overlay/conceal.js';
import { clippersOf } from '../../overlay/clippers.js';
import { LayoutController } from '../../layout/layout-controller.js';
import {
  type Anchor,
  type Placement,
  type PositionOptions,
  anchorElement,
  resetPosition,
} from '../../overlay/position.js';
import { nextWrites } from '../../overlay/write-batch.js';
import { Feature } from '../../element/feature.js';
import { addAlert, removeAlert } from './alerts.js';
import type { Spotlight } from './features/spotlight.js';
import type { Presence } from './presence.js';
import { scrollIntoViewIfNeeded, visibleAreaOf } from './anchor-view.js';
import { bringTabsForward } from '../../dom/openers.js';
import { encloses, isElement } from '../../dom/tree.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

const spotlight = new Feature('spotlight', () => import('./features/spotlight.js'));

export interface PlacementRequest {
  /** The anchor is `null` for the viewport, and `undefined` while the target that `for` names is not in the page. */
  readonly anchor: Anchor | null | undefined;
  readonly options: PositionOptions;
  readonly isModal: boolean;
  /** The anchors that the spotlight cuts out of the backdrop. `padding` grows each hole by that many pixels. */
  readonly lit: readonly Anchor[];
  readonly padding: number;
}

/** Keeps an adorner's surface at its target or at an edge of the viewport, and its spotlight on its targets. */
export class Placer {
  readonly #host: ReactiveElement;
  readonly #surface: HTMLElement;
  readonly #presence: Pick<Presence, 'backdrop'>;
  readonly #onPlaced: (placement: Placement | null) => void;
  #layout: LayoutController | undefined;
  #spotlight: Spotlight | undefined;
  #request: PlacementRequest | undefined;
  #follower: AnchorFollower | undefined;

  /** `onPlaced` gets `null` while the target cannot be seen. */
  constructor(
    host: ReactiveElement,
    presence: Pick<Presence, 'surface' | 'backdrop'>,
    onPlaced: (placement: Placement | null) => void,
  ) {
    const { surface } = presence;
    this.#host = host;
    this.#surface = surface;
    this.#presence = presence;
    this.#onPlaced = onPlaced;
    // The browser scrolls to a control that the user types in or tabs to. For a surface that is away, that is its target.
    const reveal = (): unknown =>
      isAway(surface) && this.#request?.anchor && scrollIntoViewIfNeeded(this.#request.anchor);
    surface.addEventListener('input', reveal);
    surface.addEventListener('focusout', ({ relatedTarget }) => {
      if (encloses(surface, relatedTarget as Element | null)) reveal();
      else if (isAway(surface)) conceal(surface, true);
    });
  }

  /** Call it in each update of an adorner with `spotlight`. */
  requestSpotlight(): void {
    const module = spotlight.request(this.#host);
    if (module)
      this.#spotlight ??= new module.Spotlight(this.#surface, this.#presence.backdrop!, {
        AnchorWatcher,
        resetPosition,
        visibleAreaOf,
      });
  }

  /** Resolves when the surface is in place. */
  async place(request: PlacementRequest): Promise<void> {
    const before = this.#request;
    const from = this.#spotlight?.surfaceBox;
    this.#request = request;
    if (request.anchor !== before?.anchor || request.options.inline !== before?.options.inline) this.#stopFollowing();
    // This is not left to the spotlight's code, because the surface is hidden while its target is out of view.
    const [firstLit] = request.lit;
    if (firstLit && firstLit !== before?.lit[0]) {
      const element = anchorElement(firstLit);
      if (element) bringTabsForward(element);
      scrollIntoViewIfNeeded(firstLit);
    }
    // A backdrop without holes would block the targets. Those of a modal adorner are inert anyway.
    this.#presence.backdrop?.classList.toggle('unready', !!firstLit && !this.#spotlight && !request.isModal);
    const glide = this.#spotlight?.setTargets(request.lit, request.padding);
    const placing = this.#update();
    if (!this.#follower?.isArriving) this.#startLayout();
    await placing;
    if (glide && from) this.#spotlight!.glideSurface(from, glide);
  }

  stop(): void {
    this.#request = undefined;
    this.#stopFollowing();
    this.#spotlight?.setTargets([]);
    this.#layout?.watch([]);
  }

  #stopFollowing(): void {
    this.#follower?.stop();
    this.#follower = undefined;
    removeAlert(this.#surface);
  }

  async #update(): Promise<void> {
    const surface = this.#surface;
    const { anchor, options, isModal } = this.#request!;
    if (anchor) {
      const current = (): PositionOptions => this.#request?.options ?? options;
      this.#follower ??= new AnchorFollower(
        anchor,
        surface,
        current,
        (placed) => this.#finishPlacing(placed),
        () => this.#onArrived(),
      );
      return this.#follower.update();
    }
    if (anchor === undefined) return this.#finishPlacing(null);
    this.#putInViewport(options.placement);
    if (isModal || options.placement === 'cover') removeAlert(surface);
    else await addAlert(this.#host, surface);
  }

  #finishPlacing(placed: Placement | null): void {
    // A modal adorner is never hidden, because the page would then ignore all input for no visible reason.
    if (!placed && this.#request!.isModal) return this.#putInViewport('center');
    conceal(this.#surface, !placed);
    this.#presence.backdrop?.toggleAttribute('hidden', !placed);
    this.#onPlaced(placed);
  }

  #putInViewport(placement: Placement): void {
    const surface = this.#surface;
    if (!surface.classList.contains('unanchored')) resetPosition(surface);
    surface.classList.add('unanchored');
    surface.style.setProperty('--_offset', `${this.#request!.options.offset}px`);
    this.#finishPlacing(placement);
  }

  /**
   * Shows a new badge with no transition until it has arrived. Chromium computes the whole style of a box with a
   * transition each time that it moves, and that of any other box only if it gains a declaration.
   */
  skipTransition(): void {
    const surface = this.#surface;
    surface.classList.add('instant', 'entered');
    surface.style.cssText = 'left:0;top:0';
    void nextWrites().then(() => {
      // If the page sets only the time of the transition, that must not apply to all properties.
      const { transitionDuration, transitionDelay } = getComputedStyle(surface);
      if (transitionDuration !== '0s' || transitionDelay !== '0s') this.allowTransition();
    });
  }

  allowTransition(): void {
    this.#surface.classList.toggle('instant', false);
  }

  #startLayout(): LayoutController {
    return (this.#layout ??= new LayoutController(this.#host, () => this.#onResize()));
  }

  #onArrived(): void {
    // The surface is in place, so a new layout need not run until a size changes.
    if (!this.#layout) this.#startLayout().isInvalid = false;
    this.#watchSizes();
    void nextWrites().then(() => this.allowTransition());
  }

  #watchSizes(): void {
    const { anchor, options, lit } = this.#request!;
    const element = anchor ? anchorElement(anchor) : undefined;
    const clippers = options.inline && element?.isConnected ? clippersOf(element) : [];
    const viewport = anchor === null && (this.#surface.getRootNode() as ShadowRoot).querySelector('.viewport');
    this.#layout!.watch(
      [this.#surface, element, options.boundary, viewport, ...clippers, ...lit.map(anchorElement)].filter(isElement),
    );
  }

  *#onResize(): LayoutSteps {
    yield 'arrange';
    if (!this.#request) return;
    if (!this.#follower?.isArriving) this.#watchSizes();
    if (this.#request.lit.length > 0) this.#spotlight?.draw();
    void this.#update();
  }
}

import { type TemplateResult, html, nothing } from 'lit';
import { AnchorFollower } from '../foundation/anchor-follower.js';
import { pushLayer } from '../foundation/dismiss-stack.js';
import { floatingStyles } from '../foundation/floating.styles.js';
import { LayoutController } from '../foundation/layout-controller.js';
import { type Placement, type PositionOptions, resetPosition } from '../foundation/position.js';
import { sameItems } from '../foundation/same-items.js';
import { setting } from '../foundation/setting.js';
import { TargetingElement } from '../foundation/targeting-element.js';
import { tokenStyles } from '../foundation/tokens.styles.js';
import { distance, flag, isElement, keyword, milliseconds, reference } from '../foundation/value-types.js';
import { styles } from './adorner-layer.styles.js';
import {
  type AdornerTarget,
  PLACEMENTS,
  type SidePlacement,
  placement,
  placementList,
  target,
  toAnchor,
} from './adorner-values.js';
import { Presence } from './presence.js';
import { TargetAria } from './target-aria.js';
import { type Trigger, bindTrigger } from './triggers.js';

export type { AdornerTarget, Placement, Trigger };

export interface AdornerLayerEvents {
  'open-change': { open: boolean };
  'before-close': Record<string, never>;
  'placement-change': { placement: Placement };
}

/**
 * Shows its content on or beside another element, without touching that element or the page's layout.
 *
 * @tag adorner-layer
 * @slot - The content.
 * @csspart surface - The floating box.
 * @csspart arrow - The arrow.
 * @cssprop [--mullion-adorner-max-width=32rem] - The widest that the surface gets.
 * @cssstate open - It is open and in place.
 * @cssstate top - It is above its target. Every side and placement has a state of its name.
 * @fires {CustomEvent<{ open: boolean }>} open-change - It opened or closed, whatever the cause.
 * @fires {CustomEvent} before-close - The user or `hide()` is about to close it. Cancel it to stay open.
 * @fires {CustomEvent<{ placement: Placement }>} placement-change - `currentPlacement` changed.
 */
export class AdornerLayer extends TargetingElement<AdornerLayerEvents> {
  /** @internal */
  static override styles = [tokenStyles, floatingStyles, styles];

  /** An element, a `Range` or anything with `getBoundingClientRect()`. It wins over `for`. */
  @setting(target, { attribute: false }) target: AdornerTarget | null = null;

  /** Whether it is open. */
  @setting(flag, { reflect: true }) open: boolean = false;

  /** What opens it. `hover` also opens on keyboard focus. */
  @setting(keyword('manual', 'click', 'hover', 'focus')) trigger: Trigger = 'manual';

  /** Milliseconds that the pointer rests on the target before `hover` opens it. */
  @setting(milliseconds) delay: number = 200;

  /** Lets Escape and an outside press close a `manual` adorner, as they do the others. */
  @setting(flag) dismissible: boolean = false;

  /** Where it goes if there is room. */
  @setting(placement) placement: Placement = 'bottom';

  /** The placements to try next, in order. Unset, it tries the opposite side. */
  @setting(placementList) fallbackPlacements: SidePlacement[] | string | null = null;

  /** Pixels between it and its target. */
  @setting(distance) offset: number = 8;

  /** The id of an element to stay inside, as well as the viewport. The property also takes the element. */
  @setting(reference) boundary: string | Element | null = null;

  /** Makes it as wide as its target. */
  @setting(flag) matchWidth: boolean = false;

  /** Shows an arrow that points at the target. */
  @setting(flag) arrow: boolean = false;

  readonly #layout = new LayoutController(this, () => this.#onResize());
  readonly #aria = new TargetAria(this);
  #presence!: Presence;
  #target: AdornerTarget | null = null;
  #boundary: Element | null = null;
  #boundTo: unknown[] = [];
  #binding: AbortController | undefined;
  #follower: AnchorFollower | undefined;
  #leaveStack: (() => void) | undefined;
  #isEntered = false;
  #leaves = 0;
  #reportedOpen: boolean | undefined;
  #currentPlacement: Placement | null = null;
  #transition: Promise<void> | undefined;

  /** The placement really chosen; `null` until it has been shown. */
  get currentPlacement(): Placement | null {
    return this.#currentPlacement;
  }

  /** Opens it. Resolves when the enter animation has ended or been cut short. */
  show(): Promise<void> {
    this.open = true;
    return this.#transitionEnded();
  }

  /** Closes it, unless `before-close` is cancelled. Resolves when the leave animation has ended or been cut short. */
  hide(): Promise<void> {
    if (this.open && this.emit('before-close', {}, true)) this.open = false;
    return this.#transitionEnded();
  }

  async #transitionEnded(): Promise<void> {
    if (!this.isConnected) return;
    await this.updateComplete;
    await this.#transition;
  }

  get #surface(): HTMLElement {
    return this.node('.floating');
  }

  get #targetElement(): Element | null {
    return isElement(this.#target) ? this.#target : null;
  }

  get #isTooltip(): boolean {
    return this.trigger === 'hover' || this.trigger === 'focus';
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // The browser has taken it out of the top layer, so it enters anew if it comes back.
    this.#isEntered = false;
    this.setState('open', false);
  }

  protected override render(): TemplateResult {
    return html`<div class="floating" part="surface" popover="manual" tabindex="-1" role=${this.trigger === 'hover' ? 'tooltip' : nothing}>
      <div class="content"><slot></slot></div>
      <div class="arrow" part="arrow" ?hidden=${!this.arrow}></div>
    </div>`;
  }

  protected override firstUpdated(): void {
    this.#presence = new Presence(this.#surface);
  }

  protected override updated(): void {
    const found = this.target ?? this.resolve(this.targetId);
    const isShown = this.open && this.isConnected;
    this.#boundary = this.resolve(this.boundary);
    this.#bind(this.isConnected ? found : null);
    this.#aria.update(this.#targetElement, this.trigger, isShown);
    this.#setDismissible(isShown && (this.dismissible || this.trigger !== 'manual'));

    if (isShown !== this.#isEntered || !this.isConnected) {
      this.#isEntered = isShown;
      this.#transition = isShown ? this.#enter() : this.#leave();
    } else if (this.#presence.isShowing) void this.#place();

    const reported = this.#reportedOpen ?? this.open;
    this.#reportedOpen = this.open;
    if (reported !== this.open) this.emit('open-change', { open: this.open });
  }

  #bind(found: AdornerTarget | null): void {
    const boundTo = [found, this.trigger, this.ownerDocument];
    if (sameItems(boundTo, this.#boundTo)) return;
    this.#boundTo = boundTo;
    this.#target = found;
    this.#stopFollowing();
    this.#binding?.abort();
    this.#binding = new AbortController();
    if (isElement(found)) bindTrigger(this.trigger, this, found, this.#surface, this.#binding.signal);
  }

  #setDismissible(isDismissible: boolean): void {
    if (isDismissible) {
      const anchor = (): Element | null => this.#targetElement;
      this.#leaveStack ??= pushLayer({ surface: this.#surface, anchor, dismiss: () => void this.hide() });
    } else {
      this.#leaveStack?.();
      this.#leaveStack = undefined;
    }
  }

  async #enter(): Promise<void> {
    const element = this.#targetElement;
    this.#presence.enter(this.trigger === 'click' ? element : null);
    await this.#place();
    if (!this.#isEntered) return;
    this.setState('open', true);
    if (!this.#isTooltip) this.querySelector<HTMLElement>('[autofocus]')?.focus({ preventScroll: true });
    await this.#presence.animationsEnded();
  }

  async #leave(): Promise<void> {
    this.setState('open', false);
    this.#presence.returnFocus();
    const turn = ++this.#leaves;
    await this.#presence.animationsEnded();
    if (this.#isEntered || turn !== this.#leaves) return;
    this.#stopFollowing();
    this.#presence.remove();
    this.#layout.invalidate();
  }

  async #place(): Promise<void> {
    const surface = this.#surface;
    const isUnanchored = !this.#target && !this.targetId;
    surface.classList.toggle('unanchored', isUnanchored);
    if (this.#target) {
      this.#follower ??= new AnchorFollower(
        toAnchor(this.#target),
        surface,
        () => this.#options(),
        (placed) => this.#onPlaced(placed),
      );
      return this.#follower.update();
    }
    surface.hidden = !isUnanchored;
    resetPosition(surface);
    surface.style.setProperty('--_offset', `${this.offset}px`);
    this.#onPlaced(isUnanchored ? this.placement : null);
  }

  #stopFollowing(): void {
    this.#follower?.stop();
    this.#follower = undefined;
  }

  #options(): PositionOptions {
    return {
      placement: this.placement,
      offset: this.offset,
      fallbacks: this.fallbackPlacements as SidePlacement[] | null,
      boundary: this.#boundary,
      matchWidth: this.matchWidth,
      arrow: this.arrow ? this.node('.arrow') : null,
    };
  }

  #onPlaced(chosen: Placement | null): void {
    // A target that is disabled or gone sends no more pointer or focus events, so nothing else would close it.
    const element = this.#targetElement;
    const isLost = element ? !element.isConnected || element.matches(':disabled') : !chosen && !!this.#currentPlacement;
    if (this.#isTooltip && isLost) this.open = false;

    if (!chosen || chosen === this.#currentPlacement) return;
    this.#currentPlacement = this.#surface.dataset.placement = chosen;
    for (const name of PLACEMENTS) this.setState(name, chosen === name || chosen.startsWith(`${name}-`));
    this.emit('placement-change', { placement: chosen });
  }

  #onResize(): void {
    const isShowing = this.#presence.isShowing;
    const sized = [this.#surface, this.#targetElement, this.#boundary].filter(isElement);
    this.#layout.watch(isShowing ? sized : []);
    if (isShowing) void this.#follower?.update();
  }
}

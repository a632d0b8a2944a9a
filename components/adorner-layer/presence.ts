import { encloses, focusedElement } from '../foundation/tree.js';

/** Brings a popover into the top layer and out again, around its enter and leave animations. */
export class Presence {
  readonly #surface: HTMLElement;
  #focusBefore: HTMLElement | null = null;

  constructor(surface: HTMLElement) {
    this.#surface = surface;
  }

  /** True from the start of the enter animation to the end of the leave animation. */
  get isShowing(): boolean {
    return this.#surface.matches(':popover-open');
  }

  /** Tab leads from `opener` into the surface, wherever that is in the page. */
  enter(opener: Element | null): void {
    // Not from a field, where Firefox would skip the surface altogether.
    const source = opener?.matches(':is(button, a[href], [role=button]):not(svg, svg *)')
      ? (opener as HTMLElement)
      : undefined;
    this.#focusBefore = source ?? (focusedElement(this.#surface) as HTMLElement | null);
    this.#surface.hidden = false;
    if (!this.isShowing) this.#surface.showPopover({ source });
    // Gives the surface its closed style first, for a transition to start from.
    this.#surface.getBoundingClientRect();
  }

  /** Focus that is inside goes back to where it came from. */
  returnFocus(): void {
    if (encloses(this.#surface, focusedElement(this.#surface))) this.#focusBefore?.focus({ preventScroll: true });
    this.#focusBefore = null;
  }

  remove(): void {
    if (this.isShowing) this.#surface.hidePopover();
  }

  /** Resolves when the animations now running have ended or been cut short. */
  async animationsEnded(): Promise<void> {
    const finite = this.#surface
      .getAnimations()
      .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(finite.map(({ finished }) => finished));
  }
}

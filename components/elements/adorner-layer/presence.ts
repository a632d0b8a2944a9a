import { hidePopover } from '../../overlay/hide-popover.js';
import { swallowPress } from '../../input/swallow-press.js';
import { encloses, focusedElement, windowOf } from '../../dom/tree.js';
import type { ModalShell } from './modal-shell.js';

/** How an adorner is in the page. */
export interface Manner {
  readonly isInline: boolean;
  readonly isModal: boolean;
  readonly hasBackdrop: boolean;
}

/** Brings a surface and its backdrop into the page and out again, around their enter and leave animations. */
export class Presence {
  /** Set from the start of the enter animation to the end of the leave animation. */
  manner: Manner | undefined;
  isReturningFocus = false;
  readonly surface: HTMLElement;
  readonly #backdrop: HTMLElement;
  readonly #shell: ModalShell;
  #focusBefore: HTMLElement | null = null;
  #isLeaving = false;

  constructor(surface: HTMLElement, backdrop: HTMLElement, shell: ModalShell) {
    this.surface = surface;
    this.#backdrop = backdrop;
    this.#shell = shell;
    // A press on the dimmed page leaves the focus where it is.
    backdrop.addEventListener('mousedown', (event) => event.preventDefault());
    // One that closes it may outlast the backdrop, and must not go on to the page.
    backdrop.addEventListener('pointerdown', () => this.#isLeaving && swallowPress(windowOf(backdrop)));
    backdrop.addEventListener('touchend', (event) => this.#isLeaving && event.cancelable && event.preventDefault());
  }

  isIn(manner: Manner): boolean {
    return JSON.stringify(manner) === JSON.stringify(this.manner);
  }

  /** Tab leads from `opener` into the surface, wherever that is in the page. */
  enter(manner: Manner, opener: Element | null): void {
    const surface = this.surface;
    this.#isLeaving = false;
    // Not from a field, where Firefox would skip the surface altogether.
    const source = opener?.matches(':is(button, a[href], [role=button]):not(svg, svg *)')
      ? (opener as HTMLElement)
      : undefined;
    this.#focusBefore ??= source ?? (focusedElement(surface) as HTMLElement | null);
    // A dialog that opens again goes on top, so what is in it must too.
    if (!this.isIn(manner) || manner.isModal) this.remove();
    this.manner = manner;
    surface.hidden = false;
    surface.popover = manner.isInline ? null : 'manual';
    surface.classList.toggle('inline', manner.isInline);
    if (manner.isModal) this.#shell.open(this.#backdrop, surface);
    if (manner.hasBackdrop) this.#backdrop.togglePopover(true);
    if (!manner.isInline && !surface.matches(':popover-open'))
      surface.showPopover({ source: manner.isModal ? undefined : source });
  }

  /** A modal adorner always takes the focus. */
  takeFocus(wanted: HTMLElement | null): void {
    wanted?.focus({ preventScroll: true });
    if (this.manner?.isModal && !this.#hasFocus()) this.#shell.focusFirst();
  }

  /** Focus that is inside goes back to where it came from. */
  returnFocus(): void {
    const shouldReturn = this.manner?.isModal || this.#hasFocus();
    this.#isLeaving = this.isReturningFocus = true;
    this.#shell.close();
    if (shouldReturn) this.#focusBefore?.focus({ preventScroll: true });
    this.isReturningFocus = false;
    this.#focusBefore = null;
  }

  remove(): void {
    if (!this.manner) return;
    this.manner = undefined;
    [this.surface, this.#backdrop].forEach(hidePopover);
    this.surface.popover = 'manual';
    this.surface.classList.remove('inline');
    this.#shell.close();
    this.#shell.empty(this.#backdrop, this.surface);
  }

  /** Resolves when the animations now running have ended or been cut short. */
  async animationsEnded(): Promise<void> {
    // After all that open together have changed their state, so that they share one style pass.
    await undefined;
    const finite = this.surface
      .getAnimations()
      .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(finite.map(({ finished }) => finished));
  }

  #hasFocus(): boolean {
    return encloses(this.surface, focusedElement(this.surface));
  }
}

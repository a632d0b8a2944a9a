import type { ReactiveElement } from 'lit';
import { tryFocus } from '../../a11y/move-focus.js';
import { hasLayout } from '../../dom/has-layout.js';
import { div } from '../../dom/make.js';
import { saveScrollPositions } from '../../dom/scroll-keeper.js';
import { scrolledWithin } from '../../dom/scrolled-within.js';
import { SurfaceFocus } from '../../overlay/surface-focus.js';
import { hidePopover } from '../../overlay/hide-popover.js';
import { suppressClick } from '../../input/suppress-click.js';
import { encloses, focusedElement, windowOf } from '../../dom/tree.js';
import { ModalShell } from './modal-shell.js';

/** The way in which an adorner is shown. */
export interface DisplayMode {
  readonly isInline: boolean;
  readonly isModal: boolean;
  readonly hasBackdrop: boolean;
}

/** Shows and hides a surface and its backdrop, before the enter animation and after the leave animation. */
export class Presence {
  /** The mode is set from the start of the enter animation to the end of the leave animation. */
  mode: DisplayMode | undefined;
  isReturningFocus = false;
  readonly surface: HTMLElement;
  backdrop: HTMLElement | undefined;
  shell: ModalShell | undefined;
  readonly #focus: SurfaceFocus;
  #isLeaving = false;
  #heldOnRemoval: Element | undefined;

  constructor(surface: HTMLElement) {
    this.surface = surface;
    this.#focus = new SurfaceFocus(surface);
  }

  /** Makes the backdrop, unless there is one. */
  addBackdrop(): void {
    if (this.backdrop) return;
    const backdrop = (this.backdrop = div({ class: 'backdrop', popover: 'manual' }, div({ part: 'backdrop' })));
    this.surface.before(backdrop);
    // A press on the dimmed page leaves the focus where it is.
    backdrop.addEventListener('mousedown', (event) => event.preventDefault());
    // A press that closes the adorner can last longer than the backdrop, and must not reach the page.
    backdrop.addEventListener('pointerdown', () => this.#isLeaving && suppressClick(windowOf(backdrop)));
    backdrop.addEventListener('touchend', (event) => this.#isLeaving && event.cancelable && event.preventDefault());
  }

  /** Makes the modal dialog, unless there is one. Add the backdrop first. */
  addShell(host: ReactiveElement): ModalShell {
    return (this.shell ??= new ModalShell(host, this.surface));
  }

  isInMode(mode: DisplayMode): boolean {
    return JSON.stringify(mode) === JSON.stringify(this.mode) && mode.isModal === !!this.shell?.isOpen;
  }

  /** Returns a function that restores the scroll positions and the focus, which a change of mode would lose. */
  saveState(): () => boolean {
    const held = this.#heldOnRemoval ?? this.#focus.held;
    this.#heldOnRemoval = undefined;
    const restoreScrolling = saveScrollPositions(scrolledWithin(this.mode ? [this.surface] : []));
    return () => (restoreScrolling(), tryFocus(held));
  }

  /** WebKit gives the focus back when a removed dialog is closed, so a host that is only moved must note it first. */
  noteRemoval(): void {
    this.#heldOnRemoval ??= this.#focus.held;
  }

  /** Shows the surface. Tab then leads from `opener` into the surface, wherever that is in the document. */
  enter(mode: DisplayMode, opener: Element | null): void {
    const surface = this.surface;
    this.#isLeaving = surface.inert = false;
    // Only a button or a link is used as the source. From a field, Firefox would skip the surface when Tab is pressed.
    const source = opener?.matches(':is(button, a[href], [role=button]):not(svg, svg *)')
      ? (opener as HTMLElement)
      : undefined;
    this.#focus.remember(source ?? focusedElement(surface));
    // A dialog that opens again moves to the top of the top layer, so its content must be shown again too.
    if (this.mode && (!this.isInMode(mode) || mode.isModal)) this.remove();
    this.mode = mode;
    surface.hidden = false;
    surface.popover = mode.isInline ? null : 'manual';
    surface.classList.toggle('inline', mode.isInline);
    if (mode.isModal) this.shell!.open(this.backdrop!, surface);
    if (mode.hasBackdrop) this.backdrop!.togglePopover?.(true);
    if (!mode.isInline && !surface.matches(':popover-open'))
      surface.showPopover?.({ source: mode.isModal ? undefined : source });
  }

  /** Focuses the first of `wanted` that can be. A modal adorner takes the focus even if none can. */
  takeFocus(wanted: Iterable<Element>): void {
    const { surface } = this;
    if ([...wanted].some(tryFocus) || !this.mode?.isModal || encloses(surface, focusedElement(surface))) return;
    this.shell!.focusFirst();
  }

  /** If the focus is inside the surface, moves it back to where it was before the adorner opened, or else to `target`. */
  returnFocus(target: Element | null): void {
    const { surface } = this;
    const shouldReturn =
      this.#focus.held || (this.mode?.isModal && focusedElement(surface) === surface.ownerDocument.body);
    this.#isLeaving = this.isReturningFocus = true;
    this.shell?.close();
    // The focus must not enter a surface that is about to go.
    surface.inert = true;
    if (shouldReturn) this.#focus.giveBack(target);
    this.#focus.forget();
    this.#heldOnRemoval = undefined;
    this.isReturningFocus = false;
  }

  remove(): void {
    if (!this.mode) return;
    this.mode = undefined;
    hidePopover(this.surface);
    if (this.backdrop) hidePopover(this.backdrop);
    this.surface.popover = 'manual';
    this.surface.classList.remove('inline');
    this.shell?.close();
    this.shell?.empty(this.backdrop!, this.surface);
  }

  /** Resolves when the animations that are running now have ended or been interrupted. */
  async animationsEnded(): Promise<void> {
    // This waits until all adorners that open together have changed their state, so that they share one style pass.
    await undefined;
    if (!hasLayout || !this.surface.isConnected) return;
    const finite = this.surface
      .getAnimations()
      .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(finite.map(({ finished }) => finished));
  }
}

import { type Size, borderBoxOf } from '../../dom/measure.js';
import { toLayoutPixels } from '../../util/numbers.js';
import { finishSizeTransitions } from '../../dom/transitions.js';
import type { Offer } from './offer.js';

export const toCss = (size: number): string => toLayoutPixels(Math.max(0, size), Math.ceil);

/** Sizes and places a child through its slot, so that the child's own `style` is not changed. */
export class ChildSlot {
  readonly #child: Element;
  readonly #slot: HTMLElement;
  #wasForced: boolean;

  constructor(child: Element, slot: HTMLElement) {
    this.#child = child;
    this.#slot = slot;
    this.#wasForced = /wide|high/.test(slot.className);
  }

  /** Writes to the DOM. Leaves the layout of this child to the browser. */
  free(): void {
    this.#slot.className = 'free';
  }

  /** Writes to the DOM. Without a `height`, the child keeps its natural height. */
  offer({ width, stretch }: Omit<Offer, 'height'>, height?: number): void {
    this.#slot.className = `${stretch ? 'wide' : ''} ${height === undefined ? '' : 'high'}`;
    this.#wasForced ||= stretch || height !== undefined;
    Object.assign(this.#slot.style, {
      width: stretch ? toCss(width) : '',
      minWidth: stretch ? '' : 'min-content',
      maxWidth: stretch || width === Infinity ? '' : toCss(width),
      height: height === undefined ? '' : toCss(height),
    });
  }

  /** Writes to the DOM. */
  moveTo(x: number, y: number): void {
    Object.assign(this.#slot.style, { insetInlineStart: `${x}px`, top: `${y}px` });
  }

  finishTransitions(): void {
    if (this.#wasForced) finishSizeTransitions(() => this.#child.getAnimations());
  }

  read(): Size {
    this.finishTransitions();
    return borderBoxOf(this.#child);
  }
}

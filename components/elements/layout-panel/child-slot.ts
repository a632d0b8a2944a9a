import { type Size, borderBoxOf } from '../../dom/measure.js';
import { toLayoutPixels } from '../../util/numbers.js';
import { finishResizing } from '../../dom/transitions.js';
import type { Offer } from './offer.js';

export const toCss = (size: number): string => toLayoutPixels(Math.max(0, size), Math.ceil);

/** Sizes and places a child by way of its slot, which leaves the child's own `style` alone. */
export class ChildSlot {
  readonly #child: Element;
  readonly #slot: HTMLElement;
  #wasForced: boolean;

  constructor(child: Element, slot: HTMLElement) {
    this.#child = child;
    this.#slot = slot;
    this.#wasForced = /wide|high/.test(slot.className);
  }

  /** Writes. For a child that the panel does not lay out. */
  free(): void {
    this.#slot.className = 'free';
  }

  /** Writes. Without a `height`, the child takes its own. */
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

  /** Writes. */
  moveTo(x: number, y: number): void {
    Object.assign(this.#slot.style, { insetInlineStart: `${x}px`, top: `${y}px` });
  }

  rest(): void {
    if (this.#wasForced) finishResizing(() => this.#child.getAnimations());
  }

  read(): Size {
    this.rest();
    return borderBoxOf(this.#child);
  }
}

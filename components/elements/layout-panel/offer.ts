import type { Size } from '../../dom/measure.js';

/** The space that a node is measured in. */
export interface Offer extends Size {
  /** Whether the node must take the full width. */
  readonly stretch: boolean;
}

/** A length that means "no limit", and that every browser can still lay out. */
export const HUGE_LENGTH = 1_000_000;

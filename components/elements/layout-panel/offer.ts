import type { Size } from '../../dom/measure.js';

/** The room that something is measured in. */
export interface Offer extends Size {
  /** It must take all of the width. */
  readonly stretch: boolean;
}

/** Stands for no limit, and is within what every engine can lay out. */
export const VAST = 1_000_000;

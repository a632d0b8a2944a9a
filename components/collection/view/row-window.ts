import type { ItemList } from '../items/item-list.js';
import type { Align } from './goal.js';

export interface Update {
  /** A scroll is under way. */
  readonly isScrolling: boolean;
  /** Nothing but the scroll position is known to have changed. */
  readonly isScrollOnly: boolean;
  readonly follows: boolean;
}

/** Decides which rows are rendered, and where. */
export interface RowWindow {
  readonly visibleIndexes: number[];
  /** How far a Page key goes. */
  readonly linesInPage: number;
  /** The rows pass too fast to be read. Reset it when the scrolling has ended. */
  isSkimming: boolean;
  /** The elements whose size matters. */
  readonly watched: Element[];
  /** Keeps what is being read in its place. Call it before the rows learn of the new items. */
  setItems(items: ItemList): void;
  update(update: Update): void;
  /** Holds a row in place until the next scroll, or until the returned function is called while the list shows. */
  aimAt(index: number, align: Align): () => void;
  /** The row so many lines further on, or lanes across. */
  step(index: number, along: number, across: number): number;
  /** The user has turned the wheel towards the start. */
  pauseFollowing?(): void;
  /** Lets go of all that is outside the list, until the next update. */
  forgetView?(): void;
}

import { clamp } from '../../util/numbers.js';
import type { ItemList } from '../items/item-list.js';
import type { Rows } from '../rows/rows.js';
import type { RowWindow } from './row-window.js';

const ROW_COUNT = 50;

/** Renders a fixed number of rows, for unit tests in a DOM that has no layout. */
export class FixedWindow implements RowWindow {
  readonly linesInPage = 10;
  isScrollingFast = false;
  readonly watched = [];
  readonly #rows: Rows;
  #count = 0;
  #first = 0;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  get visibleIndexes(): number[] {
    return Array.from({ length: Math.min(this.#count, ROW_COUNT) }, (_, index) => this.#first + index);
  }

  setItems({ count }: ItemList): void {
    this.#count = count;
    this.#first = clamp(0, this.#first, count - ROW_COUNT);
  }

  update(): void {
    this.#rows.show(this.#first, this.#first + this.visibleIndexes.length - 1);
  }

  scrollAndHold(index: number): () => void {
    this.#first = clamp(index - ROW_COUNT + 1, this.#first, index);
    return () => {};
  }

  step(index: number, along: number): number {
    return clamp(0, index + along, this.#count - 1);
  }
}

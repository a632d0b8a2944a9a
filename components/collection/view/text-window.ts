import { clamp } from '../../util/numbers.js';
import { warn } from '../../util/report.js';
import type { ItemList } from '../items/item-list.js';
import type { Rows } from '../rows/rows.js';
import type { Align } from './scroll-target.js';
import type { RowWindow } from './row-window.js';

const MAX_TEXT_ROWS = 10_000;

/** Renders every row, for the layouts that are part of the surrounding text. */
export class TextWindow implements RowWindow {
  readonly linesInPage = 10;
  isScrollingFast = false;
  readonly watched = [];
  readonly #host: Element;
  readonly #rows: Rows;
  #count = 0;
  #target: { index: number; align: Align } | undefined;
  #wasTooLong = false;

  constructor(host: Element, rows: Rows) {
    this.#host = host;
    this.#rows = rows;
  }

  get visibleIndexes(): number[] {
    return Array.from({ length: this.#count }, (_, index) => index);
  }

  setItems({ count }: ItemList): void {
    const isTooLong = count > MAX_TEXT_ROWS;
    if (isTooLong && !this.#wasTooLong)
      warn(this.#host, `shows only the first 10,000 of ${count} items: the layouts inline and flow render every row.`);
    this.#wasTooLong = isTooLong;
    this.#count = Math.min(count, MAX_TEXT_ROWS);
  }

  update(): void {
    this.#rows.show(0, this.#count - 1);
    if (!this.#target) return;
    const { index, align } = this.#target;
    this.#rows.at(index)?.element.scrollIntoView?.({ block: align, inline: 'nearest', behavior: 'instant' });
  }

  scrollAndHold(index: number, align: Align): () => void {
    this.#target = { index, align };
    return () => (this.#target = undefined);
  }

  step(index: number, along: number): number {
    return clamp(0, index + along, this.#count - 1);
  }
}

import { FlowLayout } from '@lit-labs/virtualizer/layouts/flow.js';
import { type Mark, OVERHANG, type Placing } from './row-layout.js';

/** Rows are renewed only when this little of it is left, so most frames of a scroll change nothing. */
const LEAST_OVERHANG = 240;
/** Over this many rows, sizes are added up instead of estimated. */
const EXACT_ROWS = 500;
const NO_MARGINS = { width: 0, marginTop: 0, marginRight: 0, marginBottom: 0, marginLeft: 0 };

/**
 * The virtualizer's flow layout, told which line to hold still instead of choosing one by its index. Its methods are
 * those of a `RowLayout` with one row to a line.
 */
export class LineLayout extends FlowLayout {
  /** The last placing, while the sizes that it rests on still hold. */
  #placed: { placing: Placing; viewSize: number } | undefined;

  constructor(estimate: number) {
    super(() => {});
    this.direction = 'vertical';
    this._overhang = OVERHANG;
    this._itemSize = { width: 0, height: estimate };
  }

  get count(): number {
    return this.items.length;
  }

  get total(): number {
    return this.count * this.average;
  }

  get average(): number {
    return this._getAverageSize();
  }

  reset(count: number): void {
    this._itemSize.height = this.average;
    this._metricsCache.clear();
    this._clearItems();
    this.#placed = undefined;
    // The layout reads only the length.
    this.items = { length: count } as unknown[];
  }

  /** Returns whether the size is news. */
  measure(index: number, size: number): boolean {
    // Rows of no size would all fit in the view at once.
    const height = Math.max(1, size);
    if (this._metricsCache.getChildSize(index) === height) return false;
    this.#placed = undefined;
    this.updateItemSizes({ [index]: { ...NO_MARGINS, height } });
    return true;
  }

  sizeOf(index: number): number {
    return this._metricsCache.getChildSize(index) ?? this.average;
  }

  sizeBetween(from: number, to: number): number {
    if (to < from) return -this.sizeBetween(to, from);
    if (to - from >= EXACT_ROWS) return (to - from) * this.average;
    let size = 0;
    for (let index = from; index < to; index++) size += this.sizeOf(index);
    return size;
  }

  override _getSize(index: number): number {
    return this.sizeOf(index);
  }

  /** Not needed, and nor is the next: `place` returns the outcome, so nothing listens for it. */
  protected override _updateVisibleIndices(): void {}
  protected override _sendStateChangedMessage(): void {
    this._scrollError = 0;
  }

  markOn(index: number, offset: number): Mark {
    return { index, offset, scroll: this.sizeBetween(0, index) - offset };
  }

  markAt(scroll: number): Mark {
    const estimate = Math.min(Math.floor(scroll / this.average), this.count - 1);
    const index = estimate < EXACT_ROWS ? 0 : estimate;
    return { index, offset: index * this.average - scroll, scroll };
  }

  /** The same view, told by a row that is in it, or else by the nearest. */
  #within({ index, offset, scroll }: Mark, viewSize: number): Mark {
    while (index < this.count - 1 && offset + this.sizeOf(index) <= 0) offset += this.sizeOf(index++);
    while (index > 0 && offset >= viewSize) offset -= this.sizeOf(--index);
    return { index, offset, scroll };
  }

  place(given: Mark, viewSize: number): Placing {
    const mark = this.#within(given, viewSize);
    const placing = this.#reuse(mark, viewSize) ?? this.#fill(mark, viewSize);
    this.#placed = { placing, viewSize };
    return placing;
  }

  #reuse(mark: Mark, viewSize: number): Placing | undefined {
    if (this.#placed?.viewSize !== viewSize) return undefined;
    const { first, last } = this.#placed.placing;
    const position = this._getPhysicalItem(mark.index)?.pos;
    if (position === undefined || Math.abs(mark.scroll + mark.offset - position) > 0.01) return undefined;
    const isCovered =
      (first === 0 || this._physicalMin <= mark.scroll - LEAST_OVERHANG) &&
      (last === this.count - 1 || this._physicalMax >= mark.scroll + viewSize + LEAST_OVERHANG);
    return isCovered ? { first, last, firstOffset: this._physicalMin - mark.scroll, mark } : undefined;
  }

  #fill({ index, offset, scroll }: Mark, viewSize: number): Placing {
    const size = this.sizeOf(index);
    let position = scroll + offset;
    if (position < 0 || position > this.total - size) position = Math.min(index * this.average, this.total - size);
    if (index === this.count - 1) position = this.total - size;
    if (index === 0) position = 0;

    // A list that is out of view still renders its nearer end.
    const nearOffset = offset >= viewSize ? 0 : offset <= -size ? viewSize - size : offset;
    this.viewportSize = { width: 0, height: Math.max(1, viewSize) };
    const placedAt = (row: number): number => this._getPhysicalItem(row)!.pos;
    // A reflow corrects the position for one end of the list only, and the other may need it too.
    for (let round = 0; round < 3; round++) {
      this.viewportScroll = { left: 0, top: position - nearOffset };
      this._anchorIdx = index;
      this._anchorPos = position;
      this.reflowIfNeeded(true);
      if (Math.abs(placedAt(index) - position) < 0.01) break;
      position = placedAt(index);
    }

    const firstOffset = offset + placedAt(this._first) - placedAt(index);
    return {
      first: this._first,
      last: this._last,
      firstOffset,
      mark: { index, offset, scroll: placedAt(index) - offset },
    };
  }
}

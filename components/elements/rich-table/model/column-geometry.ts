import { floorIndex } from '../../../util/floor-index.js';
import { clamp } from '../../../util/numbers.js';
import type { Pinned } from '../../table-column/protocol.js';

/** Pinned columns may cover this part of the view. Any more of them scroll, so that the others can be seen. */
const MAX_PINNED = 0.7;

/** Where the shown columns are. Distances are from the start of a row, in the direction of the text. */
export class ColumnGeometry {
  readonly widths: readonly number[];
  /** The start of each column, and then the end of the last. */
  readonly starts: number[] = [0];
  readonly room: number;
  /** The columns from `firstLoose` up to, but not including, `endLoose` scroll. */
  readonly firstLoose: number;
  readonly endLoose: number;

  /** `pins` has those at the start first, and those at the end last. */
  constructor(widths: readonly number[], pins: readonly (Pinned | undefined)[], room: number) {
    this.widths = widths;
    this.room = room;
    for (const width of widths) this.starts.push(this.starts.at(-1)! + width);
    let [first, end, left] = [0, widths.length, this.total <= room ? Infinity : room * MAX_PINNED];
    while (pins[first] === 'start' && widths[first]! <= left) left -= widths[first++]!;
    while (pins[end - 1] === 'end' && widths[end - 1]! <= left) left -= widths[--end]!;
    [this.firstLoose, this.endLoose] = [first, end];
  }

  get total(): number {
    return this.starts.at(-1)!;
  }

  /** The side at which a column stays, and its distance from that side. */
  pinOf(index: number): { side: Pinned; offset: number } | undefined {
    if (index < this.firstLoose) return { side: 'start', offset: this.starts[index]! };
    return index >= this.endLoose ? { side: 'end', offset: this.total - this.starts[index + 1]! } : undefined;
  }

  /** The first and the last column that scroll and are within `margin` of being seen. */
  looseInView(scroll: number, margin: number): [first: number, last: number] {
    const [from, to] = this.#looseView(scroll);
    const within = (x: number): number => clamp(this.firstLoose, floorIndex(this.starts, x), this.endLoose - 1);
    return this.firstLoose < this.endLoose ? [within(from - margin), within(to + margin - 1)] : [0, -1];
  }

  /** The nearest scroll position at which a column is clear of the pinned ones. A wide column shows its start. */
  scrollToShow(index: number, scroll: number): number {
    if (this.pinOf(index)) return scroll;
    const [from, to] = this.#looseView(scroll);
    return scroll + Math.min(this.starts[index]! - from, Math.max(0, this.starts[index + 1]! - to));
  }

  /** The column that shows at a distance from the start of the view, or else the nearest one. */
  indexAt(x: number, scroll: number): number {
    const [from, to] = this.#looseView(scroll);
    const atEnd = x + Math.max(0, this.total - this.room);
    const position =
      x + scroll < from && this.firstLoose > 0 ? x : x + scroll >= to && this.#endWidth ? atEnd : x + scroll;
    return clamp(0, floorIndex(this.starts, position), this.widths.length - 1);
  }

  /**
   * The margins that hold the place of the columns which a row leaves out. A pinned cell gets none, because a sticky box
   * cannot move into its own margin.
   */
  marginsFor(indexes: readonly number[]): { start: number; end: number }[] {
    const gapBefore = (at: number): number => this.starts[indexes[at]!]! - this.starts[(indexes[at - 1] ?? -1) + 1]!;
    const isPinned = (at: number): boolean => at < indexes.length && !!this.pinOf(indexes[at]!);
    return indexes.map((_, at) => ({
      start: isPinned(at) ? 0 : gapBefore(at),
      end: isPinned(at + 1) ? gapBefore(at + 1) : 0,
    }));
  }

  get #endWidth(): number {
    return this.total - this.starts[this.endLoose]!;
  }

  #looseView(scroll: number): [from: number, to: number] {
    return [scroll + this.starts[this.firstLoose]!, scroll + this.room - this.#endWidth];
  }
}

import { clamp } from '../../util/numbers.js';
import { LineLayout } from './line-layout.js';
import { Lines } from './lines.js';
import type { Mark, Measured, Placement, RowLayout, Shape } from './row-layout.js';

/** Positions rows in lines, each as long as its longest row. A list or a table has one lane, and a grid has more. */
export class ListLayout implements RowLayout {
  shape: Shape = { count: 0, lanes: 1 };
  readonly #layout: LineLayout;
  #lines = new Lines(this.shape);
  /** The size of the first heading, which comes before all lines. */
  #lead = 0;

  constructor(estimate: number) {
    this.#layout = new LineLayout(estimate);
  }

  get total(): number {
    return this.shape.count && this.#lead + this.#layout.total;
  }

  reset(shape: Shape): void {
    this.shape = shape;
    this.#lines = new Lines(shape);
    this.#layout.reset(this.#lines.count);
  }

  measure(rows: readonly Measured[], lead = this.#lead): boolean {
    let hasChanged = lead !== this.#lead;
    let longest = 0;
    this.#lead = lead;
    for (const { index, size, after } of rows) {
      const line = this.#lines.lineOf(index);
      longest = Math.max(longest, size);
      if (index < this.#lines.lastOf(line)) continue;
      if (this.#layout.measure(line, longest + (line < this.#lines.count - 1 ? after : 0))) hasChanged = true;
      longest = 0;
    }
    return hasChanged;
  }

  sizeOf(index: number): number {
    return this.#layout.sizeOf(this.#lines.lineOf(index));
  }

  sizeBetween(from: number, to: number): number {
    return this.#layout.sizeBetween(this.#lines.lineOf(from), this.#lines.lineOf(to));
  }

  sizeToEnd(): number {
    return this.sizeOf(this.shape.count - 1);
  }

  markOn(index: number, offset: number): Mark {
    return { index, offset, scroll: this.#lead + this.sizeBetween(0, index) - offset };
  }

  markAt(scroll: number): Mark {
    return this.#toRows(this.#layout.markAt(scroll - this.#lead));
  }

  place({ index, offset, scroll }: Mark, viewSize: number): Placement {
    const line = this.#lines.lineOf(index);
    // At the very start, a first heading that has just been measured pushes the rows down.
    const lineOffset = line === 0 && scroll <= 0 ? this.#lead - scroll : offset;
    const placement = this.#layout.place({ index: line, offset: lineOffset, scroll: scroll - this.#lead }, viewSize);
    const mark = this.#toRows(placement.mark);
    return {
      first: this.#lines.firstOf(placement.first),
      last: this.#lines.lastOf(placement.last),
      firstOffset: placement.firstOffset,
      mark: placement.mark.index === line ? { ...mark, index } : mark,
    };
  }

  offsetsIn({ first, last, firstOffset }: Placement): number[] {
    const offsets: number[] = [];
    for (let index = first, line = this.#lines.lineOf(first), offset = firstOffset; index <= last; line++) {
      for (const end = this.#lines.lastOf(line); index <= end; index++) offsets.push(offset);
      offset += this.#layout.sizeOf(line);
    }
    return offsets;
  }

  step(index: number, along: number, across: number): number {
    const lines = this.#lines;
    const from = lines.lineOf(index);
    const to = clamp(0, from + along, lines.count - 1);
    const inSameLane = Math.min(lines.firstOf(to) + index - lines.firstOf(from), lines.lastOf(to));
    return clamp(0, inSameLane + across, this.shape.count - 1);
  }

  #toRows({ index, offset, scroll }: Mark): Mark {
    return { index: this.#lines.firstOf(index), offset, scroll: scroll + this.#lead };
  }
}

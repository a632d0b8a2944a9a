import { floorIndex } from '../../util/floor-index.js';
import type { Shape } from './row-layout.js';

/** Divides rows into lines with a given number of lanes. The line before a break may be shorter. */
export class Lines {
  readonly count: number = 0;
  readonly #lanes: number;
  readonly #rowCount: number;
  readonly #breaks: readonly number[];
  readonly #breakLines: number[] = [];

  constructor({ count, lanes, breaks = [0] }: Shape) {
    this.#lanes = lanes;
    this.#rowCount = count;
    this.#breaks = breaks;
    for (const [at, start] of breaks.entries()) {
      this.#breakLines.push(this.count);
      this.count += Math.ceil(((breaks[at + 1] ?? count) - start) / lanes);
    }
  }

  lineOf(index: number): number {
    const run = floorIndex(this.#breaks, index);
    return this.#breakLines[run]! + Math.floor((index - this.#breaks[run]!) / this.#lanes);
  }

  firstOf(line: number): number {
    const run = floorIndex(this.#breakLines, line);
    return this.#breaks[run]! + (line - this.#breakLines[run]!) * this.#lanes;
  }

  lastOf(line: number): number {
    return Math.min(this.firstOf(line + 1), this.#rowCount) - 1;
  }
}

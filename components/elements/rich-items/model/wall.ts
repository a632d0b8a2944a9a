export interface Brick {
  index: number;
  readonly lane: number;
  start: number;
  size: number;
  /** This is true if the brick's lane was chosen from estimated sizes. */
  readonly isTentative: boolean;
}

export const endOf = ({ start, size }: Brick): number => start + size;

/**
 * A continuous part of a masonry wall, which grows and shrinks at both ends. Its positions have an arbitrary origin.
 */
export class Wall {
  readonly bricks: Brick[] = [];
  /** Where each lane begins and ends. */
  readonly heads: number[];
  readonly tails: number[];
  first: number;

  /** The wall starts empty, with all lanes level, just before the row at `first`. */
  constructor(lanes: number, first: number) {
    this.heads = Array<number>(lanes).fill(0);
    this.tails = [...this.heads];
    this.first = first;
  }

  get last(): number {
    return this.first + this.bricks.length - 1;
  }

  get start(): number {
    return Math.min(...this.heads);
  }

  get end(): number {
    return Math.max(...this.tails);
  }

  at(index: number): Brick | undefined {
    return this.bricks[index - this.first];
  }

  /** Adds a brick to the shortest lane. If several are equally short, it takes the first. */
  append(size: number, isTentative: boolean): void {
    const shortest = Math.min(...this.tails);
    const lane = this.tails.findIndex((tail) => tail < shortest + 0.5);
    this.bricks.push({ index: this.last + 1, lane, start: this.tails[lane]!, size, isTentative });
    this.tails[lane]! += size;
  }

  /**
   * Adds a brick to the lane that begins last. It prefers the brick's earlier lane, if that begins within `leeway` of
   * it.
   */
  prepend(size: number, isTentative: boolean, pastLane: number | undefined, leeway: number): void {
    const latest = Math.max(...this.heads);
    const canReturn = pastLane !== undefined && this.heads[pastLane]! > latest - leeway;
    const lane = canReturn ? pastLane : this.heads.findLastIndex((head) => head > latest - 0.5);
    this.bricks.unshift({ index: --this.first, lane, start: (this.heads[lane]! -= size), size, isTentative });
  }

  dropFirst(): Brick {
    const brick = this.bricks.shift()!;
    this.first++;
    this.heads[brick.lane] = endOf(brick);
    return brick;
  }

  dropLast(): void {
    const { lane, start } = this.bricks.pop()!;
    this.tails[lane] = start;
  }

  /**
   * Gives the bricks new sizes. No brick changes its lane, and in each lane the brick that `hold` picks stays still.
   */
  restack(sizeOf: (index: number) => number, hold: (lane: Brick[]) => Brick): void {
    for (const lane of this.heads.keys()) {
      const bricks = this.bricks.filter((brick) => brick.lane === lane);
      if (bricks.length === 0) continue;
      const held = hold(bricks);
      for (const brick of bricks) brick.size = sizeOf(brick.index);
      let position = held.start - bricks.slice(0, bricks.indexOf(held)).reduce((total, { size }) => total + size, 0);
      this.heads[lane] = position;
      for (const brick of bricks) {
        brick.start = position;
        position += brick.size;
      }
      this.tails[lane] = position;
    }
  }

  shiftIndexes(shift: number): void {
    this.first += shift;
    for (const brick of this.bricks) brick.index += shift;
  }
}

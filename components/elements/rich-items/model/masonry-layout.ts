import { indexWithin } from './index-within.js';
import type { Mark, Measured, Placement, RowLayout, Shape } from '../../../collection/index.js';
import { type Brick, Wall, endOf } from './wall.js';

/**
 * A row within this many rows is reached by placing all the rows on the way. For a row further away, a new wall starts.
 */
const REACH = 200;

/**
 * Puts each row into the shortest lane. A row's true place depends on all the rows before it. To keep the cost in
 * proportion to the rows seen, the wall is built outwards from the view instead of from the first row.
 */
export class MasonryLayout implements RowLayout {
  shape: Shape = { count: 0, lanes: 1 };
  #wall = new Wall(1, 0);
  #sizes = new Map<number, number>();
  #sizeSum = 0;
  #estimate: number;
  readonly #overscan: number;
  #gap = 0;
  /** The lanes of the rows that were scrolled past, so that scrolling back shows the same picture. */
  readonly #pastLanes = new Map<number, number>();
  /** The distance from the start of the list to the start of the wall. */
  #before = 0;

  constructor(estimate: number, overscan: number) {
    this.#overscan = overscan;
    this.#estimate = estimate;
  }

  get total(): number {
    const { start, end, last, bricks } = this.#wall;
    if (bricks.length === 0) return this.shape.count * this.#pitch;
    return this.#before + end - start + (this.shape.count - 1 - last) * this.#pitch - this.#gap;
  }

  get #average(): number {
    return this.#sizeSum / this.#sizes.size || this.#estimate;
  }

  /** How much longer one more row makes the list. */
  get #pitch(): number {
    return this.#average / this.shape.lanes;
  }

  reset(shape: Shape, shift?: number): void {
    const wall = this.#wall;
    const keepsWall = shift !== undefined && shape.lanes === this.shape.lanes;
    this.#before += (shift ?? 0) * this.#pitch;
    this.shape = shape;
    if (!keepsWall || shift !== 0) {
      this.#estimate = this.#average;
      this.#sizes = new Map();
      this.#sizeSum = 0;
      this.#pastLanes.clear();
    }
    if (!keepsWall) return this.#restartAt(0);
    wall.shiftIndexes(shift);
    while (wall.first < 0) wall.dropFirst();
    while (wall.last >= shape.count) wall.dropLast();
    for (const { index, size } of wall.bricks) this.#note(index, size);
  }

  measure(rows: readonly Measured[]): boolean {
    this.#gap = rows[0]?.after ?? 0;
    // A row counts as at least one pixel, or all empty rows would fit in the view at once.
    return rows.filter(({ index, size, after }) => this.#note(index, Math.max(1, size + after))).length > 0;
  }

  readonly sizeOf = (index: number): number => this.#sizes.get(index) ?? this.#average;

  sizeBetween(from: number, to: number): number {
    return this.#positionOf(to) - this.#positionOf(from);
  }

  sizeToEnd(): number {
    const brick = this.#wall.at(this.shape.count - 1);
    return (brick ? this.#wall.end - brick.start : this.#average) - this.#gap;
  }

  markOn(index: number, offset: number): Mark {
    return { index, offset, scroll: this.sizeBetween(0, index) - offset };
  }

  markAt(scroll: number): Mark {
    const pitch = this.total / this.shape.count || 1;
    const index = indexWithin(Math.floor(scroll / pitch), this.shape.count);
    return { index, offset: index * pitch - scroll, scroll };
  }

  place(given: Mark, viewSize: number): Placement {
    // A wall that was built upwards has an uneven top, so the start of the list is always built again.
    const isAtStart = given.scroll <= 0;
    const { index, offset, scroll } = isAtStart ? { ...given, index: 0, offset: -given.scroll } : given;
    if (isAtStart) this.#restartAt(0);
    else this.#takeSizes(index, offset, viewSize);
    if (index < this.#wall.first - REACH || index > this.#wall.last + REACH)
      this.#restartAt(index <= REACH ? 0 : index);

    const wall = this.#wall;
    const viewStart = (): number => wall.at(index)!.start - offset;
    // A list that is out of view still renders its nearer end.
    const to = (): number => Math.max(viewStart(), wall.start) + viewSize + this.#overscan;
    const from = (): number => Math.min(viewStart(), wall.end - viewSize) - this.#overscan;
    if (index < wall.first) this.#growStart(() => index < wall.first);
    this.#growEnd(() => index > wall.last || Math.min(...wall.tails) < to());
    this.#growStart(() => Math.max(...wall.heads) > from());

    const [start, least, most] = [viewStart(), from(), to()];
    const isInView = (brick: Brick): boolean => endOf(brick) > start && brick.start < start + viewSize;
    const held = [wall.at(index)!, ...wall.bricks].find(isInView) ?? wall.at(index)!;
    const trueScroll = wall.first === 0 ? start - wall.start : scroll;
    // No row is dropped until all are measured, because the positions of the others depend on them.
    if (wall.bricks.every((brick) => this.#sizes.has(brick.index))) {
      while (wall.first < held.index && endOf(wall.bricks[0]!) < least)
        this.#pastLanes.set(wall.first, wall.dropFirst().lane);
      while (wall.last > held.index && wall.bricks.at(-1)!.start > most) wall.dropLast();
    }

    const { first, last } = wall;
    const firstOffset = wall.start - start;
    this.#before = first > 0 && trueScroll + firstOffset <= 0 ? first * this.#pitch : trueScroll + firstOffset;
    const mark = { index: held.index, offset: held.start - start, scroll: this.#before - firstOffset };
    return { first, last, firstOffset, mark };
  }

  offsetsIn({ firstOffset }: Placement): number[] {
    const { bricks, start } = this.#wall;
    return bricks.map((brick) => firstOffset + brick.start - start);
  }

  laneOf(index: number): number {
    return this.#wall.at(index)!.lane;
  }

  variablesOf(index: number): Record<string, number> {
    return { '--_lane': this.laneOf(index) + 1 };
  }

  step(index: number, along: number, across: number): number {
    const from = this.#wall.at(index);
    if (!from) return indexWithin(index + along * this.shape.lanes + across, this.shape.count);
    const lane = this.#wall.bricks.filter((brick) => brick.lane === from.lane + across);
    if (across === 0) return lane[indexWithin(lane.indexOf(from) + along, lane.length)]!.index;
    const beside = lane.find((brick) => endOf(brick) > from.start + from.size / 2) ?? lane.at(-1);
    return (beside ?? from).index;
  }

  /** Records a row's size, and returns whether it has changed. */
  #note(index: number, size: number): boolean {
    const known = this.#sizes.get(index);
    this.#sizes.set(index, size);
    this.#sizeSum += size - (known ?? 0);
    return known !== size;
  }

  #restartAt(index: number): void {
    this.#wall = new Wall(this.shape.lanes, index);
    this.#pastLanes.clear();
  }

  #positionOf(index: number): number {
    const wall = this.#wall;
    if (index < wall.first) return wall.start - (wall.first - index) * this.#pitch;
    return wall.at(index)?.start ?? Math.min(...wall.tails) + (index - wall.last - 1) * this.#pitch;
  }

  /** Removes the bricks that were placed by estimates, and resizes the others so that the rows in view stay still. */
  #takeSizes(index: number, offset: number, viewSize: number): void {
    const wall = this.#wall;
    while (wall.bricks.at(-1)?.isTentative) wall.dropLast();
    while (wall.bricks[0]?.isTentative) wall.dropFirst();
    const viewStart = this.#positionOf(index) - offset;
    wall.restack(
      this.sizeOf,
      (lane) =>
        lane.find((brick) => brick.index === index) ??
        lane.find(({ start }) => start > viewStart - 0.5 && start < viewStart + viewSize) ??
        lane.findLast(({ start }) => start < viewStart) ??
        lane[0]!,
    );
  }

  #growEnd(isShort: () => boolean): void {
    const wall = this.#wall;
    while (wall.last < this.shape.count - 1 && isShort())
      wall.append(this.sizeOf(wall.last + 1), this.#isEstimated(wall.bricks.at(-1)));
  }

  #growStart(isShort: () => boolean): void {
    const wall = this.#wall;
    while (wall.first > 0 && isShort()) {
      const index = wall.first - 1;
      wall.prepend(
        this.sizeOf(index),
        this.#isEstimated(wall.bricks[0]),
        this.#pastLanes.get(index),
        4 * this.#average,
      );
    }
  }

  /** Whether the position of a brick next to this one would depend on an estimate. */
  #isEstimated(brick: Brick | undefined): boolean {
    return !!brick && (brick.isTentative || !this.#sizes.has(brick.index));
  }
}

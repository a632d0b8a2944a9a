import type { Mark, Placement, RowLayout, Shape } from '../../../collection/index.js';
import { Boxes, type Packing, type Room } from './picture-boxes.js';
import { stepAcross, stepAlong } from './picture-steps.js';

export interface PictureReaders {
  /** Returns each item's length divided by its breadth. */
  shapes(shape: Shape): Float64Array;
  room(): Room;
}

const isSameRoom = (one: Room, other: Room): boolean =>
  (Object.keys(one) as (keyof Room)[]).every((name) => one[name] === other[name]);

/**
 * Positions rows whose shapes are known. All are placed in advance and none is measured, so a place depends only on
 * the items and the room.
 */
export class PictureLayout implements RowLayout {
  shape: Shape = { count: 0, lanes: 1 };
  readonly #packing: Packing;
  readonly #overscan: number;
  readonly #read: PictureReaders;
  #shapes: Float64Array = new Float64Array();
  /** Nothing is placed until the list is first shown. */
  #room: Room | undefined;
  #boxes = new Boxes(0);
  #end = 0;
  #longest = 0;
  #viewSize = 0;
  /** The length that the wall had before it brought a scrollbar, in the present update. */
  #lengthWithoutScrollbar = 0;
  #leastTotal = 0;

  constructor(packing: Packing, overscan: number, read: PictureReaders) {
    this.#packing = packing;
    this.#overscan = overscan;
    this.#read = read;
  }

  get total(): number {
    return this.#room ? Math.max(this.#end, this.#leastTotal) : this.shape.count;
  }

  reset(shape: Shape): void {
    const hasSameItems = shape.items === this.shape.items;
    this.shape = shape;
    if (hasSameItems) return;
    const [before, shapes] = [this.#shapes, this.#read.shapes(shape)];
    let same = 0;
    while (same < shapes.length && shapes[same] === before[same]) same++;
    this.#shapes = shapes;
    if (same < Math.max(shapes.length, before.length)) this.#pack(same);
  }

  fit(isRendered = false): boolean {
    const [before, room] = [this.#room, this.#read.room()];
    if (!isRendered) this.#lengthWithoutScrollbar = 0;
    if (before && isSameRoom(before, room)) return false;
    if (before && isRendered) {
      // A wall can need a scrollbar, and fit once that has made it smaller. It then stays long enough to keep it.
      if (room.breadth < before.breadth) this.#lengthWithoutScrollbar = this.#end;
      else if (this.#lengthWithoutScrollbar > this.total) {
        this.#leastTotal = this.#lengthWithoutScrollbar;
        return true;
      }
    }
    this.#room = room;
    this.#pack(0);
    return true;
  }

  measure(): boolean {
    return false;
  }

  sizeOf(index: number): number {
    return (this.#boxes.lengths[index] ?? 1) + (this.#room?.gap ?? 0);
  }

  sizeBetween(from: number, to: number): number {
    return this.#startOf(to) - this.#startOf(from);
  }

  sizeToEnd(): number {
    return this.total - this.#startOf(this.shape.count - 1);
  }

  markOn(index: number, offset: number): Mark {
    return { index, offset, scroll: this.#startOf(index) - offset };
  }

  markAt(scroll: number): Mark {
    const index = scroll > 0 ? this.#boxes.lastStartingBy(scroll) : 0;
    return { index, offset: this.#startOf(index) - scroll, scroll };
  }

  place(given: Mark, viewSize: number): Placement {
    const boxes = this.#boxes;
    const { index, offset, scroll } = this.markOn(given.index, given.offset);
    // A list that is out of view still renders its nearer end.
    const start = Math.max(0, Math.min(scroll, this.#end - viewSize));
    // The range moves in steps, so that most frames of a scroll change nothing.
    const step = this.#overscan / 2;
    const from = (Math.floor(start / step) - 1) * step;
    const last = boxes.lastStartingBy((Math.ceil((start + viewSize) / step) + 1) * step);
    let first = boxes.lastStartingBy(from);
    for (let other = first - 1; other >= 0 && boxes.starts[other]! + this.#longest > from; other--)
      if (boxes.endOf(other) > from) first = other;

    const isInView = scroll > 0 && offset < viewSize && offset + this.sizeOf(index) > 0;
    const mark = isInView ? { index, offset, scroll } : this.markAt(scroll);
    this.#viewSize = viewSize;
    return { first, last, firstOffset: this.#startOf(first) - scroll, mark };
  }

  offsetsIn({ first, last, firstOffset }: Placement): number[] {
    return Array.from({ length: last - first + 1 }, (_, at) => firstOffset + this.sizeBetween(first, first + at));
  }

  variablesOf(index: number): Record<string, number> {
    const { sides, breadths, lengths } = this.#boxes;
    const { breadth } = this.#room!;
    return {
      '--_side': sides[index]! / breadth,
      '--_breadth': breadths[index]! / breadth,
      '--_length': lengths[index]!,
    };
  }

  /** Lines differ too much for their number to tell how far a page is, so more than one stands for a whole view. */
  step(index: number, along: number, across: number): number {
    if (!this.#room) return index;
    const wall = { boxes: this.#boxes, room: this.#room, hasLines: this.#packing.hasLines };
    if (across) return stepAcross(wall, index, across);
    return stepAlong(wall, index, Math.sign(along), Math.abs(along) > 1 ? this.#viewSize : 0);
  }

  #startOf(index: number): number {
    return this.#boxes.starts[index] ?? index;
  }

  /** Places the pictures from this index on. */
  #pack(from: number): void {
    if (!this.#room) return;
    const count = this.#shapes.length;
    const boxes = (this.#boxes = new Boxes(count, this.#boxes, from));
    this.#packing.pack(this.#shapes, this.#room, boxes, from);
    let [end, longest] = [0, 0];
    for (let index = 0; index < count; index++) {
      end = Math.max(end, boxes.endOf(index));
      longest = Math.max(longest, boxes.lengths[index]!);
    }
    [this.#end, this.#longest, this.#leastTotal] = [end, longest, 0];
  }
}

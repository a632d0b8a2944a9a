// A length is along the scroll direction, and a breadth is across it. A shape is a length divided by a breadth.

/** The room that the pictures have, in pixels. */
export interface Room {
  readonly breadth: number;
  /** The number of a masonry wall's lanes. */
  readonly lanes: number;
  /** The length to aim for in justified lines. */
  readonly lineSize: number;
  /** The space between two pictures, along the list and across it. */
  readonly gap: number;
  readonly sideGap: number;
}

/** Where each picture is. No picture starts before the one that comes before it. */
export class Boxes {
  readonly starts: Float64Array;
  readonly lengths: Float64Array;
  /** The distances from the side at which a line begins. */
  readonly sides: Float64Array;
  readonly breadths: Float64Array;

  /** The first `kept` boxes are copied from `before`. */
  constructor(count: number, before?: Boxes, kept = 0) {
    const column = (old: Float64Array | undefined): Float64Array => {
      const values = new Float64Array(count);
      if (old) values.set(old.subarray(0, kept));
      return values;
    };
    this.starts = column(before?.starts);
    this.lengths = column(before?.lengths);
    this.sides = column(before?.sides);
    this.breadths = column(before?.breadths);
  }

  set(index: number, start: number, length: number, side: number, breadth: number): void {
    this.starts[index] = start;
    this.lengths[index] = length;
    this.sides[index] = side;
    this.breadths[index] = breadth;
  }

  endOf(index: number): number {
    return this.starts[index]! + this.lengths[index]!;
  }

  /** Returns the last picture that starts at this position or before it, or else the first. */
  lastStartingBy(position: number): number {
    let low = 0;
    for (let high = this.starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** One way to arrange pictures. */
export interface Packing {
  /** The pictures stand in lines, and not in lanes. */
  readonly hasLines: boolean;
  /** Fills in the boxes. Those before `from` are there already, from a time when the later shapes were others. */
  pack(shapes: Float64Array, room: Room, boxes: Boxes, from: number): void;
}

/** The library keeps several objects for each item, so it is given this many at a time. A line has far fewer. */
export const BLOCK = 4096;

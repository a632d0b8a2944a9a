import { FlexWrapLayout } from '@lit-labs/virtualizer/layouts/flexWrap.js';
import { BLOCK, type Packing, type Room } from './picture-boxes.js';

/**
 * The library's flex-wrap layout, of which only the breaking into lines is used. Its own reflow places just the first
 * few screens, guesses shapes at random and writes to the console.
 */
class LineBreaker extends FlexWrapLayout {
  readonly #room: Room;
  #shapes: Float64Array = new Float64Array();

  constructor(room: Room) {
    super(() => {});
    this.#room = room;
    // The library leaves a gap at each side.
    this.viewportSize = { width: room.breadth + 2 * room.sideGap, height: 0 };
  }

  layOut(shapes: Float64Array): ReturnType<FlexWrapLayout['_layOutChunk']> {
    this.#shapes = shapes;
    return this._layOutChunk(0, shapes.length - 1);
  }

  override _getNaturalItemDims(index: number): { width: number; height: number } {
    const { lineSize, sideGap } = this.#room;
    // With pictures of half a gap or less, the library could fill a line with gaps and give it a negative length.
    return { width: Math.max(lineSize / this.#shapes[index]!, 0.51 * sideGap), height: lineSize };
  }

  /** The settings `gap` and `itemSize` take whole numbers only. */
  protected override get _gap(): number {
    return this.#room.sideGap;
  }

  protected override get _idealSize(): number {
    return this.#room.lineSize;
  }

  protected override _triggerReflow(): void {}
}

/** Puts the pictures in lines, and scales each line so that it fills the breadth. */
export const justifiedLines: Packing = {
  hasLines: true,
  pack(shapes, room, boxes, from) {
    const breaker = new LineBreaker(room);
    // Where a line ends depends on the picture after it, so the line before the change is laid out again.
    let first = Math.max(0, from - 1);
    while (first > 0 && boxes.sides[first]! > 0) first--;
    let start = first > 0 ? boxes.starts[first]! : 0;

    while (first < shapes.length) {
      const { _rolumns: lines, _itemPositions: positions } = breaker.layOut(shapes.subarray(first, first + BLOCK));
      // The last line of a block may go on in the next.
      if (first + BLOCK < shapes.length) lines.pop();
      for (const { _startIdx, _endIdx, _size } of lines) {
        // The library would enlarge the last line until it is full, however few pictures it has.
        const length = first + _endIdx === shapes.length - 1 ? Math.min(_size, room.lineSize) : _size;
        for (let at = _startIdx, side = 0; at <= _endIdx; at++) {
          const breadth = (positions[at]!.width! * length) / _size;
          boxes.set(first + at, start, length, side, breadth);
          side += breadth + room.sideGap;
        }
        start += length + room.gap;
      }
      first += lines.at(-1)!._endIdx + 1;
    }
  },
};

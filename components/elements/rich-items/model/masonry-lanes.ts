import { MasonryLayout, type MasonryLayoutConfig } from '@lit-labs/virtualizer/layouts/masonry.js';
import { BLOCK, type Boxes, type Packing } from './picture-boxes.js';

/**
 * The library rounds a lane's breadth to whole pixels, so it works in units of one lane here. In its horizontal
 * direction, an item's aspect ratio is then exactly its length.
 */
const CONFIG: MasonryLayoutConfig = {
  direction: 'horizontal',
  itemSize: '1px',
  gap: '0',
  padding: '0',
  flex: false,
  getAspectRatio: (shape) => shape as number,
};

/** Sums of such numbers are exact, so a picture's lane does not depend on where a block begins. */
const toExact = (length: number): number => Math.round(length * 2 ** 20) / 2 ** 20;

/** The library's masonry layout, which lays out when it is asked to, and not in a later microtask. */
class LaneChooser extends MasonryLayout {
  readonly #gap: number;

  constructor(lanes: number, gap: number) {
    super(() => {}, CONFIG);
    this.#gap = gap;
    this.config = CONFIG;
    this.viewportSize = { width: 0, height: lanes };
  }

  layOut(shapes: number[]): void {
    this.items = shapes;
    this._updateLayout();
  }

  /** The setting `gap` takes whole numbers only. */
  protected override get _gap1(): number {
    return this.#gap;
  }

  protected override _triggerReflow(): void {}
}

/** Returns the last picture in each lane before the index `from`. */
function lastInLanes({ sides }: Boxes, from: number, lanes: number): number[] {
  const found = new Map<number, number>();
  for (let index = from - 1; index >= 0 && found.size < lanes; index--)
    if (!found.has(sides[index]!)) found.set(sides[index]!, index);
  return [...found.values()];
}

/** Puts each picture into the shortest of several equal lanes. */
export const masonryLanes: Packing = {
  hasLines: false,
  pack(shapes, { breadth, lanes, gap: gapSize, sideGap }, boxes, from) {
    const unit = Math.max(1, (breadth - sideGap * (lanes - 1)) / lanes);
    const gap = toExact(gapSize / unit);
    const chooser = new LaneChooser(lanes, gap);
    /** Where the next picture of each lane starts. */
    const tails = new Array<number>(lanes).fill(0);
    for (const index of lastInLanes(boxes, from, lanes))
      tails[Math.round(boxes.sides[index]! / (unit + sideGap))] = toExact(boxes.endOf(index) / unit) + gap;

    for (let first = from; first < shapes.length; first += BLOCK) {
      // The library starts with even lanes. One spacer in each makes them as uneven as the last block left them.
      const origin = Math.min(...tails) - gap - 1;
      const block = tails.map((tail) => tail - gap - origin);
      for (const shape of shapes.subarray(first, first + BLOCK)) block.push(toExact(shape));
      chooser.layOut(block);
      for (let at = lanes; at < block.length; at++) {
        const { left, top: lane } = chooser._getItemPosition(at);
        const [start, length] = [origin + left, block[at]!];
        boxes.set(first + at - lanes, start * unit, length * unit, lane * (unit + sideGap), unit);
        tails[lane] = start + length + gap;
      }
    }
  },
};

import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parseRatio, readRatios } from '../../components/elements/rich-items/model/aspect-ratios.js';
import { justifiedLines } from '../../components/elements/rich-items/model/justified-lines.js';
import { masonryLanes } from '../../components/elements/rich-items/model/masonry-lanes.js';
import { BLOCK, Boxes } from '../../components/elements/rich-items/model/picture-boxes.js';
import { PictureLayout } from '../../components/elements/rich-items/model/picture-layout.js';
import { expect, range } from '../model-support.js';

const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);
const rooms = fc.record({
  breadth: tenths(300, 1500),
  lanes: fc.integer({ min: 1, max: 6 }),
  lineSize: tenths(20, 400),
  gap: tenths(0, 30),
  sideGap: tenths(0, 30),
});
const shapeLists = fc.array(fc.constantFrom(1 / 20, 0.4, 2 / 3, 0.75, 1, 1.5, 3, 20), {
  minLength: 1,
  maxLength: 200,
  size: 'max',
});
const check = (property, numRuns = 100) => fc.assert(property, { seed: 19, numRuns });
const repeated = (shapes, count) => range(count, (index) => shapes[(index + (index >> 5)) % shapes.length]);

function packed(packing, shapes, room) {
  const boxes = new Boxes(shapes.length);
  packing.pack(Float64Array.from(shapes), room, boxes, 0);
  return boxes;
}

function layoutOf(packing, shapes, room) {
  const layout = new PictureLayout(packing, 600, { shapes: ({ items }) => Float64Array.from(items), room: () => room });
  layout.reset({ count: shapes.length, lanes: 1, items: shapes });
  layout.fit();
  return layout;
}

/** Chai is too slow for some thousands of comparisons in each run. */
function near(actual, expected, what) {
  if (!(Math.abs(actual - expected) < 0.05)) throw new Error(`${what} is ${actual}, and not ${expected}`);
}

function expectShortestLanes(shapes, room) {
  const boxes = packed(masonryLanes, shapes, room);
  const unit = (room.breadth - room.sideGap * (room.lanes - 1)) / room.lanes;
  const tails = range(room.lanes, () => 0);
  shapes.forEach((shape, index) => {
    const lane = Math.round(boxes.sides[index] / (unit + room.sideGap));
    near(boxes.starts[index], tails[lane], `the start of ${index}`);
    near(tails[lane], Math.min(...tails), `the lane of ${index}`);
    near(boxes.breadths[index], unit, 'the breadth');
    near(boxes.lengths[index], unit * shape, 'the length');
    tails[lane] = boxes.endOf(index) + room.gap;
  });
}

function expectFullLines(shapes, room) {
  const { starts, lengths, sides, breadths } = packed(justifiedLines, shapes, room);
  shapes.forEach((shape, index) => {
    const end = sides[index] + breadths[index];
    if (!(lengths[index] > 0 && lengths[index] <= 2 * room.lineSize)) throw new Error(`A line is ${lengths[index]}`);
    if (room.lineSize / shape > room.sideGap) near(breadths[index] * shape, lengths[index], `the shape of ${index}`);
    if (index === shapes.length - 1) {
      expect(end).to.be.below(room.breadth + 0.01);
      expect(lengths[index]).to.be.at.most(room.lineSize);
    } else if (starts[index + 1] === starts[index]) near(sides[index + 1], end + room.sideGap, 'the next side');
    else {
      near(end, room.breadth, `the end of the line of ${index}`);
      near(starts[index + 1], starts[index] + lengths[index] + room.gap, 'the next line');
    }
  });
}

describe('aspect ratios', () => {
  it('are numbers or text, and at most 20 to 1', () => {
    const given = [1.5, '1.5', '1,5', '3/2', ' 3 / 2 ', '3:2', '600x400', '.75/.5'];
    expect(given.map(parseRatio)).to.deep.equal(given.map(() => 1.5));
    expect([1e9, 1e-9, '1/1000'].map(parseRatio)).to.deep.equal([20, 0.05, 0.05]);
  });

  it('are 1 for anything else, and the first such item is named', () => {
    const bad = [0, -2, NaN, Infinity, null, undefined, true, '', 'wide', '3/0', '0/0', '-3/-2', '3/2/1', [2], 2n];
    const { ratios, unusable } = readRatios(bad.length + 2, (index) =>
      index === 0 ? 2 : (bad[index - 1] ?? bad.no.such),
    );
    expect([...ratios]).to.deep.equal([2, ...bad.map(() => 1), 1]);
    expect(unusable).to.deep.equal({ index: 1, value: 0 });
  });
});

for (const [name, packing, expectPacked] of [
  ['masonry of pictures', masonryLanes, expectShortestLanes],
  ['justified lines', justifiedLines, expectFullLines],
]) {
  describe(name, () => {
    it('keeps the shapes and the gaps, and leaves no hole', () => check(fc.property(shapeLists, rooms, expectPacked)));

    it('does so from one block to the next', () => {
      check(
        fc.property(shapeLists, rooms, (shapes, room) => expectPacked(repeated(shapes, 2 * BLOCK + 9), room)),
        5,
      );
    });

    it('has the same places after any change of the items as a new wall has', () => {
      const placesOf = (layout) => [
        layout.total,
        ...range(layout.shape.count, (index) => [layout.markOn(index, 0), layout.variablesOf(index)]),
      ];
      check(
        fc.property(shapeLists, shapeLists, fc.nat(200), fc.nat(50), rooms, (shapes, added, kept, count, room) => {
          const items = [...shapes.slice(0, kept), ...added.slice(0, count)];
          const layout = layoutOf(packing, shapes, room);
          layout.reset({ count: items.length, lanes: 1, items });
          expect(JSON.stringify(placesOf(layout))).to.equal(JSON.stringify(placesOf(layoutOf(packing, items, room))));
        }),
      );
    });

    it('renders every picture that is in view', () => {
      check(
        fc.property(shapeLists, rooms, fc.nat(100), (shapes, room, percent) => {
          const [layout, boxes] = [layoutOf(packing, shapes, room), packed(packing, shapes, room)];
          const scroll = (layout.total * percent) / 100;
          const { first, last, mark } = layout.place(layout.markAt(scroll), 500);
          const inView = range(shapes.length).filter(
            (at) => boxes.endOf(at) > scroll && boxes.starts[at] < scroll + 500,
          );
          near(mark.scroll, scroll, 'the position');
          expect(inView.filter((at) => at < first || at > last)).to.deep.equal([]);
        }),
      );
    });

    it('places only what has changed', () => {
      const starts = [];
      const counting = { ...packing, pack: (...given) => (starts.push(given[3]), packing.pack(...given)) };
      const shapes = repeated([1, 2, 0.5], 500);
      const layout = layoutOf(counting, shapes, { breadth: 900, lanes: 4, lineSize: 200, gap: 4, sideGap: 4 });
      for (const items of [[...shapes], [...shapes, 1]]) {
        layout.reset({ count: items.length, lanes: 1, items });
        layout.fit();
      }
      expect(starts).to.deep.equal([0, 500]);
    });
  });
}

import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Lines } from '../../components/collection/layout/lines.js';
import { ListLayout } from '../../components/collection/layout/list-layout.js';
import { MasonryLayout } from '../../components/elements/rich-items/model/masonry-layout.js';
import { OVERSCAN, movedBy } from '../../components/collection/layout/row-layout.js';
import { expect, range } from '../model-support.js';

const lanes = fc.integer({ min: 1, max: 7 });

describe('Lines', () => {
  it('deals rows as counting them off does', () => {
    const property = fc.property(lanes, fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 }), (lanes, runs) => {
      const [expected, breaks] = [[], []];
      let count = 0;
      for (const run of runs) {
        breaks.push(count);
        for (let at = 0; at < run; at++)
          (at % lanes === 0 ? (expected[expected.length] = []) : expected.at(-1)).push(count++);
      }
      const lines = new Lines({ count, lanes, breaks });
      expect(range(lines.count, (line) => [lines.firstOf(line), lines.lastOf(line)])).to.deep.equal(
        expected.map((line) => [line[0], line.at(-1)]),
      );
      expect(range(count, (index) => lines.lineOf(index))).to.deep.equal(
        expected.flatMap((line, at) => line.map(() => at)),
      );
    });
    fc.assert(property, { seed: 12 });
  });
});

for (const Layout of [ListLayout, MasonryLayout]) {
  it(`${Layout.name} covers the view with rows that do not overlap, and that a step moves as one`, () => {
    const scene = fc.record({
      count: fc.oneof(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 1, max: 100_000_000 })),
      lanes,
      sizes: fc.array(fc.integer({ min: 20, max: 700 }), { minLength: 1, maxLength: 9 }),
      viewSize: fc.integer({ min: 50, max: 1000 }),
      jump: fc.double({ min: 0, max: 1, noNaN: true }),
      steps: fc.array(fc.integer({ min: -200, max: 200 }), { maxLength: 12 }),
    });
    const property = fc.property(scene, ({ count, lanes, sizes, viewSize, jump, steps }) => {
      const layout = new Layout(100, OVERSCAN);
      const sizeOf = (index) => sizes[index % sizes.length];
      layout.reset({ count, lanes });

      function settle(mark) {
        for (let pass = 0; pass < 12; pass++) {
          const placing = layout.place(mark, viewSize);
          const rows = range(placing.last - placing.first + 1, (at) => ({
            index: placing.first + at,
            size: sizeOf(placing.first + at),
            after: 0,
          }));
          mark = placing.mark;
          if (layout.measure(rows)) continue;
          const offsets = layout.offsetsIn(placing);
          return {
            ...placing,
            rows: rows.map((row, at) => ({
              ...row,
              offset: offsets[at],
              lane: layout.laneOf?.(row.index) ?? row.index % lanes,
            })),
          };
        }
        throw new Error('It does not settle.');
      }

      let before = settle(layout.markOn(Math.round(jump * (count - 1)), 0));
      for (const step of steps) {
        if (before.mark.scroll + step <= 0 || before.mark.scroll <= 0) break;
        const now = settle(movedBy(before.mark, step));
        expect(now.rows.length).to.be.below((lanes * (viewSize + 3000)) / 20);
        for (const { index, offset, lane } of before.rows.filter(
          (row) => row.offset < viewSize && row.offset + row.size > 0,
        )) {
          expect(now.rows[index - now.first].lane).to.equal(lane);
          expect(now.rows[index - now.first].offset).to.be.closeTo(offset - step, 1e-3);
        }
        for (const index of new Set(now.rows.map((row) => row.lane))) {
          const lane = now.rows.filter((row) => row.lane === index);
          lane.slice(1).forEach((row, at) => expect(row.offset).to.be.at.least(lane[at].offset + lane[at].size - 1e-3));
          if (now.first > 0) expect(lane[0].offset).to.be.at.most(0);
          if (now.last < count - 1)
            expect(lane.at(-1).offset + layout.sizeOf(lane.at(-1).index)).to.be.at.least(viewSize);
        }
        before = now;
      }
    });
    fc.assert(property, { seed: 13, numRuns: 300, includeErrorInReport: true });
  });
}

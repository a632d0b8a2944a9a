import { describe, it } from 'node:test';
import fc from 'fast-check';
import { LineLayout } from '../../components/collection/layout/line-layout.js';
import { chooseAnchorRow, isSortedAgain, sampleIndexes } from '../../components/collection/layout/scroll-anchor.js';
import { expect } from '../model-support.js';

describe('LineLayout', () => {
  it('holds the marked row still and covers the view, whatever sizes the rows turn out to have', () => {
    const scene = fc.record({
      count: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 100_000_000 })),
      sizes: fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 1, maxLength: 9 }),
      viewSize: fc.integer({ min: 1, max: 1200 }),
      jumps: fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 1, maxLength: 4 }),
    });
    const property = fc.property(scene, ({ count, sizes, viewSize, jumps }) => {
      const layout = new LineLayout(40);
      const sizeOf = (index) => sizes[index % sizes.length];
      layout.reset(count);
      for (const jump of jumps) {
        const index = Math.round(jump * (count - 1));
        let placing = { mark: { index, offset: 0, scroll: layout.sizeBetween(0, index) } };
        for (let hasNews = true; hasNews;) {
          placing = layout.place(placing.mark, viewSize);
          hasNews = false;
          for (let at = placing.first; at <= placing.last; at++) hasNews = layout.measure(at, sizeOf(at)) || hasNews;
        }
        let offset = placing.firstOffset;
        if (placing.first === 0) expect(placing.mark.scroll).to.be.closeTo(-offset, 1e-3);
        else expect(offset).to.be.at.most(0);
        for (let at = placing.first; at <= placing.last; offset += sizeOf(at++))
          if (at === index) expect(offset).to.be.closeTo(0, 1e-3);
        if (placing.last < count - 1) expect(offset).to.be.at.least(viewSize);
        else expect(placing.mark.scroll + offset).to.be.closeTo(layout.total, 1e-3);
      }
    });
    fc.assert(property, { seed: 10, numRuns: 400 });
  });
});

describe('isSortedAgain', () => {
  /** `before` and `after` hold the same keys, or some of them. The anchor is a row that is in both. */
  function judge(before, after, anchor) {
    const samples = sampleIndexes(before.length).map((index) => ({ index }));
    const found = samples.map(({ index }) => after.indexOf(before[index])).map((now) => (now < 0 ? undefined : now));
    return isSortedAgain(samples, found, before.indexOf(anchor), after.indexOf(anchor));
  }
  const keys = (count) => Array.from({ length: count }, (_, key) => key);

  it('is false after insertions, removals and the move of one item', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(50), fc.nat(50)), { maxLength: 5 });
    const property = fc.property(fc.integer({ min: 2, max: 3000 }), edits, fc.nat(), fc.nat(), (count, edits, a, b) => {
      const after = keys(count);
      const [moved] = after.splice(a % count, 1);
      after.splice(b % count, 0, moved);
      for (const [at, removed, added] of edits) after.splice(at % count, removed, ...Array(added).fill(-1));
      const others = after.filter((key) => key >= 0 && key !== moved);
      fc.pre(others.length > 0);
      expect(judge(keys(count), after, others[a % others.length])).to.equal(false);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('is true after a stable sort the other way, for a row of the first group', () => {
    const property = fc.property(
      fc.integer({ min: 400, max: 5000 }),
      fc.integer({ min: 2, max: 200 }),
      (count, groups) => {
        const sorted = (way) => keys(count).sort((a, b) => way * ((a % groups) - (b % groups)));
        expect(judge(sorted(1), sorted(-1), 0)).to.equal(true);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 100 });
  });
});

describe('chooseAnchorRow', () => {
  it('follows a stretch that moved, and not a row that left it', () => {
    expect(chooseAnchorRow([60, 61, 62], false)).to.equal(0);
    expect(chooseAnchorRow([0, 11, 12], false)).to.equal(1);
    expect(chooseAnchorRow([undefined, 4, undefined], false)).to.equal(1);
    expect(chooseAnchorRow([9, 8, 7], false)).to.be.undefined;
  });

  it('leaves the top only for rows that were pushed down together', () => {
    expect(chooseAnchorRow([50, 51, 52], true)).to.equal(0);
    expect(chooseAnchorRow([50, 51, 90], true)).to.be.undefined;
    expect(chooseAnchorRow([undefined, 0, 1], true)).to.be.undefined;
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Folds } from '../../components/elements/rich-items/model/folds.js';
import { floorIndex } from '../../components/util/floor-index.js';

const runs = fc.array(fc.record({ size: fc.integer({ min: 1, max: 6 }), isFolded: fc.boolean() }), { minLength: 1 });

describe('Folds', () => {
  it('agrees with a list of every item', () => {
    const property = fc.property(runs, fc.nat(), fc.nat(), (given, one, other) => {
      const items = given.flatMap(({ size, isFolded }, run) =>
        Array.from({ length: size }, (_, at) => ({ run, isFolded, isFirst: at === 0 })),
      );
      const where = (test) => items.flatMap((item, index) => (test(item) ? [index] : []));
      const [starts, shown] = [where(({ isFirst }) => isFirst), where(({ isFolded }) => !isFolded)];
      const placed = where(({ isFirst, isFolded }) => isFirst || !isFolded);
      const folds = new Folds(
        floorIndex,
        items.length,
        starts,
        given.map(({ isFolded }) => isFolded),
      );
      assert.deepEqual([folds.placeCount, folds.shownCount], [placed.length, shown.length]);
      items.forEach(({ run }, index) => {
        const place = placed.findLastIndex((each) => each <= index);
        assert.deepEqual([folds.runOf(index), folds.placeOf(index), folds.indexAt(place)], [run, place, placed[place]]);
        assert.equal(folds.linesBefore(run), run + shown.filter((each) => each < starts[run]).length);
        assert.deepEqual(
          [folds.shownFrom(index, 1), folds.shownFrom(index, -1)],
          [shown.find((each) => each >= index), shown.findLast((each) => each <= index)],
        );
      });
      const [first, last] = [one % items.length, other % items.length].sort((a, b) => a - b);
      const from = placed.findLast((each) => each <= first);
      assert.deepEqual(
        folds.indexesIn(first, last),
        placed.filter((each) => each >= from && each <= last),
      );
    });
    fc.assert(property, { seed: 19 });
  });
});

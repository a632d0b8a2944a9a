import { describe, it } from 'node:test';
import fc from 'fast-check';
import { positionAfter } from '../../components/elements/nav-pager/model/steps.js';
import { expect } from '../model-support.js';

describe('pager arithmetic', () => {
  it('steps through every page once, and back', () =>
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 30 }), (count, size) => {
        const walk = (move, from) => {
          const to = positionAfter(move, from, count, size);
          return to === from ? [from] : [from, ...walk(move, to)];
        };
        const starts = Array.from({ length: Math.ceil(count / size) }, (_, page) => page * size + 1);
        expect(walk('next', 1)).to.deep.equal(starts);
        expect(walk('previous', positionAfter('last', 1, count, size))).to.deep.equal(starts.toReversed());
      }),
      { seed: 3 },
    ));
});

import { describe, it } from 'node:test';
import fc from 'fast-check';
import { sizeAt, waterFill } from '../../components/elements/squeeze-stack/model/water-fill.js';
import { expect } from '../model-support.js';
import { referenceSizes } from './reference.js';

const claims = fc.array(
  fc.record({
    natural: fc.integer({ min: 0, max: 400 }),
    min: fc.integer({ min: 0, max: 120 }),
    priority: fc.integer({ min: -1, max: 1 }),
  }),
  { maxLength: 12 },
);
const room = fc.integer({ min: 0, max: 2500 });

describe('waterFill', () => {
  it('agrees with a search for the highest level that fits', () => {
    const property = fc.property(claims, room, (claims, room) => {
      const { levels, squeezed, overflowing } = waterFill(claims, room);
      const expected = referenceSizes(claims, room);
      claims.forEach((claim, index) => expect(sizeAt(claim, levels[index])).to.be.closeTo(expected[index], 1e-6));
      expect(overflowing).to.equal(claims.reduce((total, { min }) => total + min, 0) > room);
      expect(squeezed).to.equal(claims.some(({ natural }, index) => expected[index] < natural - 1e-6));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

import { it } from 'node:test';
import fc from 'fast-check';
import { firstPassing } from '../../components/elements/text-flow/model/line-boxes.js';
import { expect } from '../model-support.js';

it('finds a boundary from any guess', () => {
  fc.assert(
    fc.property(fc.nat(500), fc.nat(500), fc.integer({ min: -9, max: 600 }), (end, boundary, guess) => {
      expect(firstPassing(0, end, guess, (at) => at >= boundary)).to.equal(Math.min(end, boundary));
    }),
    { seed: 5 },
  );
});

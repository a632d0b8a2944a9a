import { describe, it } from 'node:test';
import fc from 'fast-check';
import { mapScroll } from '../../components/util/scroll-mapping.js';
import { expect } from '../model-support.js';

const bar = fc.integer({ min: 100_000, max: 8_000_000 });
const space = fc.double({ min: 100_000, max: 1e12, noNaN: true });
const share = fc.double({ min: 0, max: 1, noNaN: true });
const check = (...args) => fc.assert(fc.property(...args), { seed: 9, numRuns: 500 });

describe('mapScroll', () => {
  it('is one to one near and past both ends', () =>
    check(bar, space, fc.integer({ min: -5000, max: 5000 }), (bar, space, distance) => {
      expect(mapScroll(distance, bar, space)).to.equal(distance);
      expect(mapScroll(bar - distance, bar, space)).to.be.closeTo(space - distance, 1e-3);
    }));

  it('keeps order, and is undone by the opposite mapping', () =>
    check(bar, space, share, share, (bar, space, a, b) => {
      const [low, high] = [Math.min(a, b) * bar, Math.max(a, b) * bar];
      expect(mapScroll(low, bar, space)).to.be.at.most(mapScroll(high, bar, space) + 1e-3);
      expect(mapScroll(mapScroll(low, bar, space), space, bar)).to.be.closeTo(low, 1e-3);
    }));
});

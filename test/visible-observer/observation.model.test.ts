import { describe, it } from 'node:test';
import fc from 'fast-check';
import { classify, neededRatio } from '../../components/elements/visible-observer/model/observation.js';
import { expect } from '../model-support.js';

describe('sight', () => {
  it('counts 0.99996 as all of it', () => {
    expect(
      classify(0.99996, 1, neededRatio(1, { width: 10, height: 10 }, [{ width: 800, height: 600 }])),
    ).to.deep.equal({
      ratio: 1,
      reason: null,
    });
  });

  it('is always satisfied by as much as can show, and never by nothing', () => {
    const size = fc.record({ width: fc.integer({ min: 1, max: 5000 }), height: fc.integer({ min: 1, max: 5000 }) });
    const property = fc.property(fc.double({ min: 0, max: 1, noNaN: true }), size, size, (threshold, target, frame) => {
      const most =
        (Math.min(target.width, frame.width) * Math.min(target.height, frame.height)) / (target.width * target.height);
      const needed = neededRatio(threshold, target, [frame]);
      fc.pre(most > 1e-6);
      expect([
        classify(most, 1, needed).reason,
        classify(0, 1, needed).reason,
        classify(0, 0, needed).reason,
      ]).to.deep.equal([null, 'offscreen', 'clipped']);
    });
    fc.assert(property, { seed: 8, numRuns: 500 });
  });
});

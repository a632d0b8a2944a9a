import { describe, it } from 'node:test';
import fc from 'fast-check';
import { breakLines, exactHeights, exactWidths } from '../../components/elements/tile-panel/model/shares.js';
import { expect } from '../model-support.js';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
/** One line of shares that add up to one, each rounded to the nearest thousandth. */
const roundedLine = fc
  .array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 6 })
  .map((weights) => weights.map((weight) => Math.round((weight / total(weights)) * 1000) / 1000));

describe('tile shares', () => {
  it('make every rounded line exactly full', () => {
    const property = fc.property(fc.array(roundedLine, { maxLength: 5 }), (lines) => {
      const exact = exactWidths(lines.flat());
      expect(breakLines(lines.flat()).map((line) => line.length)).to.deep.equal(lines.map((line) => line.length));
      for (const line of lines) expect(total(exact.splice(0, line.length))).to.be.closeTo(1, 1e-9);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  it('are never changed by more than their rounding', () => {
    const shares = fc.array(
      fc.option(
        fc.integer({ min: 0, max: 1500 }).map((n) => n / 1000),
        { nil: undefined },
      ),
    );
    const property = fc.property(shares, (shares) => {
      for (const exact of [exactWidths(shares), exactHeights(shares, shares)]) {
        expect(exact).to.have.length(shares.length);
        exact.forEach((share, index) =>
          shares[index]
            ? expect(share / shares[index]).to.be.closeTo(1, 0.0061)
            : expect(share).to.equal(shares[index]),
        );
      }
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });
});

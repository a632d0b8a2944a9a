import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FontSearch, SIZE_STEP } from '../../components/elements/fit-box/model/font-search.js';
import { scaleToFit } from '../../components/elements/fit-box/model/scale-to-fit.js';
import { expect } from '../model-support.js';

const size = fc.double({ min: 1, max: 900, noNaN: true });
const box = fc.record({ width: size, height: size });

function search(start, min, max, isSmooth, loadAt) {
  const made = new FontSearch(start, min, max, isSmooth);
  let trials = 0;
  for (; !made.isDone && trials < 100; trials++) made.report(loadAt(made.size));
  return { size: made.size, fits: made.fits, trials };
}

describe('the font search', () => {
  it('finds the last size that fits, however unevenly the text grows', () => {
    fc.assert(
      fc.property(size, size, size, size, fc.func(size), (start, a, b, limit, noise) => {
        const [min, max] = [Math.min(a, b), Math.max(a, b)];
        const found = search(start, min, max, false, (at) => (at <= limit ? 1 / noise(at) : 1.001 * noise(at)));
        const best = Math.max(min, Math.min(limit, max));
        expect(found.size).to.be.within(Math.max(min, best - SIZE_STEP), best);
        expect([found.fits, found.trials <= 22]).to.deep.equal([min <= limit, true]);
      }),
      { seed: 5, numRuns: 500 },
    );
  });

  it('needs few trials for text that grows evenly', () => {
    fc.assert(
      fc.property(size, size, fc.constantFrom(0, 0.2, 0.5), (start, limit, padding) => {
        const found = search(start, 1, 1000, true, (at) => padding + ((1 - padding) * at) / limit);
        expect(found.size).to.be.within(limit - SIZE_STEP / (1 - padding) - 1e-9, limit + 1e-9);
        expect(found.trials).to.be.at.most(padding ? 5 : 3);
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});

it('contain and cover touch one pair of sides, and fill touches both', () => {
  fc.assert(
    fc.property(box, box, (content, room) => {
      const shares = (fit) => {
        const { x, y } = scaleToFit(content, room, fit, 0, Infinity);
        return [(x * content.width) / room.width, (y * content.height) / room.height];
      };
      for (const share of [
        Math.max(...shares('contain')),
        Math.min(...shares('cover')),
        ...shares('fill'),
        shares('width')[0],
      ])
        expect(share).to.be.closeTo(1, 1e-9);
    }),
    { seed: 5 },
  );
});

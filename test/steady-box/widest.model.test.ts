import { it } from 'node:test';
import fc from 'fast-check';
import { Candidates } from '../../components/elements/steady-box/model/candidates.js';
import { expect } from '../model-support.js';

it('hands out each text that could be the widest once, the widest by its letters first', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.string(), { minLength: 1, maxLength: 500, size: 'max' }), (texts) => {
      const candidates = new Candidates(texts, () => 1);
      const taken = [];
      while (!candidates.isDone) taken.push(...candidates.take());
      const most = Math.max(...texts.map(({ length }) => length));
      expect([taken[0].length, new Set(taken).size]).to.deep.equal([most, taken.length]);
      expect(taken).to.include.members(texts.filter(({ length }) => length > most * 0.6));
    }),
    { seed: 5, numRuns: 30 },
  );
});

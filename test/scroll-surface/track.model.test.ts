import { it } from 'node:test';
import fc from 'fast-check';
import { Track } from '../../components/elements/scroll-surface/model/track.js';
import { clamp } from '../../components/util/numbers.js';
import { expect } from '../model-support.js';

it('steps move the view pixel for pixel at any length, and never strand it short of an end', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 3, max: 12 }),
      fc.nat(30_000),
      fc.constantFrom(0, 0.5, 1),
      fc.array(fc.integer({ min: -1500, max: 1500 }), { maxLength: 60, size: 'max' }),
      (power, offset, share, steps) => {
        const track = Object.assign(new Track(), { size: 500, length: 10 ** power });
        let position = clamp(0, track.range * share + (share ? -offset : offset), track.range);
        track.native = Math.round(track.nativeFor(position));
        for (const step of steps) {
          const expected = clamp(0, position + step, track.range);
          position = track.follow(position, clamp(0, track.native + step, track.nativeLength - 500));
          expect(position).to.equal(expected);
          if (track.isUrgent(position)) track.native = Math.round(track.nativeFor(position));
        }
      },
    ),
    { seed: 5, numRuns: 300 },
  );
});

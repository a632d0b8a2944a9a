import { expectCollected, expectHeapAtItsLevel } from './heap.js';
import { watchWork } from './rest.js';
import { runRound } from './round.js';

/** Declares a test for each seed. */
export function soak(seeds, steps) {
  for (const seed of seeds) {
    it(`stays sound through ${steps} steps from seed ${seed}`, async () => {
      await expectCollected(await runRound(seed, steps, await watchWork()));
      await expectHeapAtItsLevel();
    }).timeout(60_000 + steps * 1000);
  }
}

// The long soak: SOAK_SEEDS pages (10), from seed SOAK_SEED on (random), with SOAK_STEPS steps each (300).
import { randomInt } from 'node:crypto';
import { findEngines } from './browsers/find.mjs';
import { wholeNumberFromEnv } from './testing/pool.mjs';
import { runAndExit } from './testing/run.mjs';

const first = wholeNumberFromEnv('SOAK_SEED', randomInt(1, 1e9));
const seeds = Array.from({ length: wholeNumberFromEnv('SOAK_SEEDS', 10) }, (_, at) => first + at);
const steps = wholeNumberFromEnv('SOAK_STEPS', 300);
console.log(`SOAK_SEED=${first} SOAK_SEEDS=${seeds.length} SOAK_STEPS=${steps}`);

// The test of a seed has a time limit of its own, so the job needs none.
await runAndExit(
  () =>
    findEngines().flatMap((engine) =>
      seeds.map((seed) => ({
        file: 'test/soak/long.ts',
        engine,
        label: `${engine.label}, seed ${seed}`,
        data: { seeds: [seed], steps },
      })),
    ),
  Infinity,
);

// The long soak: SOAK_SEEDS pages (10), from seed SOAK_SEED on (random), with SOAK_STEPS steps each (300).
import { randomInt } from 'node:crypto';
import { startTestRunner } from '@web/test-runner';
import base from '../web-test-runner.config.mjs';

/** @param {string} name @param {number} fallback */
function wholeNumber(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (!Number.isInteger(value) || value < 1) throw new Error(`${name} must be a whole number from 1 on.`);
  return value;
}

const first = wholeNumber('SOAK_SEED', randomInt(1, 1e9));
const seeds = Array.from({ length: wholeNumber('SOAK_SEEDS', 10) }, (_, at) => first + at);
const steps = wholeNumber('SOAK_STEPS', 300);
console.log(`SOAK_SEED=${first} SOAK_SEEDS=${seeds.length} SOAK_STEPS=${steps}`);

/** @type {import('@web/test-runner').TestRunnerPlugin} */
const plan = {
  name: 'soak-plan',
  executeCommand: ({ command }) => (command === 'soak-plan' ? { seeds, steps } : undefined),
};
const config = {
  ...base,
  files: 'test/soak/long.ts',
  plugins: [...(base.plugins ?? []), plan],
  // Each seed has a time limit of its own. This is the most that a timer takes.
  testsFinishTimeout: 2 ** 31 - 1,
};
await startTestRunner({ config, readCliArgs: false, readFileConfig: false });

// Runs the tests, and builds nothing. Arguments narrow the run to paths that start with them.
import { readdirSync, statSync } from 'node:fs';
import { findEngines } from './browsers/find.mjs';
import { runAndExit } from './testing/run.mjs';

const prefixes = process.argv.slice(2);

/** These take longest, so they start first. Among the others, a larger file starts earlier. */
const SLOWEST = ['test/frameworks/', 'test/pages/', 'test/soak/', 'test/contract/'];

/** @param {string} file */
const weightOf = (file) => (SLOWEST.some((prefix) => file.startsWith(prefix)) ? 1e9 : 0) + statSync(file).size;

await runAndExit(() => {
  const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((file) => `test/${file.replaceAll('\\', '/')}`)
    .filter((file) => /\.test\.(ts|mjs)$/.test(file) && !file.startsWith('test/bench/'))
    // These install from the network, so they run only when asked for.
    .filter((file) => (prefixes.length > 0 ? prefixes.some((p) => file.startsWith(p)) : !file.includes('/frameworks/')))
    .sort((a, b) => weightOf(b) - weightOf(a));
  if (files.length === 0) throw new Error(`No test file starts with ${prefixes.join(' or ')}.`);
  const engines = findEngines();
  return files.flatMap((file) =>
    /\.(mjs|model\.test\.ts)$/.test(file)
      ? [{ file, label: 'Node' }]
      : engines.map((engine) => ({ file, engine, label: engine.label })),
  );
});

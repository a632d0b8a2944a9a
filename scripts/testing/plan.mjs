// Turns the test files and the tiers into a list of jobs.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { ALONE, ALSO_MINIFIED, FORCED_COLORS, FULL_ONLY, ONE_ENGINE, SLOWEST } from './tiers.mjs';

/** @typedef {import('../browsers/find.mjs').Engine} Engine */
/** @typedef {import('./run.mjs').Job} Job */

/** @param {string} file @param {string[]} prefixes */
const isIn = (file, prefixes) => prefixes.some((prefix) => file.startsWith(prefix));

/** Longest first, so that no long job is left to run alone at the end. */
export function testFiles() {
  /** @param {string} file */
  const rankOf = (file) => [...SLOWEST, ''].findIndex((prefix) => file.startsWith(prefix));
  return readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((file) => `test/${file.replaceAll('\\', '/')}`)
    .filter((file) => /\.test\.(ts|mjs)$/.test(file) && !file.includes('/node_modules/'))
    .sort((a, b) => rankOf(a) - rankOf(b) || statSync(b).size - statSync(a).size);
}

/** @param {string} file @param {Engine[]} engines @param {boolean} full @returns {Job[]} */
function nodeJobs(file, engines, full) {
  const env = { TEST_FULL: full ? '1' : '' };
  // The framework tests install first, which is too slow to do again for each engine.
  const isForEachEngine = !isIn(file, FULL_ONLY) && readFileSync(file, 'utf8').includes('inEachEngine(');
  if (!isForEachEngine) return [{ file, label: 'Node', env, alone: isIn(file, ALONE) }];
  return engines.map(({ name, label }) => ({ file, label, env: { ...env, BROWSERS: name } }));
}

/**
 * @param {object} options
 * @param {Engine[]} options.engines
 * @param {string[]} options.prefixes If there are any, only these files run, and in every engine.
 * @param {boolean} options.full
 * @returns {Job[]}
 */
export function planJobs({ engines, prefixes, full }) {
  const files = testFiles();
  const unmatched = prefixes.find((prefix) => !files.some((file) => file.startsWith(prefix)));
  if (unmatched) throw new Error(`No test file starts with ${unmatched}.`);
  const isNamed = prefixes.length > 0;
  const first = engines.slice(0, 1);

  return files
    .filter((file) => (isNamed ? isIn(file, prefixes) : full || !isIn(file, FULL_ONLY)))
    .flatMap((file) => {
      const chosen = full || isNamed || !isIn(file, ONE_ENGINE) ? engines : first;
      if (/\.(mjs|model\.test\.ts)$/.test(file)) return nodeJobs(file, chosen, full);
      const forMinified = isIn(file, ALSO_MINIFIED) ? (full ? engines : first) : [];
      const forSources = full || isNamed ? chosen : chosen.slice(forMinified.length);
      const forcedColors = isIn(file, FORCED_COLORS);
      return [
        ...forSources.map((engine) => ({ file, engine, label: engine.label, forcedColors })),
        ...forMinified.map((engine) => ({ file, engine, label: `${engine.label}, minified`, minified: true })),
      ];
    });
}

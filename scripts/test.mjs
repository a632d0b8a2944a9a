// Runs the tests, and builds nothing. `--full` chooses the full tier. Other arguments are the starts of paths to run.
import { parseArgs } from 'node:util';
import { findEngines } from './browsers/find.mjs';
import { isBuildCurrent } from './build-stamp.mjs';
import { planJobs } from './testing/plan.mjs';
import { runAndExit } from './testing/run.mjs';

await runAndExit(() => {
  const { values, positionals } = parseArgs({ options: { full: { type: 'boolean' } }, allowPositionals: true });
  const engines = findEngines();
  const jobs = planJobs({ engines, prefixes: positionals, full: values.full ?? false });
  console.log(`Testing in ${engines.map(({ label }) => label).join(', ')}`);
  if (isBuildCurrent()) return jobs;
  if (positionals.length === 0) throw new Error('The build is out of date. Use `npm test`, which builds first.');
  console.log('The build is out of date: tests that read dist/ or site/ see old code, and minified runs are left out.');
  return jobs.filter(({ minified }) => !minified);
});

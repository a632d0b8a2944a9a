// Runs the tests and ends with one line of totals. Arguments narrow the run to paths that start with them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { findEngines } from './browsers/find.mjs';

const totals = { passed: 0, failed: 0 };
const prefixes = process.argv.slice(2);

/** @param {string} ending */
const testFiles = (ending) =>
  readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((file) => `test/${file.replaceAll('\\', '/')}`)
    .filter((file) => !file.startsWith('test/bench/'))
    // These install from the network, so they run only when asked for.
    .filter((file) => !file.startsWith('test/frameworks/') || prefixes.length > 0)
    .filter((file) => file.endsWith(ending) && (prefixes.length === 0 || prefixes.some((p) => file.startsWith(p))))
    .sort();

/** @param {import('@web/test-runner').TestSuiteResult} suite */
function countSuite({ tests, suites }) {
  for (const { passed, skipped } of tests) if (!skipped) totals[passed ? 'passed' : 'failed']++;
  suites.forEach(countSuite);
}

/** Tests that run inside a page. @param {string[]} files */
async function runInBrowsers(files) {
  const reporters = [defaultReporter({ reportTestProgress: !!process.stdout.isTTY })];
  const config = { ...(await import('../web-test-runner.config.mjs')).default, files, reporters };
  const runner = await startTestRunner({ config, readCliArgs: false, readFileConfig: false, autoExitProcess: false });
  if (!runner) throw new Error('The test runner did not start.');
  process.once('SIGINT', () => void runner.stop());
  const passed = await new Promise((resolve) => runner.on('stopped', resolve));
  for (const session of runner.sessions.all()) {
    const failedBefore = totals.failed;
    if (session.testResults) countSuite(session.testResults);
    // A file that did not load or finish has no failed test to count.
    if (!session.passed && totals.failed === failedBefore) totals.failed++;
  }
  if (!passed) totals.failed ||= 1;
}

/** Tests that run in Node, driving whole pages or none. @param {string} file */
async function runInNode(file) {
  const child = spawn(process.execPath, ['--test-reporter=spec', file], { stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  /** @param {string} word */
  const count = (word) => Number(output.match(new RegExp(`ℹ ${word} (\\d+)`))?.[1] ?? 0);
  totals.passed += count('pass');
  if (status === 0) return;
  totals.failed += count('fail') + count('cancelled') || 1;
  console.log(`${file}:\n${output}`);
}

try {
  const labels = findEngines().map(({ label }) => label);
  console.log(`Testing in ${labels.join(', ')}`);
  const browserFiles = testFiles('.test.ts');
  if (browserFiles.length > 0) await runInBrowsers(browserFiles);
  for (const file of testFiles('.test.mjs')) {
    console.log(`Running ${file}`);
    await runInNode(file);
  }
  if (totals.passed + totals.failed === 0) throw new Error(`No test file starts with ${prefixes.join(' or ')}.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  totals.failed++;
}
process.stdout.write(`${totals.passed} passed, ${totals.failed} failed\n`, () => process.exit(totals.failed ? 1 : 0));

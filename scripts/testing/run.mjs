// Runs jobs side by side, prints the result and the time of each, and ends the process with one line of totals.
import { existsSync } from 'node:fs';
import { runInNode } from './node-jobs.mjs';
import { runSideBySide } from './pool.mjs';

/**
 * @typedef {object} Job One run of one test file.
 * @property {string} file
 * @property {string} label What the report shows beside the file.
 * @property {import('../browsers/find.mjs').Engine} [engine] The browser that runs the file. Without one, Node does.
 * @property {boolean} [minified] Whether the page tests `dist/mullion.js` in place of the sources.
 * @property {boolean} [forcedColors] Whether the browser forces its own colours on the page.
 * @property {boolean} [alone] Whether it waits until the other jobs have ended.
 * @property {unknown} [data] What the page gets from the command `job-data`.
 * @property {Record<string, string>} [env] More environment variables for Node.
 */
/** @typedef {{ passed: number, failed: number, output: string[] }} Result */

/** @param {unknown} error */
const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {number} start */
const secondsSince = (start) => `${((performance.now() - start) / 1000).toFixed(1)} s`;

/** The plot's sources import this generated file, and a run needs no other part of the build. */
async function ensureWorkerSource() {
  if (existsSync('components/elements/plot-layer/generated/worker-source.ts')) return;
  await (await import('../worker-source.mjs')).writeWorkerSource();
}

/** @param {Job[]} jobs @param {number} timeLimit */
async function runAll(jobs, timeLimit) {
  const start = performance.now();
  const totals = { passed: 0, failed: 0 };
  /** @type {string[]} */
  const failedJobs = [];
  await ensureWorkerSource();
  const browserJobs = /** @type {import('./browser-jobs.mjs').BrowserJob[]} */ (jobs.filter(({ engine }) => engine));
  const browsers =
    browserJobs.length > 0 && (await (await import('./browser-jobs.mjs')).startBrowserJobs(browserJobs, timeLimit));

  /** @param {Job} job */
  const runAndReport = async (job) => {
    const jobStart = performance.now();
    const browserJob = browserJobs.find((other) => other === job);
    const { passed, failed, output } = await (browsers && browserJob ? browsers.run(browserJob) : runInNode(job)).catch(
      (error) => ({ passed: 0, failed: 1, output: [messageOf(error)] }),
    );
    totals.passed += passed;
    totals.failed += failed;
    const name = `${job.file} (${job.label})`;
    const counts = failed > 0 ? `${failed} of ${passed + failed} tests` : `${passed} tests`;
    console.log(`${failed > 0 ? 'FAIL' : 'ok  '} ${secondsSince(jobStart).padStart(8)}  ${name}: ${counts}`);
    for (const text of output) console.log(`\n${text.replace(/^/gm, '    ')}\n`);
    if (failed > 0) failedJobs.push(name);
  };

  const sharing = jobs.filter(({ alone }) => !alone);
  await runSideBySide(sharing, runAndReport);
  if (browsers) await browsers.stop();
  for (const job of jobs) if (job.alone) await runAndReport(job);
  if (failedJobs.length > 0) console.log(`\nFailures, shown above, are in:\n  ${failedJobs.join('\n  ')}`);
  console.log(`\nFinished in ${secondsSince(start)}`);
  return totals;
}

/**
 * @param {() => Job[]} listJobs Jobs start in this order.
 * @param {number} timeLimit For one job in a browser, in milliseconds.
 */
export async function runAndExit(listJobs, timeLimit = 600_000) {
  // Exiting runs the handlers that end the browsers and the child processes.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  process.setMaxListeners(0);
  let totals = { passed: 0, failed: 1 };
  try {
    totals = await runAll(listJobs(), timeLimit);
  } catch (error) {
    console.error(messageOf(error));
  }
  const status = totals.failed > 0 || totals.passed === 0 ? 1 : 0;
  process.stdout.write(`${totals.passed} passed, ${totals.failed} failed\n`, () => process.exit(status));
}

// Mounts, scrolls, sorts and changes rich-table and its peers. `TABLES=mullion,revogrid` runs only those.
import assert from 'node:assert/strict';
import { median, round, sample, threadMsIn } from './harness.mjs';

const FRAMES = 120;
const PEERS = ['ag-grid', 'vaadin', 'revogrid', 'tabulator'];
/** The most that each job may take, as a share of the best peer's time. */
const BOUNDS = {
  mount: 1,
  scroll: 0.7,
  'sort by text': 0.5,
  'sort by repeated text': 0.5,
  'sort by number': 0.5,
  '1,000 changes': 0.15,
};
const JOBS = Object.keys(BOUNDS);

const CASES = [
  { name: 'mullion', jobs: JOBS.toSpliced(2, 0, 'scroll sideways') },
  ...PEERS.map((name) => ({ name, jobs: JOBS })),
  { name: 'bare', jobs: ['mount', 'scroll', 'sort by text'] },
  { name: 'array', table: 'mullion', options: { isArray: true }, jobs: JOBS.slice(0, -1) },
  { name: 'wide', table: 'mullion', columns: 1000, jobs: ['mount', 'scroll', 'scroll sideways'] },
  { name: 'long', table: 'mullion', rows: 1_000_000, jobs: ['mount', 'scroll'] },
].map((each) => ({ rows: 200_000, columns: 20, entry: `tables/${each.table ?? each.name}.mjs`, ...each }));

async function measure({ page, heapMegabytes }, { name, rows, columns, options, jobs }) {
  const session = await page.createCDPSession();
  const times = {};
  await session.send('Performance.enable');
  await page.setViewport({ width: 1200, height: 600 });
  await page.evaluate((setup) => window.setUp(setup), { rows, columns, options, frames: FRAMES });
  for (const job of jobs) {
    await page.evaluate((job) => window.prepare(job), job);
    // This collects what the preparation has left.
    await heapMegabytes();
    const start = await threadMsIn(session);
    await page.evaluate(() => window.act());
    times[job] = ((await threadMsIn(session)) - start) / (job.startsWith('scroll') ? FRAMES : 1);
    const fault = await page.evaluate(() => window.findFault());
    assert.ok(!fault, `${name}, after "${job}": ${fault}`);
  }
  return times;
}

export async function benchTables(browser) {
  const known = CASES.map(({ name }) => name);
  const names = process.env.TABLES?.split(',') ?? known;
  for (const name of names) assert.ok(known.includes(name), `${name} is none of ${known.join(', ')}.`);
  const cases = CASES.filter(({ name }) => names.includes(name));
  await sample(browser, cases, measure);
  const peers = cases.filter(({ name }) => PEERS.includes(name));
  const best = (job) => Math.min(...peers.map((each) => median(each, job)));
  return cases.flatMap((each) =>
    each.jobs.map((job) => ({
      table: each.name,
      rows: each.rows,
      columns: each.columns,
      job,
      ms: round(median(each, job)),
      ...(peers.length > 0 && job in BOUNDS && { '÷ best peer': round(median(each, job) / best(job)) }),
      ...(each.name === 'mullion' && job in BOUNDS && { bound: BOUNDS[job] }),
    })),
  );
}

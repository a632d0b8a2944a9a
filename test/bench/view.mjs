// Times a CollectionView against one `toSorted` with a collator, and against TanStack Table. Each action runs once in a
// page, so the first to use some code also pays for compiling it.
import assert from 'node:assert/strict';
import { median, round, sample, threadMsIn } from './harness.mjs';

/** The most that an action may take, as a share of the time of `toSorted`. */
const BOUNDS = { 'sort by text': 0.4, 'sort by number': 0.25, '1,000 updates': 0.1, '1,000 updates, text keys': 0.1 };
const MAIN = ['toSorted', 'create', 'sort by text', 'sort by number', '1,000 updates'];
const MORE = [
  '1,000 updates, read after each',
  '1,000 updates, text keys',
  'first filter letter',
  'next filter letter',
];
const PEER = ['TanStack: sort by text', 'TanStack: sort by number'];

const CASES = [
  { count: 200_000, names: 'distinct', actions: [...MAIN, ...MORE, ...PEER] },
  { count: 200_000, names: 'few', actions: [...MAIN, ...MORE] },
  { count: 2_000_000, names: 'distinct', actions: MAIN.slice(1) },
];

/** Typed arrays are outside the heap, so their memory is added. */
async function megabytesIn(session) {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 2 ** 20;
}

async function measure({ page }, { count, names, actions }) {
  const session = await page.createCDPSession();
  const results = {};
  await session.send('Performance.enable');
  await page.evaluate((...args) => window.makeItems(...args), count, names);
  for (const action of actions) {
    await page.evaluate((name) => window.prepare(name), action);
    const before = await megabytesIn(session);
    const start = await threadMsIn(session);
    await session
      .send('Runtime.evaluate', { expression: 'act()' })
      .then(({ exceptionDetails }) => assert.ifError(exceptionDetails));
    results[action] = (await threadMsIn(session)) - start;
    if (/sort by|create/.test(action)) results[`${action} MB`] = (await megabytesIn(session)) - before;
  }
  return results;
}

export async function benchView(browser) {
  const cases = CASES.map((each) => ({ ...each, entry: 'view-page.mjs' }));
  await sample(browser, cases, measure);
  return cases.flatMap((each) =>
    each.actions.map((action) => ({
      items: each.count,
      texts: each.names,
      action,
      ms: round(median(each, action)),
      ...(each.actions.includes('toSorted') && {
        '÷ toSorted': round(median(each, action) / median(each, 'toSorted')),
        bound: BOUNDS[action] ?? '',
      }),
      ...(median(each, `${action} MB`) && { MB: round(median(each, `${action} MB`)) }),
    })),
  );
}

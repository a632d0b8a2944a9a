// Times rich-tree's actions, each twice in a fresh page: the first time also pays for compiling the code.
import { median, round, sample } from './harness.mjs';

const ACTIONS = ['first filter keystroke', 'next keystroke', 'expand all', 'reveal', 'check all', 'JSON.parse'];

async function time({ page, heapMegabytes }, { action }) {
  await page.evaluate((name) => window.prepare(name), action);
  // This collects what making the nodes has left.
  await heapMegabytes();
  return page.evaluate((name) => window.time(name), action);
}

export async function benchTree(browser) {
  const cases = ACTIONS.map((action) => ({ action, entry: 'tree-page.mjs' }));
  await sample(browser, cases, async (...args) => ({ first: await time(...args), second: await time(...args) }));
  return cases.map((each) => ({
    '111,111 nodes': each.action,
    'ms in a fresh page': round(median(each, 'first')),
    'ms in a second tree': round(median(each, 'second')),
  }));
}

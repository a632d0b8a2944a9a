// Times rich-tree's actions, each in a fresh page, so that none finds its index built or its code warm.
import { median, round, sample } from './harness.mjs';

const ACTIONS = ['first filter keystroke', 'next keystroke', 'expand all', 'reveal', 'check all'];

export async function benchTree(browser) {
  const cases = ACTIONS.map((action) => ({ action, entry: 'tree-page.mjs' }));
  await sample(browser, cases, async ({ page, heapMegabytes }, { action }) => {
    // This collects what making the nodes has left.
    await heapMegabytes();
    return { ms: await page.evaluate((name) => window.time(name), action) };
  });
  return cases.map((each) => ({ '111,111 nodes': each.action, ms: round(median(each, 'ms')) }));
}

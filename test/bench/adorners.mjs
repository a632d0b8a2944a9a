// Scrolls a page with a badge on each of its 1,000 rows, and a virtual list with and without badges.
import assert from 'node:assert/strict';
import { median, round, sample } from './harness.mjs';

const FRAMES = 60;
const STEP = 120;

async function measure({ page, mainThreadMs }) {
  const mount = await mainThreadMs(() => window.mount());
  const frame = (await mainThreadMs((...args) => window.scrollPage(...args), FRAMES, STEP)) / FRAMES;
  // Badges that were left behind must not look fast.
  assert.deepEqual(await page.evaluate(() => [window.scrollY, window.misplaced()]), [FRAMES * STEP, 0]);
  return { mount, frame };
}

export async function benchAdorners(browser) {
  const cases = ['mullion', 'floating-ui'].map((name) => ({ name, entry: `adorners/${name}.mjs` }));
  await sample(browser, cases, measure);
  const peer = cases.at(-1);
  return cases.map((each) => ({
    '1,000 badges': each.name,
    'ms a frame': round(median(each, 'frame')),
    'frame ÷ peer': round(median(each, 'frame') / median(peer, 'frame')),
    'ms to mount': round(median(each, 'mount')),
    'mount ÷ peer': round(median(each, 'mount') / median(peer, 'mount')),
  }));
}

async function measureRows({ page, mainThreadMs }, { tag }) {
  const scroll = (frames) => mainThreadMs((...args) => window.scrollList(...args), frames, STEP);
  await page.evaluate((name) => window.mount(name), tag);
  await page.evaluate(() => window.frame());
  await scroll(FRAMES / 2);
  const frame = (await scroll(2 * FRAMES)) / (2 * FRAMES);
  await page.evaluate(() => window.frame().then(window.frame));
  assert.deepEqual(await page.evaluate(() => window.outcome()), [2.5 * FRAMES * STEP, 0]);
  return { frame };
}

export async function benchBadges(browser) {
  const cases = ['', 'bare-badge', 'adorner-layer'].map((tag) => ({ tag, entry: 'adorners/rows.mjs' }));
  await sample(browser, cases, measureRows);
  return cases.map((each) => ({
    'Badge in each row': each.tag || 'none',
    'ms a frame': round(median(each, 'frame')),
    '÷ plain rows': round(median(each, 'frame') / median(cases[0], 'frame')),
  }));
}

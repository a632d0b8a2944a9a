// Scrolls a page of 500 watched rows between a sticky bar and a fixed one.
import assert from 'node:assert/strict';
import { median, round, sample } from './harness.mjs';

const FRAMES = 120;
const STEP = 120;

async function measure({ page, mainThreadMs }, { kind }) {
  const mount = await mainThreadMs((kind) => window.mount(kind), kind);
  const frame = (await mainThreadMs((...args) => window.scrollPage(...args), FRAMES, STEP)) / FRAMES;
  // An observer that has stopped answering must not look fast.
  assert.equal(
    await page.evaluate(() => window.countVisible()),
    { none: 0, plain: 19, mullion: 19, occlusion: 14 }[kind],
  );
  return { mount, frame };
}

export async function benchObservers(browser) {
  const cases = ['occlusion', 'mullion', 'plain', 'none'].map((kind) => ({ kind, entry: 'observers-page.mjs' }));
  await sample(browser, cases, measure);
  const [plain, none] = cases.slice(-2).map((each) => median(each, 'frame'));
  return cases.map((each) => ({
    '500 observers': each.kind,
    'ms a frame': round(median(each, 'frame')),
    'beyond none': round(median(each, 'frame') - none),
    '÷ plain': round(median(each, 'frame') / plain),
    'ms to mount': round(median(each, 'mount')),
  }));
}

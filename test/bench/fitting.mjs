// Fits 500 lines of text to their boxes, and again as the boxes change width.
import assert from 'node:assert/strict';
import { median, round, sample } from './harness.mjs';

const WIDTHS = [700, 560, 740, 620, 500, 780];

async function measure({ page, mainThreadMs }) {
  const fit = await mainThreadMs(() => window.mount());
  let refit = 0;
  for (const width of WIDTHS) refit += (await mainThreadMs((width) => window.resize(width), width)) / WIDTHS.length;
  const { overflowing, small } = await page.evaluate(() => window.check());
  assert.equal(small, 0);
  return { fit, refit, overflowing };
}

export async function benchFitting(browser) {
  const cases = ['mullion', 'fitty'].map((name) => ({ name, entry: `fitting/${name}.mjs` }));
  await sample(browser, cases, measure);
  const peer = cases.at(-1);
  return cases.map((each) => ({
    '500 boxes': each.name,
    'ms to fit': round(median(each, 'fit')),
    'fit ÷ peer': round(median(each, 'fit') / median(peer, 'fit')),
    'ms to refit': round(median(each, 'refit')),
    'refit ÷ peer': round(median(each, 'refit') / median(peer, 'refit')),
    'texts that overflow': median(each, 'overflowing'),
  }));
}

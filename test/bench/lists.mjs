// Scrolls rich-items and its peers.
import assert from 'node:assert/strict';
import { median, round, sample } from './harness.mjs';
import { makeItems, middleRow, mount, scroll } from './list-job.mjs';

const FRAMES = 240;
const STEP = 120;
const PEERS = ['vaadin', 'tanstack', 'lit-virtualizer'];

async function measure({ page, heapMegabytes, mainThreadMs }, { count }) {
  await page.evaluate(makeItems, count);
  const heapBefore = await heapMegabytes();
  const times = { mount: await mainThreadMs(mount), frame: (await mainThreadMs(scroll, FRAMES, STEP)) / FRAMES };
  const heap = (await heapMegabytes()) - heapBefore;
  // Rows average 40 px. A list that drew nothing, or did not move, must not look fast.
  const reached = await page.evaluate(middleRow);
  assert.ok(Math.abs(reached / ((FRAMES * STEP) / 40) - 1) < 0.2, `The list ended on row ${reached}.`);
  return { ...times, heap };
}

export async function benchLists(browser) {
  const cases = [
    ...['mullion', ...PEERS].map((list) => ({ list, count: 1e6 })),
    ...[1e5, 1e7].map((count) => ({ list: 'mullion', count })),
    { list: 'plain', count: 1000 },
  ].map((each) => ({ ...each, entry: `lists/${each.list}.mjs` }));
  await sample(browser, cases, measure);
  const best = (key) => Math.min(...cases.filter(({ list }) => PEERS.includes(list)).map((each) => median(each, key)));
  return cases.map((each) => ({
    list: each.list,
    rows: each.count,
    'ms a frame': round(median(each, 'frame')),
    'frame ÷ best peer': round(median(each, 'frame') / best('frame')),
    'ms to mount': round(median(each, 'mount')),
    'mount ÷ best peer': round(median(each, 'mount') / best('mount')),
    'heap MB': round(median(each, 'heap')),
  }));
}

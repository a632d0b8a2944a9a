// Runs rich-items and its peers in turn in one Chromium, and prints medians and ratios.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { build } from 'esbuild';
import { findEngines } from '../../scripts/browsers/find.mjs';
import { launchPage } from '../../scripts/browsers/launch.mjs';
import { makeItems, middleRow, mount, scroll } from './job.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const FRAMES = 240;
const STEP = 120;
const PEERS = ['vaadin', 'tanstack', 'lit-virtualizer'];
const cases = [
  ...['mullion', ...PEERS].map((list) => ({ list, count: 1e6 })),
  ...[1e5, 1e7].map((count) => ({ list: 'mullion', count })),
].map((each) => ({ ...each, samples: [] }));

async function bundle(list) {
  const entryPoints = [`test/bench/lists/${list}.mjs`];
  return (await build({ entryPoints, bundle: true, minify: true, write: false })).outputFiles[0].text;
}

async function measure(browser, { script, count }) {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  const heap = async () => (await session.send('HeapProfiler.collectGarbage'), (await page.metrics()).JSHeapUsedSize);
  const mainThreadMs = async (...step) => {
    const before = await page.metrics();
    await page.evaluate(...step);
    return ((await page.metrics()).TaskDuration - before.TaskDuration) * 1000;
  };
  await page.setViewport({ width: 800, height: 700 });
  await page.setContent('<!doctype html><body style="margin: 0">');
  await page.addScriptTag({ content: script });
  await page.evaluate(makeItems, count);
  const heapBefore = await heap();
  const sample = { mount: await mainThreadMs(mount), frame: (await mainThreadMs(scroll, FRAMES, STEP)) / FRAMES };
  sample.heap = ((await heap()) - heapBefore) / 2 ** 20;
  // Rows average 40 px. A list that drew nothing, or did not move, must not look fast.
  const reached = await page.evaluate(middleRow);
  assert.ok(Math.abs(reached / ((FRAMES * STEP) / 40) - 1) < 0.2, `The list ended on row ${reached}.`);
  await page.close();
  return sample;
}

const engine = findEngines().find(({ name }) => name === 'chromium' || name === 'bundled');
assert.ok(engine, 'The benchmark needs Chromium.');
for (const each of cases) each.script = await bundle(each.list);
const { page, close } = await launchPage(engine);
try {
  console.log(`${await page.browser().version()}, ${cpus().length} × ${cpus()[0].model}, median of ${ROUNDS}`);
  for (let round = 0; round < ROUNDS; round++)
    for (const each of cases) each.samples.push(await measure(page.browser(), each));
} finally {
  await close();
}

const median = ({ samples }, key) => samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1];
const best = (key) => Math.min(...cases.filter(({ list }) => PEERS.includes(list)).map((each) => median(each, key)));
const round = (value) => Number(value.toFixed(2));
console.table(
  cases.map((each) => ({
    list: each.list,
    rows: each.count,
    'ms a frame': round(median(each, 'frame')),
    'frame ÷ best peer': round(median(each, 'frame') / best('frame')),
    'ms to mount': round(median(each, 'mount')),
    'mount ÷ best peer': round(median(each, 'mount') / best('mount')),
    'heap MB': round(median(each, 'heap')),
  })),
);

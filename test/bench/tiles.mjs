// Mounts a dashboard, drags a tile across it with a real pointer, and narrows it.
import assert from 'node:assert/strict';
import { median, round, sample } from './harness.mjs';

const FRAMES = 40;

async function measure({ page, mainThreadMs }, { name, count, isPlaced = false }) {
  const mount = await mainThreadMs((...args) => window.mount(...args), count, isPlaced);
  await page.evaluate(() => window.rest());
  const start = await page.evaluate(() => window.boxOf(1));
  await page.mouse.move(start.x + 30, start.y + 35);
  await page.mouse.down();
  const before = await page.metrics();
  // Chromium hands a move over with the next frame, so this is one move a frame.
  for (let step = 1; step <= FRAMES; step++) await page.mouse.move(start.x + 30 + 12 * step, start.y + 35 + 10 * step);
  await page.evaluate(() => window.frame());
  const drag = (((await page.metrics()).TaskDuration - before.TaskDuration) * 1000) / FRAMES;
  await page.mouse.up();
  await page.evaluate(() => window.rest());
  assert.equal((await page.evaluate(() => window.boxOf(1))).y > 300, name !== 'plain', 'whether the tile was moved');
  const resize = (await mainThreadMs((frames) => window.resize(frames), FRAMES)) / FRAMES;
  return { mount, resize, drag };
}

export async function benchTiles(browser) {
  const cases = [
    { name: 'mullion', count: 500 },
    { name: 'gridstack', count: 500 },
    { name: 'gridstack', count: 500, isPlaced: true },
    { name: 'plain', count: 500 },
    { name: 'mullion', count: 5000 },
  ].map((each) => ({ ...each, entry: `tiles/${each.name}.mjs` }));
  await sample(browser, cases, measure);
  const peer = cases[1];
  return cases.map((each) => ({
    tiles: `${each.count} in ${each.name}${each.isPlaced ? ', places given' : ''}`,
    ...Object.fromEntries(
      ['mount', 'resize', 'drag'].flatMap((job) => [
        [job === 'mount' ? 'ms to mount' : `ms a frame to ${job}`, round(median(each, job))],
        [`${job} ÷ peer`, round(median(each, job) / median(peer, job))],
      ]),
    ),
  }));
}

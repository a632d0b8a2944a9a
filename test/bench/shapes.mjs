// Pans, zooms and drags among ellipses. The cost is CPU time over all of the browser's processes.
import assert from 'node:assert/strict';
import { cpuMeter, median, round, sample } from './harness.mjs';

const FRAMES = 60;

export async function benchShapes(browser) {
  const cpuMsOf = await cpuMeter(browser);

  async function measure({ page }, { name, count }) {
    /** With the repaint that follows the movement. */
    const cpuMs = (action) => cpuMsOf(() => action().then(() => page.evaluate(() => window.rest())));
    await page.setViewport({ width: 2300, height: 1024 });
    const result = { mount: await cpuMs(() => page.evaluate((count) => window.mount(count), count)) };
    for (const job of ['pan', 'zoom'])
      result[job] =
        (await cpuMs(
          async () => (result[`${job}Rate`] = await page.evaluate((...args) => window.travel(...args), job, FRAMES)),
        )) / FRAMES;
    if (name === 'konva-tuned') return { ...result, drag: NaN, hit: NaN };

    result.hit = await page.evaluate(() => window.hitMs());
    await page.mouse.move(500, 500);
    await page.mouse.down();
    const drag = await cpuMs(async () => {
      for (let step = 1; step <= FRAMES; step++) await page.mouse.move(500 + 10 * step, 500 + 2 * step);
      await page.mouse.up();
    });
    assert.equal(await page.evaluate(() => window.lastX()), 480 + 10 * FRAMES);
    return { ...result, drag: drag / FRAMES };
  }

  const cases = [
    { name: 'mullion', count: 10_000 },
    { name: 'konva-default', count: 10_000 },
    { name: 'konva-tuned', count: 10_000 },
    { name: 'mullion', count: 100_000 },
  ].map((each) => ({ ...each, entry: `shapes/${each.name}.mjs` }));
  await sample(browser, cases, measure);
  return cases.map((each) => ({
    ellipses: `${each.count} in ${each.name}`,
    'ms to mount': round(median(each, 'mount')),
    ...Object.fromEntries(
      ['pan', 'zoom', 'drag'].flatMap((job) => [
        [`${job} ms`, round(median(each, job))],
        [`${job} ÷ peer`, round(median(each, job) / median(cases[1], job))],
      ]),
    ),
    'pan fps': Math.round(median(each, 'panRate')),
    'zoom fps': Math.round(median(each, 'zoomRate')),
    'hit ms': Number(median(each, 'hit').toFixed(3)),
  }));
}

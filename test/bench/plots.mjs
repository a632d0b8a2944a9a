// Streams 64 lines, and zooms and pans one long line.
import { cpuMeter, median, round, sample } from './harness.mjs';

const STEPS = 100;

/** The frames that the compositor put on the screen. Nothing but the plot changes, so each is a new picture. */
async function framesShown(page, action) {
  await page.tracing.start({ categories: ['-*', 'viz'] });
  await action();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  return traceEvents.filter(({ name }) => name === 'DirectRenderer::DrawFrame').length;
}

export async function benchPlots(browser) {
  const cpuMs = await cpuMeter(browser);

  async function measure({ page, mainThreadMs }, { load }) {
    const run = (steps) => window.run(steps);
    await page.setViewport({ width: 2300, height: 1024 });
    await page.addStyleTag({ path: 'test/bench/node_modules/uplot/dist/uPlot.min.css' });
    await page.addStyleTag({ content: 'html { overflow: hidden }' });
    await page.evaluate((load) => window.prepare(load), load);
    const result = { mount: await mainThreadMs(() => window.mount()) };
    await page.evaluate(run, 20);
    const session = await page.createCDPSession();
    await session.send('Performance.enable');
    // A task's time leaves out some of a canvas's painting, and counts waiting for a core.
    const threadMs = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
    const before = await threadMs();
    result.cpu = (await cpuMs(async () => (result.task = (await mainThreadMs(run, STEPS)) / STEPS))) / STEPS;
    result.thread = ((await threadMs()) - before) / STEPS;
    // In a run of its own, as tracing takes time.
    result.shown = await framesShown(page, async () => (result.rate = await page.evaluate(run, STEPS)));
    return result;
  }

  const cases = ['waves', 'noise', 300_000, 3_000_000].flatMap((load) =>
    ['mullion', 'uplot'].map((name) => ({ name, load, entry: `plots/${name}.mjs` })),
  );
  await sample(browser, cases, measure);
  return cases.map((each, at) => ({
    load: `${each.load} in ${each.name}`,
    'ms to mount': round(median(each, 'mount')),
    ...Object.fromEntries(
      ['task', 'thread', 'cpu'].flatMap((key) => [
        [`${key} ms`, round(median(each, key))],
        [`${key} ÷ peer`, round(median(each, key) / median(cases[at | 1], key))],
      ]),
    ),
    'updates a second': Math.round(median(each, 'rate')),
    [`shown of ${STEPS}`]: median(each, 'shown'),
  }));
}

// What the benchmarks share: one Chromium, a fresh page for each sample, and medians.
import { resolve } from 'node:path';
import { build } from 'esbuild';

const ROUNDS = Number(process.env.ROUNDS ?? 7);

export const round = (value) => Number(value.toFixed(2));
export const median = ({ samples }, key) => samples.map((each) => each[key]).sort((a, b) => a - b)[samples.length >> 1];

/** Takes Mullion's TypeScript in place of `dist/`, so that a change can be measured with no build. */
const sources = {
  name: 'sources',
  setup: (bundler) =>
    bundler.onResolve({ filter: /dist\/components\// }, ({ path }) => ({
      path: resolve(path.replace(/.*dist\//, '').replace(/js$/, 'ts')),
    })),
};

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [`test/bench/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    loader: { '.css': 'text' },
    logLevel: 'error',
    ...(process.env.SOURCES && { plugins: [sources], ignoreAnnotations: true }),
  });
  return outputFiles[0].text;
}

/** The CPU time of the page's thread, which leaves out waiting for a core. It needs `Performance.enable`. */
export async function threadMsIn(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
}

async function open(browser, script) {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  await page.setViewport({ width: 800, height: 700 });
  await page.setContent('<!doctype html><body style="margin: 0">');
  await page.addScriptTag({ content: script });
  await page.evaluate(() => void (window.frame = () => new Promise(requestAnimationFrame)));
  return {
    page,
    async heapMegabytes() {
      await session.send('HeapProfiler.collectGarbage');
      return (await page.metrics()).JSHeapUsedSize / 2 ** 20;
    },
    async mainThreadMs(...step) {
      const before = await page.metrics();
      await page.evaluate(...step);
      return ((await page.metrics()).TaskDuration - before.TaskDuration) * 1000;
    },
  };
}

/** Gives each case its `samples`. The cases take turns, so that a busy moment of the machine hits them alike. */
export async function sample(browser, cases, measure) {
  for (const each of cases) Object.assign(each, { script: await bundle(each.entry), samples: [] });
  for (let count = 0; count < ROUNDS; count++) {
    for (const each of cases) {
      const tab = await open(browser, each.script);
      each.samples.push(await measure(tab, each));
      await tab.page.close();
    }
  }
}

/** Returns a function that gives an action's CPU time over all of the browser's processes. */
export async function cpuMeter(browser) {
  const session = await browser.target().createCDPSession();
  const cpuTimes = async () =>
    new Map((await session.send('SystemInfo.getProcessInfo')).processInfo.map(({ id, cpuTime }) => [id, cpuTime]));
  return async (action) => {
    const before = await cpuTimes();
    await action();
    return [...(await cpuTimes())].reduce((sum, [id, time]) => sum + time - (before.get(id) ?? 0), 0) * 1000;
  };
}

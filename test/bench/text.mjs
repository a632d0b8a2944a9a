// Times text-flow at two lengths, and steady-box with many values.
import { median, round, sample } from './harness.mjs';

export async function benchText(browser) {
  const cases = [100, Infinity].flatMap((perParagraph) =>
    [10_000, 100_000].map((words) => ({ words, perParagraph: Math.min(words, perParagraph), entry: 'text-page.mjs' })),
  );
  await sample(browser, cases, async ({ page, mainThreadMs }, { words, perParagraph }) => ({
    mount: await mainThreadMs((...args) => window.mountText(...args), words, perParagraph, 'start'),
    resize: await mainThreadMs(() => window.resizeText()),
    lines: await page.evaluate(() => window.timeLines()),
  }));
  return cases.map((each) => ({
    'words in a text-flow': each.words,
    'in each paragraph': each.perParagraph,
    'ms to mount': round(median(each, 'mount')),
    'ms to resize': round(median(each, 'resize')),
    'ms for lines()': round(median(each, 'lines')),
  }));
}

export async function benchSteady(browser) {
  const cases = [{ entry: 'text-page.mjs' }];
  await sample(browser, cases, ({ page }) => page.evaluate(() => window.timeSteady()));
  return [
    {
      'values in a steady-box': 10_000,
      'ms to its width': round(median(cases[0], 'first')),
      'longest ms between later frames': round(median(cases[0], 'gap')),
    },
  ];
}

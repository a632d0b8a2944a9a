// The examples in the README and the manual, as files opened from disk beside a copy of the built script.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PROBLEM_RECORDER, inEachEngine } from './driver.mjs';
import { examplesIn, expectPlotToUseWorker, expectSixElementsToWork } from './examples.mjs';

const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
process.once('exit', () => rmSync(folder, { recursive: true }));
for (const file of ['dist/mullion.js', 'dist/mullion-core.js']) cpSync(file, join(folder, file));

let pageCount = 0;
function writePage(markup) {
  const file = join(folder, `${pageCount++}.html`);
  writeFileSync(file, markup.replace('<script', `${PROBLEM_RECORDER}<script`));
  return pathToFileURL(file).href;
}

inEachEngine((driver) => {
  const { open, run, until, expectNoProblems } = driver;
  for (const script of ['mullion.js', 'mullion-core.js']) {
    it(`the README's example uses all six elements with ${script}`, async () => {
      await open(writePage(examplesIn('README.md')[0].replace('mullion.js', script)));
      await expectSixElementsToWork(driver);
      assert.deepEqual(await run(() => [location.protocol, typeof window.Mullion.RichItems]), ['file:', 'function']);
    });
  }

  it('a plot draws in a worker', async () => {
    await open(writePage('<!doctype html><script src="dist/mullion.js"></script><body>'));
    await expectPlotToUseWorker(driver);
  });

  for (const file of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
    examplesIn(`docs/${file}`).forEach((markup, index) =>
      it(`example ${index + 1} of ${file} runs`, async () => {
        await open(writePage(`<!doctype html><meta charset="utf-8"><script src="dist/mullion.js"></script>${markup}`));
        await until(() => document.body.offsetHeight > 10 && !document.querySelector(':not(:defined)'));
        await expectNoProblems();
      }),
    );
  }
});

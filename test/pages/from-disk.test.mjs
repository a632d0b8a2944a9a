// The README's example and a plot, as files opened from disk.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { pageWith, writePage } from './disk.mjs';
import { inEachEngine } from './driver.mjs';
import { examplesIn, expectPlotToUseWorker, expectSixElementsToWork } from './examples.mjs';

inEachEngine((driver) => {
  const { open, run } = driver;
  for (const script of ['mullion.js', 'mullion-core.js']) {
    it(`the README's example uses all six elements with ${script}`, async () => {
      await open(writePage(examplesIn('README.md')[0].replace('mullion.js', script)));
      await expectSixElementsToWork(driver);
      assert.deepEqual(await run(() => [location.protocol, typeof window.Mullion.RichItems]), ['file:', 'function']);
    });
  }

  it('a plot draws in a worker', async () => {
    await open(pageWith(''));
    await expectPlotToUseWorker(driver);
  });
});

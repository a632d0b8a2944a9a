// Reads back what Chromium prints. The other engines' drivers cannot print a live page.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { OPS, getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { findEngines } from '../../scripts/browsers/find.mjs';
import { launchPage } from '../../scripts/browsers/launch.mjs';

/** In points. */
const PAPER_WIDTH = 612;

for (const engine of findEngines().filter(({ name }) => /chromium|bundled/.test(name))) {
  describe(`printing in ${engine.label}`, { timeout: 300_000 }, () => {
    let browser;
    before(async () => (browser = await launchPage(engine)));
    after(() => browser?.close());

    /** Prints the markup from far below a window that is wider than the paper. Returns the sheet that it should be on. */
    async function print(markup) {
      const { page } = browser;
      await page.goto('about:blank');
      await page.setViewport({ width: 1200, height: 500 });
      await page.setContent('<!doctype html>');
      await page.addScriptTag({ path: 'dist/mullion.js' });
      await page.evaluate(async (markup) => {
        document.body.innerHTML = `<div style="height: 1200px"></div>${markup}`;
        for (const plot of document.querySelectorAll('plot-layer')) plot.series = [{ id: 'Sales', y: [1, 3, 2] }];
        for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
      }, markup);
      const pdf = await getDocument({ data: new Uint8Array(await page.pdf()), verbosity: 0 }).promise;
      const sheet = await pdf.getPage(2);
      const texts = (await sheet.getTextContent()).items.filter(({ str }) => str.trim());
      const hasPicture = (await sheet.getOperatorList()).fnArray.includes(OPS.paintImageXObject);
      await pdf.destroy();
      return {
        text: texts.map(({ str }) => str.replaceAll(' ', '')).join(''),
        right: Math.max(...texts.map(({ transform, width }) => transform[4] + width)),
        hasPicture,
      };
    }

    it('a plot that was never scrolled to is drawn, in its place', async () => {
      const { text, hasPicture } = await print('<tile-panel><plot-layer legend></plot-layer></tile-panel>');
      assert.deepEqual([text, hasPicture], ['Sales', true]);
    });

    it('a canvas is in its place', async () => {
      const { text } = await print('<shape-canvas width="200" height="100"><b>Plan</b></shape-canvas>');
      assert.equal(text, 'Plan');
    });

    for (const mode of ['scale', 'text']) {
      it(`a fit-box in ${mode} mode fits the paper, and then the window again`, async () => {
        const { text, right } = await print(`<fit-box mode="${mode}"><span>Revenue this year</span></fit-box>`);
        assert.equal(text, 'Revenuethisyear');
        assert.ok(right > 0.95 * PAPER_WIDTH && right <= PAPER_WIDTH, `It ends at ${right}.`);
        await browser.page.waitForFunction(() => document.querySelector('span').getBoundingClientRect().right > 1150);
      });
    }
  });
}

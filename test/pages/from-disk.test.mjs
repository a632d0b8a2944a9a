// The examples in the README and the manual, as files opened from disk beside a copy of the built script.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PROBLEM_RECORDER, inEachEngine } from './driver.mjs';

const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
process.once('exit', () => rmSync(folder, { recursive: true }));
for (const file of ['dist/mullion.js', 'dist/mullion-core.js']) cpSync(file, join(folder, file));

const examplesIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/```html\r?\n(.*?)```/gs)].map(([, markup]) => markup);

let pageCount = 0;
function writePage(markup) {
  const file = join(folder, `${pageCount++}.html`);
  writeFileSync(file, markup.replace('<script', `${PROBLEM_RECORDER}<script`));
  return pathToFileURL(file).href;
}

inEachEngine(({ open, run, until, click, expectNoProblems }) => {
  for (const script of ['mullion.js', 'mullion-core.js']) {
    it(`the README's example uses all six elements with ${script}`, async () => {
      await open(writePage(examplesIn('README.md')[0].replace('mullion.js', script)));
      await until(() => !!document.querySelector('visible-observer > p'));
      await click('#last');
      await until(() => document.querySelector('[data-index="99999"]')?.textContent === 'Order 100000');
      await until(() => document.querySelector('adorner-layer').currentPlacement === 'bottom');
      await run(() => (document.body.style.width = '224px'));
      await until(
        () =>
          document.querySelector('nav-toolbar').overflowItems.length > 0 &&
          document.querySelector('squeeze-stack').squeezed,
      );
      const found = await run(() => [
        location.protocol,
        document.getElementById('orders').offsetWidth,
        typeof window.Mullion.RichItems,
      ]);
      assert.deepEqual(found, ['file:', 144, 'function']);
      await expectNoProblems();
    });
  }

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

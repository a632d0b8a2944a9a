// The examples in the README and the manual, as files opened from disk beside a copy of the built script.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PROBLEM_RECORDER, inEachEngine } from './driver.mjs';
import { MANUAL, examplesIn, expectPlotToUseWorker, expectSixElementsToWork } from './examples.mjs';

const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
process.once('exit', () => rmSync(folder, { recursive: true }));
for (const path of ['dist/mullion.js', 'dist/mullion-core.js', 'themes'])
  cpSync(path, join(folder, path), { recursive: true });

let pageCount = 0;
function writePage(markup) {
  const file = join(folder, `${pageCount++}.html`);
  writeFileSync(file, markup.replace('<script', `${PROBLEM_RECORDER}<script`));
  return pathToFileURL(file).href;
}

const pageWith = (markup) =>
  writePage(`<!doctype html><meta charset="utf-8"><script src="dist/mullion.js"></script><body>${markup}`);

/** Blocks other than html that are run: saved states below, and the guides' code by package.test.mjs. */
const ALSO_RUN = {
  'docs/saved-layouts.md': ['json'],
  ...Object.fromEntries(
    ['react', 'vue', 'angular', 'bundler'].map((guide) => [`docs/${guide}.md`, ['js', 'ts', 'tsx', 'vue']]),
  ),
};

it('every code block but for shell commands is run', () => {
  const unrun = ['README.md', ...MANUAL].flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^([ \t>]*(?:`{3,}|~{3,}))(.*?)\r?\n.*?^\1/gms)]
      .filter(([, fence, language]) => fence !== '```' || !['sh', 'html', ...(ALSO_RUN[file] ?? [])].includes(language))
      .map(([, fence, language]) => `${file}: ${fence}${language}`),
  );
  assert.deepEqual(unrun, []);
  assert.equal(examplesIn('README.md').length, 1);
});

it("every element's page has an example", () => {
  const names = readdirSync('components/elements').filter((name) => name.includes('-'));
  assert.deepEqual(
    names.filter((name) => examplesIn(`docs/${name}.md`).length === 0),
    [],
  );
});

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
    await open(pageWith(''));
    await expectPlotToUseWorker(driver);
  });

  for (const file of MANUAL) {
    examplesIn(file).forEach((markup, index) =>
      it(`example ${index + 1} of ${file} runs, and fits 360 px`, async () => {
        await open(pageWith(markup));
        await run(() => (document.body.style.cssText = 'width: 344px; margin: 8px'));
        await until(() => document.body.offsetHeight > 10 && !document.querySelector(':not(:defined)'));
        await until(() => document.body.scrollWidth <= 344);
        await until(() => !document.querySelector('[data-placeholder]'));
        assert.equal(await run(() => document.querySelectorAll('[data-failed]').length), 0);
        await expectNoProblems();
      }),
    );
  }

  for (const json of examplesIn('docs/saved-layouts.md', 'json')) {
    const state = JSON.parse(json);
    it(`the manual's state of a ${state.element} is restored, and saved again`, async () => {
      await open(pageWith(`<${state.element} id="subject"></${state.element}>`));
      const saved = await run((json) => {
        const subject = document.getElementById('subject');
        subject.restore(json);
        return JSON.stringify(subject.save());
      }, json);
      assert.deepEqual(JSON.parse(saved), state);
      await expectNoProblems();
    });
  }
});

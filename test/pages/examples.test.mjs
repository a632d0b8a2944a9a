// The examples in the manual, as files opened from disk.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';
import { isTag } from '../../scripts/lint/layers.mjs';
import { pageWith } from './disk.mjs';
import { inEachEngine } from './driver.mjs';
import { MANUAL, examplesIn } from './examples.mjs';

/** Blocks other than html that are run: saved states below, the guides' code by package.test.mjs, and test/unit-tests/. */
const ALSO_RUN = {
  'docs/saved-layouts.md': ['json'],
  'docs/unit-tests.md': ['js'],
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
  const names = readdirSync('components/elements').filter(isTag);
  assert.deepEqual(
    names.filter((name) => examplesIn(`docs/${name}.md`).length === 0),
    [],
  );
});

inEachEngine((driver) => {
  const { open, run, until, expectNoProblems } = driver;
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
    it(`the manual's state of a ${state.element}, version ${state.version}, is restored, and saved again`, async () => {
      await open(pageWith(`<${state.element} id="subject"></${state.element}>`));
      const saved = await run((json) => {
        const subject = document.getElementById('subject');
        subject.restore(json);
        return JSON.stringify(subject.save());
      }, json);
      const newest = state.element === 'dock-panel' ? 2 : 1;
      assert.deepEqual(JSON.parse(saved), { ...state, version: newest });
      await expectNoProblems();
    });
  }
});

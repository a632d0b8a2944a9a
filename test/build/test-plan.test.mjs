import assert from 'node:assert/strict';
import { it } from 'node:test';
import { planJobs, testFiles } from '../../scripts/testing/plan.mjs';
import * as tiers from '../../scripts/testing/tiers.mjs';

const engines = ['one', 'two', 'three'].map((name) => ({ name, label: name }));
const plan = (options) => planJobs({ engines, prefixes: [], full: false, ...options });
const labelsOf = (jobs, file) => jobs.filter((job) => job.file === file).map(({ label }) => label);

it('every entry of the tiers names a test file', () => {
  const files = testFiles();
  const namesNothing = (prefix) => !files.some((file) => file.startsWith(prefix));
  assert.deepEqual(Object.values(tiers).flat().filter(namesNothing), []);
});

it('the quick tier leaves out only the framework and screen reader tests, and runs an unlisted file in every engine', () => {
  const jobs = plan();
  assert.deepEqual(
    testFiles().filter((file) => labelsOf(jobs, file).length === 0),
    testFiles().filter((file) => /^test\/(frameworks|reader)\//.test(file)),
  );
  assert.deepEqual(labelsOf(jobs, 'test/nav-menu/keys.test.ts'), ['one', 'two', 'three']);
  assert.deepEqual(labelsOf(jobs, 'test/contract/settings.test.ts'), ['one, minified']);
  assert.deepEqual(labelsOf(jobs, 'test/contract/layout.test.ts'), ['two', 'three', 'one, minified']);
});

it('the full tier runs every file, and each browser test in every engine', () => {
  const jobs = plan({ full: true });
  for (const file of testFiles()) {
    const labels = labelsOf(jobs, file).filter((label) => !label.endsWith('minified'));
    const isInBrowser = /(?<!\.model)\.test\.ts$/.test(file) || labels[0] !== 'Node';
    assert.deepEqual(labels, isInBrowser ? ['one', 'two', 'three'] : ['Node'], file);
  }
});

it('only the screen reader test runs alone', () => {
  const alone = plan({ full: true }).filter((job) => job.alone);
  assert.deepEqual(
    alone.map(({ file }) => file),
    ['test/reader/speech.test.mjs'],
  );
});

it('a path that names no test is an error, also beside one that does', () => {
  assert.throws(() => plan({ prefixes: ['test/contract', 'test/nothing'] }), /test\/nothing/);
});

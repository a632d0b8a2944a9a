// Runs the `*.spec.mjs` files as an application runs its unit tests: with Vitest, in a DOM that has no layout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { examplesIn } from '../pages/examples.mjs';

const GUIDE = 'docs/unit-tests.md';

it("the manual's recipe is one of the files", () => {
  assert.deepEqual(examplesIn(GUIDE, 'js'), [readFileSync('test/unit-tests/recipe.spec.mjs', 'utf8')]);
});

for (const environment of ['jsdom', 'happy-dom']) {
  it(`they pass in ${environment}, with the manual's command`, () => {
    const [, options] = /^npx vitest (.*)/m.exec(examplesIn(GUIDE, 'sh')[0].replaceAll('jsdom', environment));
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['node_modules/vitest/vitest.mjs', ...options.split(' '), '--config', 'test/unit-tests/vitest.config.mjs'],
      { encoding: 'utf8' },
    );
    assert.equal(status, 0, stdout + stderr);
  });
}

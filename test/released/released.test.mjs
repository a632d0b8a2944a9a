import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { it } from 'node:test';
import { missingFrom, readInterface } from './interface.mjs';
import { readJson } from './paths.mjs';

const current = await readInterface(resolve('.'));
const versions = readdirSync('test/released/versions');
assert.notEqual(versions.length, 0);

for (const file of versions) {
  it(`has all that version ${file.replace('.json', '')} released`, () => {
    assert.deepEqual(missingFrom(current, readJson(`test/released/versions/${file}`)), []);
  });
}

it('reports a name of any kind that is gone, and accepts a new one', () => {
  const released = readJson('test/released/versions/0.1.0.json');
  for (const [owner, kinds] of Object.entries(released)) {
    for (const [kind, [first, ...rest]] of Object.entries(kinds)) {
      const changed = { ...released, [owner]: { ...kinds, [kind]: [...rest, 'added'] }, added: { [kind]: [first] } };
      assert.deepEqual(missingFrom(changed, released), [`${owner}: ${kind} ${first}`]);
    }
  }
});

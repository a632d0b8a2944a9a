import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { it } from 'node:test';
import { MANUAL } from './examples.mjs';

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
const anchorsIn = (file) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

/** Those that stay in the project, with paths from its root. */
const linksIn = (file) =>
  [...proseOf(file).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    target: path ? posix.join(posix.dirname(file), path) : file,
    anchor,
  }));

for (const file of ['README.md', ...MANUAL]) {
  it(`the links in ${file} lead to files and headings`, () => {
    const isBroken = ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
    assert.deepEqual(linksIn(file).filter(isBroken), []);
  });
}

it('every link in the package leads to a file of the package', () => {
  const { files } = JSON.parse(readFileSync('package.json', 'utf8'));
  const isPacked = (file) => file === 'README.md' || files.includes(file.split('/')[0]);
  const targets = ['README.md', ...MANUAL].flatMap(linksIn).map(({ target }) => target);
  // A pattern that starts with `!` would take a file out of its folder again.
  assert.deepEqual([...targets.filter((file) => !isPacked(file)), ...files.filter((each) => each[0] === '!')], []);
});

it('the README links to every page of the manual', () => {
  const linked = linksIn('README.md').map(({ target }) => target);
  assert.deepEqual(
    MANUAL.filter((file) => !linked.includes(file)),
    [],
  );
});

// The browser versions that the manual states, against what the sources use.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { firstVersion, rankOf } from './compat-data.mjs';
import { scriptFeatures, styleFeatures } from './used-features.mjs';

const NAMES = { chrome: 'Chrome', edge: 'Edge', firefox: 'Firefox', safari: 'Safari' };

const [section] = /^## Browsers.*?^## /ms.exec(readFileSync('docs/limits.md', 'utf8'));
const versionsIn = (text) =>
  Object.entries(NAMES).map(([browser, name]) => [browser, rankOf(new RegExp(`${name}\\s+([\\d.]+)`).exec(text)[1])]);
const stated = versionsIn(section);
/** The first column of the table names the features that Mullion can do without. */
const optional = (
  section
    .match(/^\|.*?\|/gm)
    .join('')
    .match(/`.*?`/g) ?? []
).map((name) => name.slice(1, -1));

const isRecent = (feature) => stated.some(([browser, rank]) => firstVersion(feature, browser) >= rank);
const required = [...scriptFeatures(isRecent), ...styleFeatures()].filter(
  ({ name, owner }) => ![name, `${name}()`, owner].some((each) => optional.includes(each)),
);

for (const [browser, rank] of stated) {
  const neededBy = ({ feature, prefix }) => firstVersion(feature, browser, prefix);

  it(`the stated ${NAMES[browser]} has every feature that docs/limits.md does not list as optional`, () => {
    const missing = required.filter((each) => neededBy(each) > rank).map(({ name, file }) => `${name} in ${file}`);
    assert.deepEqual([...new Set(missing)], []);
  });

  it(`the ${NAMES[browser]} before the stated one lacks a feature`, () => {
    assert.ok(required.some((each) => neededBy(each) === rank));
  });
}

it('the README states the same versions', () => {
  assert.deepEqual(versionsIn(readFileSync('README.md', 'utf8')), stated);
});

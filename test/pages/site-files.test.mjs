// Reads the files of the site's manual, with no browser.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';
import { EXAMPLES } from '../../demo/site/pages.js';
import { isTag } from '../../scripts/lint/layers.mjs';

const namesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .map((file) => file.slice(0, -ending.length));
const pages = namesIn('site/demo/manual', '.html');
const read = (page) => readFileSync(`site/demo/manual/${page}.html`, 'utf8');

it('the site has all of the manual, and for each element an example and its API', () => {
  assert.deepEqual(pages.toSorted(), ['index', ...namesIn('docs', '.md')].sort());
  for (const tag of readdirSync('components/elements').filter(isTag)) {
    assert.ok(tag in EXAMPLES, tag);
    assert.match(read(tag), /data-example="1".*<tr id="api-/s, tag);
  }
});

it("the manual's links and the search's results lead somewhere", () => {
  const results = JSON.parse(readFileSync('site/demo/manual/search.json', 'utf8')).map(({ href }) => `../${href}`);
  for (const page of pages) {
    const links = [...read(page).matchAll(/<a href="(?!https?:)(.*?)"/g)].map(([, href]) => href);
    for (const href of page === 'index' ? [...links, ...results] : links) {
      const [file, id] = href.split('#');
      const target = readFileSync(`site/demo/manual/${file || `${page}.html`}`, 'utf8');
      assert.ok(!id || target.includes(`id="${id}"`), `${href} in ${page}`);
    }
  }
});

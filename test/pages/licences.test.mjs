import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { bundleWorker } from '../../scripts/worker-source.mjs';

const read = (file) => readFileSync(file, 'utf8');
const bundles = ['dist', 'dist/auto', 'dist/messages'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => `${folder}/${name}`),
);

/** The source map tells what a bundle holds, apart from the step that writes the notices. */
function librariesIn(bundle) {
  const { sources } = existsSync(`${bundle}.map`) ? JSON.parse(read(`${bundle}.map`)) : { sources: [] };
  return [...new Set(sources.flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []))];
}

function licenceTextOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((each) => each.startsWith('LICENSE'));
  return read(`node_modules/${name}/${file}`).trim();
}

it('each bundle has the licence and the copyright of every library in it', () => {
  for (const bundle of bundles) {
    const notice = /\/\*! @license.*?\*\//s.exec(read(bundle))?.[0] ?? '';
    for (const name of librariesIn(bundle)) {
      const { license } = JSON.parse(read(`node_modules/${name}/package.json`));
      const [copyright] = /^Copyright.*/m.exec(licenceTextOf(name));
      assert.ok(notice.includes(`\n${name} | ${license} | ${copyright}`), `${name} in ${bundle}`);
    }
  }
});

it('the package and the site have the full licence of every bundled library', () => {
  const names = [...new Set(bundles.flatMap(librariesIn))];
  for (const name of ['lit-html', '@floating-ui/core', 'quickselect']) assert.ok(names.includes(name), name);
  for (const file of ['dist/THIRD-PARTY-LICENSES.txt', 'site/dist/THIRD-PARTY-LICENSES.txt'])
    for (const name of names) assert.ok(read(file).includes(licenceTextOf(name)), `${name} in ${file}`);
});

it("the plot's worker, which is a string with no notice, cannot take in a library", async (test) => {
  const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
  test.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'worker.ts'), "import { ticks } from 'd3-array'; postMessage(ticks(0, 1, 2));");
  await assert.rejects(bundleWorker(join(folder, 'worker.ts')), /cannot hold a library.*d3-array/);
});

it('Mullion is under the MIT licence, and each script that a page loads says so', () => {
  assert.equal(JSON.parse(read('package.json')).license, 'MIT');
  assert.match(read('LICENSE'), /^MIT License\s+Copyright .* The Mullion authors$/m);
  for (const bundle of bundles.filter((file) => !file.startsWith('dist/auto/')))
    assert.match(read(bundle), /^mullion \| MIT \| Copyright .* The Mullion authors$/m, bundle);
});

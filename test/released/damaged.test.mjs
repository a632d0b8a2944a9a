// Proves that the check can fail. It takes one name of each kind out of a copy of the built code. The manifest still
// documents those names, so the check must notice from the code.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { missingFrom, readInterface } from './interface.mjs';
import { readJson } from './paths.mjs';

/** The line to expect, the files to change, and the text to replace in them. */
const DAMAGE = [
  ['elements: tag steady-box', /components.*\.js$/, /define\('steady-box'/g, "define('other-box'"],
  ['<fit-box>: attribute min-scale', /components.*\.js$/, /\bminScale\b/g, 'other'],
  ['<fit-box>: setting multiline', /components.*\.js$/, /\bmultiline\b/g, 'another'],
  ['<tile-panel>: property columnCount', /components.*\.js$/, /get columnCount\(/g, 'get other('],
  ['<nav-menu>: method showAt', /components.*\.js$/, /\bshowAt\b/g, 'other'],
  ['<nav-menu>: event menu-select', /components.*\.js$/, /emit\('menu-select'/g, "emit('other'"],
  ['<validation-scope>: slot summary', /components.*\.js$/, /<slot name="summary"/g, '<slot name="other"'],
  // The menu that the window is built from still has a part of this name.
  ['<dock-window>: part button', /dock-window.*\.js$/, /part="button"/g, ''],
  ['<rich-tree>: part mixed', /components.*\.js$/, /'mixed'/g, "'other'"],
  // The styles still name this state.
  ['<plot-layer>: state zoomed', /components.*\.js$/, /setState\('zoomed'/g, "setState('other'"],
  ['<rich-tree>: token --mullion-tree-indent', /components.*\.js$/, /var\(--mullion-tree-indent/g, 'var(--other'],
  ['<squeeze-stack>: child attribute data-squeeze', /components.*\.js$/, /data-squeeze/g, 'data-other'],
  ['mullion/themes/dark.css: token --mullion-space-xl', /tokens\.css$/, /--mullion-space-xl:/g, '--other:'],
  ['mullion: export linesOf', /components.*\.js$/, /\blinesOf\b/g, 'otherLines'],
  ['mullion/react: export NavPager', /react.index\.js$/, /^export \{ NavPager \}.*/gm, ''],
  ['mullion/vue: export NavPager', /vue.index\.js$/, /^export \{ NavPager \}.*/gm, ''],
  ['mullion/dist/mullion-core.js: global visibilityOf', /mullion-core\.js$/, /\.visibilityOf=/g, '.other='],
  ['mullion: type SavedTile', /\.d\.ts$/, /\bSavedTile\b/g, 'Other'],
  ['type SavedDockChild: member layer', /\.d\.ts$/, /\blayer(\??):/g, 'other$1:'],
  ['type NavPagerEvents: detail page-change position', /nav-pager.*\.d\.ts$/, /\bposition:/g, 'other:'],
  ['messages: key retry', /components.messages.de\.js$/, /\bretry:/g, 'other:'],
  ['messages: placeholder atZoom {percent}', /components.*\.js$/, /\{percent\}/g, '{other}'],
  ['package: import path mullion/messages.js', /^package\.json$/, /"\.\/messages\.js"/g, '"./other.js"'],
];

async function readDamagedCopy() {
  const root = mkdtempSync(join(tmpdir(), 'mullion-'));
  try {
    for (const path of ['dist', 'themes', 'package.json'])
      cpSync(path, join(root, path), { recursive: true, filter: (file) => !file.endsWith('.map') });
    rmSync(join(root, 'dist/messages/ja.js'));
    for (const file of readdirSync(root, { recursive: true }))
      for (const [, files, text, replacement] of DAMAGE)
        if (files.test(file))
          writeFileSync(join(root, file), readFileSync(join(root, file), 'utf8').replace(text, replacement));
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
    return await readInterface(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

const missing = missingFrom(await readDamagedCopy(), readJson('test/released/versions/0.1.0.json'));

for (const line of [...DAMAGE.map(([line]) => line), 'package: import path mullion/dist/messages/ja.js'])
  it(`reports "${line}"`, () => assert.ok(missing.includes(line)));

it('reports nothing about an element that was left alone', () => {
  assert.deepEqual(
    missing.filter((line) => line.startsWith('<adorner-layer>')),
    [],
  );
});

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

/** What the project's own configuration says of this code's imports, were it in that file of components/. */
async function refusals(file, code) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath: `components/${file}` });
  assert.equal(fatalErrorCount, 0);
  return messages.filter(({ ruleId }) => ruleId === 'mullion/import-direction').map(({ messageId }) => messageId);
}

for (const [file, source, refusal] of [
  ['foundation/a.ts', 'lit'],
  ['foundation/shapes/a.ts', '../tree.js'],
  ['collection/view/a.ts', '../rows/row.js'],
  ['collection/view/a.ts', '../../foundation/tree.js'],
  ['rich-tree/a.ts', '../collection/rows/row.js'],
  ['rich-tree/a.ts', '../foundation/tree.js'],
  ['plot-layer/view/a.ts', '../paint/scale.js'],
  ['nav-pager/a.ts', '../adorner-layer/index.js'],
  ['index.ts', './core.js'],
  ['core.ts', './rich-items/index.js'],
  ['frameworks/vue/a.ts', '../../collection/collection-element.js'],
  ['frameworks/vue/a.ts', '../../rich-items/index.js'],

  ['foundation/a.ts', '../collection/collection.js', 'upward'],
  ['foundation/shapes/a.ts', '../../nav-menu/index.js', 'upward'],
  ['foundation/a.ts', '../frameworks/names.js', 'upward'],
  ['collection/view/a.ts', '../../rich-items/index.js', 'upward'],
  ['collection/a.ts', '../frameworks/names.js', 'upward'],
  ['nav-pager/a.ts', '../index.js', 'upward'],
  ['nav-pager/a.ts', '../frameworks/names.js', 'upward'],
  ['index.ts', './frameworks/names.js', 'upward'],
  ['frameworks/a.ts', '../../test/support/index.js', 'upward'],
  ['dock-panel/a.ts', '../dock-window/frame.js', 'inside'],
  ['plot-layer/view/a.ts', '../../shape-canvas/view/index.js', 'inside'],
  ['core.ts', './rich-items/rich-items.js', 'inside'],
  ['frameworks/a.ts', '../rich-items/rich-items.js', 'inside'],
]) {
  it(`${file} ${refusal ? 'may not' : 'may'} import ${source}`, async () => {
    assert.deepEqual(await refusals(file, `import '${source}';`), refusal ? [refusal] : []);
  });
}

for (const code of [
  "import type { NavMenu } from '../nav-menu/index.js';",
  "export { NavMenu } from '../nav-menu/index.js';",
  "export * from '../nav-menu/index.js';",
  "await import('../nav-menu/index.js');",
  "type Menu = import('../nav-menu/index.js').NavMenu;",
]) {
  it(`foundation/a.ts may not say ${code}`, async () => {
    assert.deepEqual(await refusals('foundation/a.ts', code), ['upward']);
  });
}

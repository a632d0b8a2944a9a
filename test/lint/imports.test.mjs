import assert from 'node:assert/strict';
import { it } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

/** What the project's own configuration says of this code, were it in that file of components/. */
async function refusals(file, code, rule = 'mullion/import-direction') {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath: `components/${file}` });
  assert.equal(fatalErrorCount, 0);
  return messages.filter(({ ruleId }) => ruleId === rule).map(({ messageId }) => messageId);
}

for (const [file, source, refusal] of [
  ['util/a.ts', 'lit'],
  ['dom/outlines/a.ts', '../tree.js'],
  ['overlay/a.ts', '../input/keys.js'],
  ['collection/view/a.ts', '../rows/row.js'],
  ['collection/view/a.ts', '../../dom/tree.js'],
  ['elements/rich-tree/a.ts', '../../collection/index.js'],
  ['elements/rich-tree/a.ts', '../../dom/tree.js'],
  ['elements/plot-layer/view/a.ts', '../paint/scale.js'],
  ['elements/nav-pager/a.ts', '../adorner-layer/index.js'],
  ['elements/dock-panel/a.ts', '../dock-window/protocol.js'],
  ['elements/rich-items/a.ts', '../loading/model/item-source.js'],
  ['index.ts', './core.js'],
  ['core.ts', './elements/rich-items/index.js'],
  ['frameworks/vue/a.ts', '../../collection/index.js'],
  ['frameworks/vue/a.ts', '../../elements/rich-items/index.js'],

  ['util/a.ts', '../dom/tree.js', 'upward'],
  ['layout/a.ts', '../element/setting.js', 'upward'],
  ['input/a.ts', '../overlay/position.js', 'upward'],
  ['overlay/a.ts', '../collection/index.js', 'upward'],
  ['dom/outlines/a.ts', '../../elements/nav-menu/index.js', 'upward'],
  ['dom/a.ts', '../frameworks/names.js', 'upward'],
  ['collection/view/a.ts', '../../elements/rich-items/index.js', 'upward'],
  ['collection/a.ts', '../frameworks/names.js', 'upward'],
  ['elements/nav-pager/a.ts', '../../index.js', 'upward'],
  ['elements/nav-pager/a.ts', '../../frameworks/names.js', 'upward'],
  ['index.ts', './frameworks/names.js', 'upward'],
  ['frameworks/a.ts', '../../test/support/index.js', 'upward'],
  ['elements/rich-tree/a.ts', '../../collection/rows/row.js', 'inside'],
  ['frameworks/vue/a.ts', '../../collection/collection-element.js', 'inside'],
  ['elements/dock-panel/a.ts', '../dock-window/frame.js', 'inside'],
  ['elements/plot-layer/view/a.ts', '../../shape-canvas/view/index.js', 'inside'],
  ['core.ts', './elements/rich-items/rich-items.js', 'inside'],
  ['frameworks/a.ts', '../elements/rich-items/rich-items.js', 'inside'],
  ['miscellany/a.ts', 'lit', 'unknown'],
]) {
  it(`${file} ${refusal ? 'may not' : 'may'} import ${source}`, async () => {
    assert.deepEqual(await refusals(file, `import '${source}';`), refusal ? [refusal] : []);
  });
}

for (const code of [
  "import type { NavMenu } from '../elements/nav-menu/index.js';",
  "export { NavMenu } from '../elements/nav-menu/index.js';",
  "export * from '../elements/nav-menu/index.js';",
  "await import('../elements/nav-menu/index.js');",
  "type Menu = import('../elements/nav-menu/index.js').NavMenu;",
]) {
  it(`dom/a.ts may not say ${code}`, async () => {
    assert.deepEqual(await refusals('dom/a.ts', code), ['upward']);
  });
}

it('an import may not lead back to its file, even for a type', async () => {
  const code = "import type { Edges } from './clipping.js';";
  assert.deepEqual(await refusals('dom/tree.ts', code, 'mullion/no-cycle'), ['cycle']);
  assert.deepEqual(await refusals('dom/a.ts', code, 'mullion/no-cycle'), []);
});

for (const code of ["a.closest('b, nav-menu')", '/^(dialog|nav-menu)$/.test(a)', 'css`nav-menu > * {}`']) {
  it(`shared code may not name a tag, as in ${code}`, async () => {
    assert.deepEqual(await refusals('collection/a.ts', code, 'mullion/no-foreign-tag'), ['tag']);
    assert.deepEqual(await refusals('elements/nav-menu/a.ts', code, 'mullion/no-foreign-tag'), []);
  });
}

it('models and utilities may not use the DOM', async () => {
  const count = async (file) => (await refusals(file, 'document.title;', 'no-restricted-globals')).length;
  assert.deepEqual(await Promise.all(['util/a.ts', 'elements/fit-box/model/a.ts', 'dom/a.ts'].map(count)), [1, 1, 0]);
});

import { expect, range, until } from '../support/index.js';
import { openModules } from '../support/on-demand.js';

it('<nav-pager> follows a list whose tag is defined later, and moves it to the position that was set', async () => {
  const { view, load } = await openModules(['elements/nav-pager/index.js']);
  view.document.body.innerHTML = `
    <nav-pager for="list" position="3"></nav-pager>
    <rich-items id="list" label="Rows" selection="single" style="height: 100px"></rich-items>`;
  const [pager, list] = view.document.body.children;
  list.items = range(20, (index) => `Row ${index}`);
  await pager.updateComplete;
  expect(pager.count).to.equal(0);
  await load('elements/rich-items/index.js');
  await until(() => pager.count === 20);
  await pager.updateComplete;
  expect([pager.position, list.currentIndex]).to.deep.equal([3, 2]);
});

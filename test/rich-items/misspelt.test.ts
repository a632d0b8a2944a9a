import { CollectionView } from '../../components/index.js';
import { expect, insert, range, settle, takeWarnings, until } from '../support/index.js';
import { makeItems, mountList } from './list.js';

async function nextWarnings(count) {
  const warnings = [];
  await until(() => warnings.push(...takeWarnings()) >= count);
  return warnings;
}

describe('misspelt settings', () => {
  for (const tag of ['rich-items', 'rich-tree']) {
    it(`of <${tag}> each warn once, and name the fields that exist`, async () => {
      const { list } = await mountList(
        { items: makeItems(50) },
        {
          tag,
          attributes: 'item-key="ID" display-path="nmae"',
          content: '<template><input data-bind="sise"></template>',
        },
      );
      expect(await nextWarnings(3)).to.deep.equal(
        ['item-key="ID"', 'display-path="nmae"', 'data-bind="sise"'].map(
          (setting) => `<${tag}> has ${setting}, but none of its items has that field. They have: id, name, size.`,
        ),
      );
      list.setAttribute('items', '[1, 2]');
      expect((await nextWarnings(1)).join()).to.contain('ignores the attribute items');
      list.items = makeItems(60);
      await settle();
      expect(takeWarnings()).to.be.empty;
    });
  }

  it('are not seen in a field that only a far, a folded or a filtered item has', async () => {
    const sparse = range(5000, (id) => (id === 4999 ? { id, note: 'x' } : { id }));
    const view = Object.assign(new CollectionView(sparse, { key: 'id' }), { filter: ({ id }) => id < 5 });
    await mountList({ items: sparse, displayPath: 'note' }, { content: '' });
    await mountList({ items: view }, { content: '<template><input data-bind="note"></template>' });
    await mountList({ items: [{ children: sparse }], displayPath: 'note' }, { tag: 'rich-tree', content: '' });
    // A list that does warn shows that the checks of the others have run.
    await mountList({ items: [{ id: 1 }], displayPath: 'last' }, { content: '' });
    expect((await nextWarnings(1)).join()).to.match(/^<rich-items> has display-path="last"[^<]*$/);
  });

  it('include a `for` that names nothing, but not one whose element comes later or has gone', async () => {
    const box = insert(`<button id="save-button"></button><button id="gone"></button><button id="step-1"></button>
      <adorner-layer for="saveButton"></adorner-layer><nav-menu for="save-buton"></nav-menu>
      <visible-observer for="nowhere"></visible-observer><nav-pager for="neither"></nav-pager>
      <adorner-layer for="step-2"></adorner-layer><adorner-layer for="gone"></adorner-layer>`);
    box.querySelector('#gone').remove();
    expect(await nextWarnings(2)).to.have.members([
      '<adorner-layer> finds no element with the id "saveButton". Did you mean "save-button"?',
      '<nav-menu> finds no element with the id "save-buton". Did you mean "save-button"?',
    ]);
    box.insertAdjacentHTML('beforeend', '<button id="step-2"></button>');
    expect(await nextWarnings(2)).to.have.members([
      '<visible-observer> finds no element with the id "nowhere". It will use one that appears later.',
      '<nav-pager> finds no element with the id "neither". It will use one that appears later.',
    ]);
  });
});

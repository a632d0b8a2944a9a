import { expect, takeWarnings, until } from '../support/index.js';
import { openModules } from '../support/on-demand.js';
import { cellOf, headingOf, orders, rowOf, valuesOf } from './support.js';

async function openTable(options) {
  const page = await openModules(['elements/rich-table/index.js'], options);
  const { body } = page.view.document;
  body.innerHTML = `<rich-table lang="en" item-key="id" style="height: 200px"><table-column path="id"></table-column><table-column path="total"></table-column></rich-table>`;
  const features = () =>
    page
      .requested()
      .flatMap(
        (path) =>
          /(?:rich-table\/features|i18n)\/(arranging|editing|gestures|column-menu|filter-panel|formats)\./.exec(
            path,
          )?.[1] ?? [],
      );
  return { ...page, table: body.firstChild, features };
}

describe('<rich-table> features that load on demand', () => {
  it('fetches none for plain rows, and each when it is first wanted', async () => {
    const { table, features } = await openTable();
    table.items = orders(3);
    await table.updateComplete;
    expect([cellOf(table, 1, 'total').textContent, features()]).to.deep.equal(['37.5', []]);
    table.sort = [{ path: 'id', descending: true }];
    table.children[1].format = 'currency:USD';
    await table.updateComplete;
    expect([valuesOf(table, 'id'), cellOf(table, 1, 'total').textContent]).to.deep.equal([[3, 2, 1], '$37.50']);
    expect(features()).to.have.members(['arranging', 'formats']);
    Object.assign(table, { editable: true, selection: 'cells' });
    expect([await table.paste('9'), table.itemAt(0).id]).to.deep.equal([true, 9]);
  });

  it('shows no row in the wrong order while the code for sorting is on its way', async () => {
    const { table, release, features } = await openTable({ hold: /features\/arranging/ });
    Object.assign(table, { items: orders(3), sort: [{ path: 'id', descending: true }] });
    await until(() => features().includes('arranging'));
    expect([rowOf(table, 0), table.save().sort]).to.deep.equal([null, table.sort]);
    await release();
    await table.updateComplete;
    expect(cellOf(table, 0, 'id').textContent).to.equal('3');
  });

  it('shows its rows as they are, with one warning, if that code cannot be fetched', async () => {
    const { table } = await openTable({ fail: /features\/arranging/ });
    Object.assign(table, { items: orders(3), sort: [{ path: 'id', descending: true }], groupBy: 'status' });
    await table.updateComplete;
    expect([cellOf(table, 0, 'id').textContent, headingOf(table, 'id').textContent]).to.deep.equal(['1', 'id']);
    expect(takeWarnings()).to.have.length(1);
  });
});

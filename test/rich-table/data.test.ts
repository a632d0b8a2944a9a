// Columns, views, groups, trees, sources, saved state and export.
import { CollectionView, readRecords } from '../../components/index.js';
import { click, expect, focused, range, record, rect, settle, takeWarnings, type, until } from '../support/index.js';
import { COLUMNS, cellOf, headingOf, orders, pathsOf, rowOf, showTable, textsOf, valuesOf } from './support.js';

const TOTALS = COLUMNS.replace('min="0"', 'aggregate="sum"').replace('path="date"', 'path="date" aggregate="max"');
const footerOf = (table) => table.querySelector('[data-footer]');

describe('<rich-table> columns', () => {
  it('come from the items, with their types, and users’ text stays text', async () => {
    const items = [
      { id: 2024, sum: 0.1 + 0.2, day: '2024-03-05', to: { city: '<b>x</b>' }, 'No.': null },
      { id: 2, 'No.': 7 },
    ];
    const table = await showTable({ content: '', items });
    expect(pathsOf(table)).to.deep.equal(['id', 'sum', 'day', 'to.city', 'No.']);
    expect(textsOf(rowOf(table, 0))).to.deep.equal(['2024', '0.3', 'Mar 5, 2024', '<b>x</b>', '']);
    expect(getComputedStyle(cellOf(table, 1, 'No.')).textAlign).to.equal('end');
    table.parentElement.lang = 'de';
    await until(() => cellOf(table, 0, 'sum').textContent === '0,3');
    table.items = [];
    await settle();
    expect([pathsOf(table).length, table.shadowRoot.textContent]).to.deep.equal([5, 'No rows']);
  });

  it('may have a space in their path, and warn of a misspelt one', async () => {
    const table = await showTable({ content: '', items: [{ id: 1, 'Name ': 'a', customer: 'b' }], editable: true });
    cellOf(table, 0, 'Name ').focus();
    expect([focused().textContent, await table.paste('c'), table.items[0]['Name ']]).to.deep.equal(['a', true, 'c']);
    table.columns = ['custmer', 'note'];
    await table.updateComplete;
    expect(takeWarnings()).to.deep.equal(['<rich-table> finds no values for "custmer". The items have "customer".']);
  });

  it('come from a file, in its order', async () => {
    const src = URL.createObjectURL(new Blob(['id;2019;Name\n1;1,5;a\n2;22,25;b']));
    const table = await showTable({ content: '', items: [], src });
    await until(() => rowOf(table, 1));
    expect([pathsOf(table), textsOf(rowOf(table, 1))]).to.deep.equal([
      ['id', '2019', 'Name'],
      ['2', '22.25', 'b'],
    ]);
  });

  it('follow their elements, and keep what is typed in a template', async () => {
    const content =
      '<table-column path="id"></table-column><table-column path="total" aggregate="sum"><template><input type="number" data-bind="total" aria-label="Total"> {{total | integer}}</template></table-column>';
    const table = await showTable({ content, items: orders(2) });
    await click(cellOf(table, 0, 'total').querySelector('input'));
    focused().select();
    await type('4');
    table.insertAdjacentHTML('afterbegin', '<table-column path="status"></table-column>');
    table.children[1].hidden = true;
    table.selection = 'multiple';
    await settle();
    await type('2');
    expect([pathsOf(table), focused().value]).to.deep.equal([['status', 'total'], '42']);
    await click(table.nextElementSibling);
    await until(() => footerOf(table).textContent === '79.5');
  });

  it('warn once of mistakes, and sort by their declared type', async () => {
    const columns = [
      { path: 'n', type: 'number', format: 'odd', widht: 5, render: ({ n }) => `#${n}` },
      { path: 'n', format: 'odd' },
    ];
    const table = await showTable({
      content: '',
      columns,
      items: ['10', '-2', '9.5'].map((n, id) => ({ id, n })),
      sort: [{ path: 'n' }],
    });
    expect(takeWarnings().map((text) => text.slice(0, 34))).to.deep.equal([
      '<rich-table> ignores widht in colu',
      '<rich-table> ignores the format "o',
    ]);
    expect([valuesOf(table, 'n'), textsOf(rowOf(table, 0))]).to.deep.equal([
      ['-2', '9.5', '10'],
      ['#-2', '-2'],
    ]);
    table.columns = range(5001, String);
    expect(takeWarnings()[0]).to.contain('5,000');
  });
});

describe('<rich-table> rows', () => {
  it('share their sort and filters with a view, and only a changed one is rendered again', async () => {
    const [view, rendered] = [new CollectionView(orders(), { key: 'id' }), []];
    view.sort = [{ path: 'id', descending: true }];
    const table = await showTable({
      content: '',
      items: view,
      columns: ['id', { path: 'total', render: ({ id, total }) => (rendered.push(id), total) }],
    });
    expect(table.sort).to.deep.equal(view.sort);
    rendered.length = 0;
    view.update(19, { total: 1 });
    await settle();
    expect([rendered.filter((id) => id > 12), cellOf(table, 1, 'total').textContent]).to.deep.equal([[19], '1']);
    table.filter = 'emile';
    expect([table.count, view.count]).to.deep.equal([4, 4]);
    view.sort = [];
    await until(() => !headingOf(table, 'id').ariaSort);
  });

  it('are read again by refresh, also from another object in the same array', async () => {
    const table = await showTable({ items: orders(3), sort: [{ path: 'total' }] });
    table.items[0].total = 50;
    table.refresh(1);
    expect(valuesOf(table, 'id')).to.deep.equal([2, 1, 3]);
    table.items[2] = { id: 3, total: 0 };
    table.refresh(3);
    expect(valuesOf(table, 'id')).to.deep.equal([3, 2, 1]);
  });

  it('may be objects with private fields', async () => {
    class Part {
      #id = 7;
      name = 'Bolt';
      get id() {
        return this.#id;
      }
    }
    const table = await showTable({ content: '', items: [new Part()], editable: true });
    expect([await table.paste('Nut'), table.itemAt(0).name]).to.deep.equal([true, 'Nut']);
  });

  it('are grouped at two levels, with counts and aggregates', async () => {
    const table = await showTable({
      content: TOTALS,
      items: orders(6),
      attributes: 'group-by="status, paid" selection="multiple"',
      style: 'height: 500px',
    });
    expect([0, 1].map((index) => textsOf(rowOf(table, index)))).to.deep.equal([
      ['New (4)', '', '', '$246.00', 'Mar 6, 2024', ''],
      ['Paid: No (2)', '', '', '$123.00', 'Mar 6, 2024', ''],
    ]);
    expect([rowOf(table, 2).ariaLevel, table.itemAt(1), textsOf(footerOf(table))[3]]).to.deep.equal([
      '3',
      undefined,
      '$258.00',
    ]);
    await click(rowOf(table, 1).querySelector('input'));
    await click(cellOf(table, 1, 'status'));
    expect([table.collapsed, table.selected, rowOf(table, 0).querySelector('input').indeterminate]).to.deep.equal([
      [['New', false]],
      [2, 6],
      true,
    ]);
    table.sort = [{ path: 'status', descending: true }];
    table.filters = [{ path: 'id', op: 'less', value: 3 }];
    await settle();
    expect([rowOf(table, 0).firstChild.textContent, textsOf(footerOf(table))[3]]).to.deep.equal([
      'Shipped (1)',
      '$38.00',
    ]);
  });

  it('form a tree, which is sorted at each level and filtered down to the matches', async () => {
    const node = (id, ...parts) => ({ id, parts });
    const items = [node('b', node('b2', node('deep')), node('b1')), node('a')];
    items[0].parts[1].parts.push(items[0]);
    const table = await showTable({ content: '', items, childrenPath: 'parts', sort: [{ path: 'id' }] });
    const events = record(table, 'expand-change');
    await click(rowOf(table, 1).querySelector('button'));
    expect([pathsOf(table), valuesOf(table, 'id'), events]).to.deep.equal([
      ['id'],
      ['a', 'b', 'b1', 'b2'],
      [{ expanded: ['b'] }],
    ]);
    table.expanded = ['b', 'b1'];
    expect(valuesOf(table, 'id')).to.deep.equal(['a', 'b', 'b1', 'b', 'b2']);
    items[0].parts.pop();
    table.refresh();
    table.filter = 'deep';
    expect(valuesOf(table, 'id')).to.deep.equal(['b', 'b2', 'deep']);
  });

  it('come from a source, which gets the sort and the filters, and whose late answers are dropped', async () => {
    const requests = [];
    const source = { count: 1e7, load: (request) => new Promise((resolve) => requests.push({ ...request, resolve })) };
    const table = await showTable({ content: TOTALS, source, attributes: 'filterable' });
    await click(headingOf(table, 'total'));
    table.filter = 'x';
    await until(() => requests.at(-1).filter === 'x');
    const last = requests.at(-1);
    expect([last.start, last.sort, last.filters, requests[0].signal.aborted]).to.deep.equal([
      0,
      [{ path: 'total' }],
      [],
      true,
    ]);
    last.resolve({ items: orders(100), total: 150 });
    requests[0].resolve(range(100, (id) => ({ id, customer: 'late' })));
    await until(() => cellOf(table, 0, 'customer'));
    await settle();
    expect([table.count, cellOf(table, 0, 'customer').textContent, footerOf(table)]).to.deep.equal([150, 'Zeta', null]);
    expect(() => table.toCSV()).to.throw('have not loaded');
    await click(headingOf(table, 'customer').querySelector('[aria-haspopup=dialog]'));
    await until(() => focused().matches('input'));
    expect(table.shadowRoot.querySelector('rich-items')).to.equal(null);
  });
});

describe('<rich-table> saving', () => {
  it('opens version 1, keeps a column that is gone, and shows a new one', async () => {
    const saved = await (await fetch('/test/fixtures/rich-table-1.json')).json();
    const table = await showTable();
    table.restore(JSON.stringify(saved));
    await settle();
    expect([pathsOf(table), rect(headingOf(table, 'total')).width]).to.deep.equal([
      ['total', 'date', 'id', 'customer', 'paid'],
      200,
    ]);
    expect(valuesOf(table, 'id')).to.deep.equal([undefined, 9, 14, 5, 15, undefined, 19, 10, 4]);
    expect(table.save()).to.deep.equal({ ...saved, columns: saved.columns.toSpliced(1, 0, { key: 'date' }) });
    table.insertAdjacentHTML('beforeend', '<table-column path="region"></table-column>');
    expect([table.count, pathsOf(table)[3]]).to.deep.equal([0, 'region']);
  });

  it('refuses a bad state, and changes nothing', async () => {
    const table = await showTable();
    const good = table.save();
    expect(() => table.restore({ ...good, columns: [{ key: 'id', width: '5' }] })).to.throw('state.columns[0].width');
    expect(() => table.restore({ ...good, sort: [{ path: 'id' }], filters: [{ path: 'id', op: 'is' }] })).to.throw(
      'state.filters[0].op',
    );
    expect(() => table.restore({ ...good, version: 2 })).to.throw('newer');
    expect(table.save()).to.deep.equal(good);
  });

  it('exports CSV that reads back equal, with formulas as text', async () => {
    const items = orders(4);
    [items[0].customer, items[1].customer, items[2].total] = ['=SUM(A1)', 'a,"b"\nc', -1.234];
    const table = await showTable({
      content: '',
      items,
      groupBy: 'paid',
      collapsed: [false],
      sort: [{ path: 'id' }],
      selection: 'multiple',
      selected: [1],
    });
    for (const separator of [',', ';', '\t'])
      expect([...(await readRecords(table.toCSV({ separator })))]).to.deep.equal([1, 3, 0, 2].map((at) => items[at]));
    expect(table.toCSV({ selected: true }).split('\r\n')[1]).to.match(/^1,"?'=SUM\(A1\)/);
    expect(() => table.toCSV({ separator: 'x' })).to.throw('separator');
  });
});

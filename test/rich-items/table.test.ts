import { click, expect, press, rect, settle } from '../support/index.js';
import { attributes, expectFilled, focusedIndex, makeItems, mountList, roleIn, row, scrollTo, topOf } from './list.js';

const items = makeItems(300_000);
const CELLS = '<template><span>{{id}}</span><span style="height: {{size}}px">{{name}}</span><span>x</span></template>';
const HEADERS = {
  'one row': '<div id="head" slot="header"><b>Item number</b><b>Name</b><b>Mark</b></div>',
  'single cells': '<b id="head" slot="header">Item number</b><b slot="header">Name</b><b slot="header">Mark</b>',
};
const mountTable = (properties, options) =>
  mountList(
    { items, layout: 'table', itemKey: 'id', ...properties },
    { content: HEADERS['one row'] + CELLS, style: 'width: 500px; height: 300px; column-gap: 8px', ...options },
  );
const columnsOf = (cells) => [...cells].map((cell) => [rect(cell).left, rect(cell).width].map(Math.round));

describe('<rich-items layout="table">', () => {
  for (const [name, header] of Object.entries(HEADERS)) {
    it(`lines its columns up with a sticky header of ${name}, whatever sizes them`, async () => {
      const { list, head } = await mountTable({}, { content: header + CELLS });
      for (const columns of [null, '160px 1fr 50px', 'auto 1fr max-content', '400px 300px 100px']) {
        list.columns = columns;
        await list.scrollToIndex(250_000, { align: 'start' });
        list.scrollLeft = 100;
        const headings = columnsOf(list.querySelectorAll('[role=columnheader]'));
        expect(new Set(headings.map(([left]) => left)).size, columns).to.equal(3);
        for (const index of [250_000, 250_003]) expect(columnsOf(row(list, index).children)).to.deep.equal(headings);
        expect([topOf(list, head), Math.round(topOf(list, row(list, 250_000)))]).to.deep.equal([0, 20]);
      }
      expect(columnsOf(row(list, 250_000).children)).to.deep.equal([
        [-100, 400],
        [308, 300],
        [616, 100],
      ]);
      await expect(list).to.be.accessible();
    });
  }

  it('reaches its last row, and has rows of their own height', async () => {
    const { list } = await mountTable({ columns: '160px 1fr 50px' });
    expect([topOf(list, row(list, 0)), rect(row(list, 1)).height]).to.deep.equal([20, 31]);
    await scrollTo(list, list.scrollHeight / 3);
    expectFilled(list);
    await scrollTo(list, list.scrollHeight);
    expect(rect(row(list, 299_999)).bottom).to.be.closeTo(300, 1);
  });

  it('is a table, or a grid if rows can be selected, with true counts', async () => {
    const { list, head } = await mountTable();
    expect(attributes(roleIn(list, 'table'), 'aria-rowcount', 'aria-label')).to.deep.equal(['300001', 'Things']);
    expect([head, row(list, 2)].map((each) => attributes(each, 'role', 'aria-rowindex'))).to.deep.equal([
      ['row', '1'],
      ['row', '4'],
    ]);
    expect([row(list, 2).firstChild.role, row(list, 2).ariaPosInSet]).to.deep.equal(['cell', null]);
    list.selection = 'multiple';
    await settle();
    expect([roleIn(list, 'grid').ariaMultiSelectable, row(list, 2).firstChild.role]).to.deep.equal([
      'true',
      'gridcell',
    ]);
    await expect(list).to.be.accessible();
    list.remove();
    expect(head.outerHTML).to.equal(HEADERS['one row']);
  });

  it('moves through the cells of a grid, and keeps the column from row to row', async () => {
    const { list } = await mountTable({ selection: 'single' });
    await click(row(list, 1).children[1]);
    const visited = [];
    for (const key of [
      'ArrowRight',
      'ArrowRight',
      'ArrowDown',
      'End',
      'ArrowRight',
      'Control+End',
      'Home',
      'ArrowLeft',
      'Home',
    ]) {
      await press(key);
      visited.push(`${focusedIndex()} ${[...row(list, focusedIndex()).children].indexOf(document.activeElement)}`);
      expect(list.querySelectorAll('[tabindex="0"]').length).to.equal(1);
    }
    expect(visited).to.deep.equal(['1 0', '1 1', '2 1', '2 2', '2 2', '299999 2', '299999 0', '299999 -1', '0 -1']);
    expect(list.selected).to.deep.equal([0]);
  });

  it('leaves a control that is a cell its own role', async () => {
    const { list } = await mountTable(
      {},
      { content: '<template><b role="rowheader">{{id}}</b><button>Open</button></template>' },
    );
    expect([...row(list, 0).children].map(({ role }) => role)).to.deep.equal(['rowheader', null]);
  });

  it('sticks its header to the page when it has no height', async () => {
    const { list, head } = await mountTable({ columns: '160px 1fr 50px' }, { style: '' });
    await list.scrollToIndex(5000, { align: 'start' });
    expect([rect(head).top, rect(row(list, 5000)).top].map(Math.round)).to.deep.equal([0, 20]);
    list.style.height = '200px';
    await settle();
    await list.scrollToIndex(6000, { align: 'start' });
    expect([list.scrollTop > 0, Math.round(topOf(list, row(list, 6000)))]).to.deep.equal([true, 20]);
  });
});

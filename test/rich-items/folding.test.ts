import { CollectionView } from '../../components/index.js';
import {
  click,
  expect,
  focused,
  press,
  range,
  record,
  rect,
  settle,
  takeWarnings,
  tap,
  type,
} from '../support/index.js';
import { attributes, mountList, row, rows, scrollTo, topOf } from './list.js';

const grouped = (count, size) => range(count, (id) => ({ id, team: `T${Math.floor(id / size)}` }));
const HEADING = '<template data-group><div style="height: 30px">{{.}}</div></template>';
const ROW = '<template><div style="height: 20px">{{id}}</div></template>';
const mountGroups = (properties, options) =>
  mountList(
    { items: grouped(1000, 4), groupPath: 'team', itemKey: 'id', itemSize: 140, collapsible: true, ...properties },
    { content: HEADING + ROW, style: 'width: 300px; height: 300px; scrollbar-width: none', ...options },
  );
const headings = (list) => [...list.querySelectorAll(':scope > div[data-group]')];
const heading = (list, name) => headings(list).find((each) => each.textContent.split(' ')[0] === name);
const indexes = (list) => rows(list).map((each) => +each.dataset.index);
const top = (list, element) => Math.round(topOf(list, element));

/** Presses each key, and returns the text of what has the focus after it. */
async function visit(...keys) {
  const texts = [];
  for (const key of keys) {
    await press(key);
    texts.push(focused().textContent);
  }
  return texts.join(' ');
}

describe('<rich-items> collapsible', () => {
  for (const layout of ['list', 'grid', 'table']) {
    it(`in a ${layout}, folds by mouse and touch, keeps the indexes, and is accessible`, async () => {
      const { list } = await mountGroups({ layout });
      const changes = record(list, 'collapse-change');
      const before = top(list, heading(list, 'T1'));
      await click(heading(list, 'T1'));
      expect(indexes(list).slice(0, 6)).to.deep.equal([0, 1, 2, 3, 8, 9]);
      expect(['T1', 'T2'].map((name) => top(list, heading(list, name)))).to.deep.equal([before, before + 30]);
      expect([list.count, list.itemAt(5).id, list.range.indexes]).to.deep.equal([1000, 5, indexes(list)]);
      expect(['T0', 'T1'].map((name) => heading(list, name).ariaExpanded)).to.deep.equal(['true', 'false']);
      for (const selection of ['multiple', 'none']) {
        list.selection = selection;
        await settle();
        await expect(list).to.be.accessible();
        expect(list.querySelectorAll('[tabindex="0"]')).to.have.length(1);
      }
      await tap(heading(list, 'T1'));
      await settle();
      expect([changes, row(list, 4).textContent]).to.deep.equal([[{ collapsed: ['T1'] }, { collapsed: [] }], '4']);
    });
  }

  for (const [name, style, layout] of [
    ['a list', 'height: 300px', 'list'],
    ['a table that scrolls with the page', '', 'table'],
  ]) {
    it(`keeps a stuck heading in view in ${name}, and reads no item again`, async () => {
      let reads = 0;
      const items = new Proxy(grouped(200_000, 1000), { get: (array, name) => (reads++, array[name]) });
      const { list } = await mountGroups({ items, layout }, { style });
      await list.scrollToIndex(50_500, { align: 'start' });
      reads = 0;
      await click(heading(list, 'T50'));
      await settle();
      const tops = () => ['T50', 'T51'].map((each) => Math.round(rect(heading(list, each)).top));
      expect([tops(), row(list, 50_500)]).to.deep.equal([[0, 30], null]);
      expect(reads).to.be.below(5000);
      await list.scrollToIndex(50_500, { align: 'start' });
      expect([list.collapsed, Math.round(rect(row(list, 50_500)).top)]).to.deep.equal([[], 30]);
      list.collapsed = range(200, (at) => `T${at}`);
      await settle();
      expect([tops(), rows(list)]).to.deep.equal([[0, 30], []]);
      expect(headings(list).length).to.be.below(100);
    });
  }

  it('scrolls through folded groups to both ends, and is still a tab stop', async () => {
    const { list } = await mountGroups({ collapsed: range(250, (at) => `T${at}`) });
    await scrollTo(list, list.scrollHeight);
    expect(rect(heading(list, 'T249')).bottom).to.be.closeTo(300, 1.5);
    await scrollTo(list, 0);
    expect(top(list, heading(list, 'T0'))).to.equal(0);
    list.focus();
    expect(await visit('ArrowDown', 'End', 'ArrowUp', 'Home')).to.equal('T1 T249 T248 T0');
  });

  it('has the headings among the rows for the keys', async () => {
    const { list } = await mountGroups({ items: grouped(8, 2), selection: 'single', collapsed: ['T1', 'T3'] });
    list.focus();
    expect(await visit('ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown')).to.equal('T0 0 1 T1 T2');
    expect([list.selected, list.currentIndex]).to.deep.equal([[1], 1]);
    expect(attributes(focused(), 'role', 'aria-posinset', 'aria-setsize')).to.deep.equal(['treeitem', '3', '4']);
    expect(attributes(row(list, 5), 'aria-level', 'aria-posinset', 'aria-setsize')).to.deep.equal(['2', '2', '2']);
    expect(await visit('ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'End', 'Enter')).to.equal(
      'T1 T1 2 T1 T3 T3',
    );
    expect(list.collapsed).to.deep.equal([]);
    list.dir = 'rtl';
    expect(await visit('ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowUp')).to.equal('5 T2 T2 3 2');
    expect(list.collapsed).to.deep.equal(['T2']);
  });

  it('passes over folded rows in ranges, Ctrl+A and type-ahead, and keeps what was selected', async () => {
    const { list } = await mountGroups({
      items: grouped(6, 2),
      selection: 'multiple',
      collapsed: ['T1'],
      selected: [3],
    });
    row(list, 1).focus();
    await type('2');
    expect(await visit('Shift+ArrowDown')).to.equal('4');
    expect(list.selected).to.have.members([3, 1, 4]);
    await press('Control+a');
    expect(list.selected).to.have.members([0, 1, 3, 4, 5]);
  });

  it('counts the headings, and not the folded rows, among the rows of a table', async () => {
    const content = `<div slot="header"><b>Id</b></div>${HEADING}${ROW}`;
    const { list } = await mountGroups({ items: grouped(6, 2), layout: 'table', collapsed: ['T1'] }, { content });
    const root = list.shadowRoot;
    expect([...root.querySelectorAll('[role=row]'), ...rows(list)].map((each) => +each.ariaRowIndex)).to.deep.equal([
      2, 5, 6, 3, 4, 7, 8,
    ]);
    expect(root.querySelector('[role=table]').ariaRowCount).to.equal('8');
  });

  it('reports typed text and gives the focus to the heading, which keeps it from afar and in another order and layout', async () => {
    const { list } = await mountGroups({}, { content: `${HEADING}<template><input></template>` });
    const saved = [];
    list.addEventListener('change', ({ target }) =>
      saved.push(list.itemAt(+target.parentNode.dataset.index).id, target.value),
    );
    row(list, 4).firstChild.focus();
    await type('a');
    list.collapsed = ['T1'];
    await settle();
    expect([saved, focused().textContent, list.currentIndex]).to.deep.equal([[4, 'a'], 'T1', 4]);
    await scrollTo(list, 9000);
    Object.assign(list, { items: list.items.toReversed(), layout: 'table' });
    await settle();
    expect(focused().textContent).to.equal('T1');
    await press(' ');
    expect([list.collapsed, focused().textContent]).to.deep.equal([[], 'T1']);
    expect(top(list, focused())).to.be.within(0, 270);
  });

  it('unfolds a group for moveTo, and takes dates by their time', async () => {
    const items = range(6, (id) => ({ id, team: new Date(2024, 0, 1 + (id >> 1)) }));
    const { list } = await mountGroups({ items, selection: 'single', collapsed: [new Date(2024, 0, 2)] });
    const changes = record(list, 'collapse-change');
    expect(indexes(list)).to.deep.equal([0, 1, 4, 5]);
    await list.moveTo(3);
    expect([changes, list.selected, rows(list).length]).to.deep.equal([[{ collapsed: [] }], [3], 6]);
    await click(headings(list)[0]);
    expect(list.collapsed).to.deep.equal([items[0].team]);
    list.collapsible = false;
    await settle();
    expect([rows(list).length, list.querySelector('[aria-expanded]')]).to.deep.equal([6, null]);
  });

  it('says that a source cannot fold', async () => {
    const { list } = await mountGroups({ source: { count: 4, load: () => grouped(4, 2) }, collapsed: ['T0'] });
    expect([takeWarnings().length, indexes(list)]).to.deep.equal([1, [0, 1, 2, 3]]);
  });
});

describe('<rich-items> headings that count', () => {
  const renderGroup = (value, items) => `${value} ${items.length}`;
  const texts = (list) => headings(list).map((each) => each.textContent);

  it('follow a view, folded or not, and only the groups that changed are rendered again', async () => {
    const view = new CollectionView(grouped(6, 2), { key: 'id' });
    const calls = [];
    view.sort = [{ path: 'team' }];
    const { list } = await mountGroups({
      items: view,
      collapsed: ['T1'],
      renderGroup: (value, items) => (calls.push(value), renderGroup(value, items)),
    });
    calls.length = 0;
    view.update(0, { team: 'T1' });
    await settle();
    expect([texts(list), calls, indexes(list)]).to.deep.equal([
      ['T0 1', 'T1 3', 'T2 2'],
      ['T0', 'T1'],
      [0, 4, 5],
    ]);
    view.update(2, { note: 'new' });
    await settle();
    expect(calls.slice(2)).to.deep.equal(['T1']);
  });

  it('count each run of a repeated value by itself', async () => {
    const items = range(40, (run) => range(run + 1, () => ({ team: `T${run % 2}` }))).flat();
    const { list } = await mountGroups({ items, itemKey: null, collapsible: false, renderGroup });
    await list.scrollToIndex(465, { align: 'start' });
    expect(texts(list)).to.include('T0 31').and.not.include('T0 1');
  });

  it('show no count until a source has loaded the whole group', async () => {
    const items = grouped(1000, 250);
    const source = { count: 1000, load: ({ start, count }) => items.slice(start, start + count) };
    const content = `<template data-group>{{.}} ({{$count}})</template>${ROW}`;
    const { list } = await mountGroups({ source, collapsible: false }, { content });
    expect(texts(list)).to.deep.equal(['T0 ()']);
    for (const index of [150, 230, 0]) await list.scrollToIndex(index);
    expect(texts(list)).to.deep.equal(['T0 (250)']);
  });

  it('cost nothing in a list that does not count', async () => {
    let reads = 0;
    const items = new Proxy(grouped(50_000, 50_000), { get: (array, name) => (reads++, array[name]) });
    await mountGroups({ items, collapsible: false });
    expect(reads).to.be.below(1000);
  });
});

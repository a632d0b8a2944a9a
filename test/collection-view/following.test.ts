import { CollectionView } from '../../components/data/collection-view.js';
import { LIVE } from '../../components/data/live-items.js';
import '../../components/elements/nav-pager/index.js';
import '../../components/elements/rich-items/index.js';
import '../../components/elements/rich-tree/index.js';
import '../../components/elements/steady-box/index.js';
import { firstInView, makeItems, mountList, renderRows, row, scrollTo, texts } from '../rich-items/list.js';
import { click, expect, focused, mount, record, rect, settle, type } from '../support/index.js';

const viewOf = (items, settings) => Object.assign(new CollectionView(items, { key: 'id' }), settings);
const BY_NAME = { sort: [{ path: 'name' }] };

describe('an element whose items are a view', () => {
  for (const layout of ['list', 'grid', 'masonry', 'justified', 'table', 'inline', 'flow']) {
    it(`follows it in the layout ${layout}`, async () => {
      const view = viewOf(makeItems(4), BY_NAME);
      const { list } = await mountList({
        items: view,
        layout,
        aspectRatioPath: layout === 'justified' ? 'size' : null,
      });
      view.update(2, { name: 'A' });
      view.remove(0);
      view.add({ id: 9, name: 'Z', size: 30 });
      await list.updateComplete;
      expect(texts(list)).to.deep.equal(['A', 'Item 1', 'Item 3', 'Z']);
    });
  }

  it('shows a change to the methods that are called straight after it, and to its pager', async () => {
    const view = viewOf(makeItems(3));
    const { list, pager } = await mountList(
      { items: view },
      { around: (markup) => `${markup}<nav-pager id="pager" for="list"></nav-pager>` },
    );
    view.add(makeItems(497, undefined, 3));
    expect([list.count, list.itemAt(499).id]).to.deep.equal([500, 499]);
    view.add({ id: 'last', name: 'Last', size: 30 });
    await list.scrollToIndex(500);
    expect(row(list, 500).textContent).to.equal('Last');
    expect(pager.shadowRoot.textContent).to.contain('501');
  });

  it('draws only the rows that were updated, also if it is read between two updates', async () => {
    const view = viewOf(makeItems(6), BY_NAME);
    const drawn = [];
    const { list } = await mountList({ items: view, renderItem: (item) => (drawn.push(item.id), item.name) });
    drawn.length = 0;
    view.update(4, { name: 'A' });
    expect(list.count).to.equal(6);
    view.update(1, { name: 'Item 1b' });
    await list.updateComplete;
    expect([drawn, texts(list).slice(0, 3)]).to.deep.equal([
      [4, 1],
      ['A', 'Item 0', 'Item 1b'],
    ]);
  });

  it('leaves a template’s other rows alone until refresh() or reset()', async () => {
    const view = viewOf(makeItems(3));
    const { list } = await mountList({ items: view });
    for (const [name, redraw] of [
      ['B', () => list.refresh()],
      ['C', () => view.reset(view.all)],
    ]) {
      view.get(1).name = name;
      view.update(0, { name: 'A' });
      await list.updateComplete;
      expect(texts(list)).not.to.contain(name);
      redraw();
      await list.updateComplete;
      expect(texts(list)).to.deep.equal(['A', name, 'Item 2']);
    }
  });

  it('keeps the place, the selection and the current row, and reads few keys for that', async () => {
    let reads = 0;
    const view = Object.assign(new CollectionView(makeItems(20_000), { key: ({ id }) => (reads++, id) }), BY_NAME);
    const { list } = await mountList({ items: view, selection: 'multiple', selected: [19_000, 'absent'] });
    await scrollTo(list, 400_000);
    await settle();
    const first = firstInView(list);
    await click(first);
    const [{ top }, index, [key]] = [rect(first), list.currentIndex, list.selected];
    list.selected = [key, 19_000, 'absent'];
    await list.updateComplete;
    reads = 0;
    view.update(19_999, { name: 'A' });
    view.add({ id: -1, name: 'B', size: 50 });
    await settle();
    expect(rect(first).top).to.be.closeTo(top, 1);
    expect([first.ariaSelected, list.currentIndex, focused()]).to.deep.equal(['true', index + 2, first]);
    expect(reads).to.be.below(1000);
  });

  it('selects equal items separately', async () => {
    const view = new CollectionView(['b', 'a', 'b']);
    const { list } = await mountList({ items: view, selection: 'multiple', selected: ['b', 'b'] }, { content: '' });
    view.sort = [{ path: '', descending: true }];
    await list.updateComplete;
    expect([0, 1, 2].map((index) => row(list, index).ariaSelected)).to.deep.equal(['true', 'true', 'false']);
  });

  it('keeps typed text while updates move its row', async () => {
    const view = viewOf(
      makeItems(300).map((item) => ({ ...item, note: '' })),
      BY_NAME,
    );
    const content = '<template><div>{{name}} <input value="{{note}}"></div></template>';
    const { list } = await mountList({ items: view }, { content });
    const field = row(list, 2).querySelector('input');
    await click(field);
    await type('a');
    view.update(2, { name: 'A' });
    await settle();
    await type('b');
    field.addEventListener('input', () => view.update(2, { note: field.value, name: `Z ${field.value}` }));
    await type('cd');
    await settle();
    expect([focused(), field.value, list.currentIndex]).to.deep.equal([field, 'abcd', 299]);
  });

  it('asks a page that renders the rows again, but only for a rendered item', async () => {
    const view = viewOf(makeItems(500));
    const { list } = await mountList({ slotted: true }, { content: '' });
    renderRows(list);
    list.items = view;
    await settle();
    const events = record(list, 'range-change');
    view.update(499, { name: 'Far' });
    await settle();
    expect(events).to.have.length(0);
    view.update(1, { name: 'Near' });
    await settle();
    expect(row(list, 1).textContent).to.equal('Near');
  });

  it('watches it only while it is in the page, and then catches up', async () => {
    const view = viewOf(makeItems(3));
    const { watch } = view[LIVE];
    let watchers = 0;
    view[LIVE].watch = (listener) => {
      const stop = watch(listener);
      watchers++;
      return () => (watchers--, stop());
    };
    const { list } = await mountList({ items: view });
    const parent = list.parentNode;
    list.remove();
    view.remove(0);
    expect([list.count, watchers]).to.deep.equal([2, 0]);
    view.update(1, { name: 'A' });
    parent.append(list);
    await settle();
    expect([texts(list), watchers]).to.deep.equal([['A', 'Item 2'], 1]);
    list.items = [];
    await list.updateComplete;
    expect(watchers).to.equal(0);
  });

  it('follows the roots of a tree, and reads the rows under an updated root', async () => {
    const view = viewOf(
      [
        { id: 'b', name: 'B', children: [{ id: 'c', name: 'C' }] },
        { id: 'a', name: 'A' },
      ],
      BY_NAME,
    );
    const { list } = await mountList(
      { items: view, expanded: ['b'], displayPath: 'name' },
      { tag: 'rich-tree', content: '' },
    );
    view.get('b').children[0].name = 'D';
    view.update('b');
    await list.updateComplete;
    expect(texts(list)).to.deep.equal(['A', 'B', 'D']);
    view.update('a', { name: 'E' });
    expect(list.find('e')).to.deep.equal([view.get('a')]);
    await list.updateComplete;
    expect(texts(list)).to.deep.equal(['B', 'D', 'E']);
  });

  it('widens a steady box', async () => {
    const { box } = await mount('<steady-box id="box"><span>a</span></steady-box>');
    const view = (box.items = new CollectionView(['a']));
    await settle();
    const { width } = rect(box);
    view.add('A much longer text');
    await settle();
    expect(rect(box).width).to.be.above(width + 50);
  });
});

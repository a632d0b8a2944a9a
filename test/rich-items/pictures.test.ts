import { CollectionView } from '../../components/index.js';
import { expect, frame, press, range, rect, settle, takeWarnings } from '../support/index.js';
import { focusedIndex, mountList, renderRows, row, rows, scrollTo, topOf } from './list.js';

const RATIOS = [1.5, 2 / 3, 1, 16 / 9, 0.75, 4 / 3, 2.5];
const photos = (count, from = 0) =>
  range(count, (at) => ({ id: from + at, name: 'A', ratio: RATIOS[Math.abs(at * at + (at >> 1) + from) % 7] }));
const STYLE = 'width: 430px; height: 300px; gap: 10px; scrollbar-width: none';
const mountWall = (layout, items, { style = STYLE, ...settings } = {}) =>
  mountList(
    { layout, items, aspectRatioPath: 'ratio', itemSize: '100px', itemKey: 'id', ...settings },
    { style, content: '<template>{{name}}</template>' },
  );
const boxOf = (list, index) =>
  ['left', 'top', 'width', 'height'].map((side) => Math.round(rect(row(list, index))[side]));
const placesOf = (list) => range(list.range.last - list.range.first + 1, (at) => boxOf(list, list.range.first + at));

function expectShapes(list) {
  for (const each of rows(list)) {
    const { width, height } = rect(each);
    expect(width).to.be.closeTo(height * list.itemAt(+each.dataset.index).ratio, 0.3);
  }
}

for (const layout of ['masonry', 'justified']) {
  describe(`<rich-items layout="${layout}" aspect-ratio-path>`, () => {
    it('has the same places after any jump, also past the scroll limit', async () => {
      const { list } = await mountWall(layout, photos(350_000));
      expect(list.scrollHeight).to.be.closeTo(8_000_000, 1);
      await list.scrollToIndex(123_456, { align: 'start' });
      const places = placesOf(list);
      expect(topOf(list, row(list, 123_456))).to.be.closeTo(0, 1);
      expectShapes(list);
      await scrollTo(list, list.scrollHeight);
      expect(Math.max(...rows(list).map((each) => rect(each).bottom))).to.be.closeTo(300, 1);
      expect(row(list, 349_999)).to.exist;
      await list.scrollToIndex(123_470, { align: 'end' });
      await list.scrollToIndex(123_456, { align: 'start' });
      placesOf(list)
        .flat()
        .forEach((side, at) => expect(side).to.be.closeTo(places.flat()[at], 1));
      expect(rows(list).length).to.be.below(90);
    });

    it('keeps the picture being read through a resize, a new size and items added above', async () => {
      const { list } = await mountWall(layout, photos(2000));
      await list.scrollToIndex(1001, { align: 'start' });
      const read = row(list, 1001);
      for (const change of [
        () => (list.style.width = '333px'),
        () => (list.style.width = '700px'),
        () => (list.itemSize = '5em'),
        () => (list.items = [...photos(7, -7), ...list.items]),
        () => (list.layout = layout === 'masonry' ? 'justified' : 'masonry'),
      ]) {
        change();
        await settle();
        expect([read.isConnected, Math.abs(topOf(list, read)) <= 1], String(change)).to.deep.equal([true, true]);
        expect(Math.max(...rows(list).map((each) => rect(each).right))).to.be.closeTo(list.clientWidth, 0.5);
        expectShapes(list);
      }
    });

    it('is mirrored right to left, and turned when horizontal', async () => {
      const { list } = await mountWall(layout, photos(300));
      const [left, top, width, height] = boxOf(list, 1);
      list.dir = 'rtl';
      await settle();
      boxOf(list, 1).forEach((side, at) => expect(side).to.be.closeTo([430 - left - width, top, width, height][at], 1));
      list.orientation = 'horizontal';
      await list.scrollToIndex(150, { align: 'start' });
      expect(rect(row(list, 150)).right).to.be.closeTo(430, 1);
      expect(Math.max(...rows(list).map((each) => rect(each).bottom))).to.be.closeTo(300, 0.5);
      expectShapes(list);
    });

    it('comes to rest where a scrollbar would make it fit', async () => {
      const { box, list } = await mountWall(layout, [{ id: 0, ratio: 1 }], {
        style: 'width: 305px; height: 300px',
        itemSize: '400px',
      });
      box.insertAdjacentHTML('beforeend', '<style>#list::-webkit-scrollbar { width: 14px }</style>');
      await settle();
      for (let count = 0; count < 4; count++, await frame()) {
        const { width, height } = rect(row(list, 0));
        expect([Math.round(width), Math.round(height)]).to.deep.equal([list.clientWidth, list.clientWidth]);
      }
    });

    it('warns of a source and of groups, and still shows the rows', async () => {
      const source = { count: 1e7, load: ({ start, count }) => photos(count, start) };
      const { list } = await mountWall(layout, photos(9), { groupPath: 'name' });
      expect(takeWarnings().join()).to.contain('has no groups');
      Object.assign(list, { source, groupPath: null });
      await list.scrollToIndex(5000);
      expect(row(list, 5000).textContent).to.equal('A');
      expect(takeWarnings().map((text) => text.includes('a source does not give'))).to.deep.equal([true]);
    });
  });
}

describe('<rich-items> with pictures', () => {
  const withRatios = (...ratios) => ratios.map((ratio, id) => ({ id, ratio }));

  it('reads text, shows squares for bad ratios, and warns once', async () => {
    const { list } = await mountWall('masonry', withRatios('2/1', '0.5', 0, undefined, 1e6));
    expect(range(5, (index) => boxOf(list, index)[3])).to.deep.equal([50, 200, 100, 100, 5]);
    list.items[0].ratio = 4;
    list.refresh(0);
    expect(boxOf(list, 4)).to.deep.equal([0, 35, 100, 5]);
    expect(takeWarnings().map((text) => text.includes('Item 2 has 0'))).to.deep.equal([true]);
  });

  it('follows the changes of a CollectionView', async () => {
    const view = new CollectionView(withRatios(1, 2, 0.5), { key: 'id' });
    const { list } = await mountWall('masonry', view);
    const heights = () => range(list.count, (index) => boxOf(list, index)[3]);
    view.update(0, { ratio: 4 });
    view.add({ id: 9, ratio: 1 }, { before: 0 });
    await settle();
    expect(heights()).to.deep.equal([100, 25, 50, 200]);
    view.sort = [{ path: 'ratio' }];
    await settle();
    expect(heights()).to.deep.equal([200, 100, 50, 25]);
  });

  it('does not enlarge a short last line, and needs a path', async () => {
    const { list } = await mountWall('justified', withRatios(2, 2.2, 1.5));
    expect(range(3, (index) => boxOf(list, index))).to.deep.equal([
      [0, 0, 200, 100],
      [210, 0, 220, 100],
      [0, 110, 150, 100],
    ]);
    list.aspectRatioPath = null;
    await list.updateComplete;
    expect(boxOf(list, 2)).to.deep.equal([220, 0, 100, 100]);
    expect(takeWarnings().join()).to.contain('needs aspect-ratio-path');
  });

  for (const [layout, items, keys, path] of [
    ['justified', withRatios(1, 1, 1, 1, 3.2, 1, 1), 'Right Right Down Down Up Right Up', [1, 2, 4, 6, 4, 5, 3]],
    ['masonry', withRatios(0.4, 1, 2, 1, 1, 1, 1), 'Right Up Left Left Right Right Up', [5, 1, 0, 0, 5, 4, 2]],
  ]) {
    it(`moves by geometry in the layout ${layout}`, async () => {
      const { list } = await mountWall(layout, items, { selection: 'single' });
      const visited = [];
      list.focus();
      for (const key of keys.split(' ')) visited.push((await press(`Arrow${key}`), focusedIndex()));
      expect([visited, list.selected]).to.deep.equal([path, path.slice(-1)]);
    });
  }

  it('places the rows of a framework, scrolls with the page, and keeps a focused row', async () => {
    const { list } = await mountWall('justified', [], { style: 'width: 430px; gap: 10px', slotted: true });
    renderRows(list);
    list.items = photos(3000);
    await settle();
    list.focus();
    await list.scrollToIndex(2000, { align: 'start' });
    expect([focusedIndex(), Math.abs(rect(row(list, 2000)).top) <= 1]).to.deep.equal([0, true]);
    expectShapes(list);
    await press('PageDown');
    expect(rect(document.activeElement).top - rect(list).top).to.be.within(innerHeight - 220, innerHeight);
  });
});

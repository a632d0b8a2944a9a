import { expect, press, rect, settle } from '../support/index.js';
import {
  SIZED,
  attributes,
  expectStill,
  firstInView,
  focusedIndex,
  makeItems,
  mountList,
  roleIn,
  row,
  rows,
  scrollTo,
  topOf,
} from './list.js';

const cards = makeItems(200_000, (index) => 40 + ((index * 37) % 90));
const STYLE = 'width: 430px; height: 300px; gap: 10px; scrollbar-width: none';
const mountLanes = (layout, items = cards, style = STYLE, attributes = '') =>
  mountList({ items, layout, itemSize: '100px', itemKey: 'id' }, { style, attributes });
const boxOf = (list, index) => ['left', 'top', 'width'].map((side) => Math.round(rect(row(list, index))[side]));

/** Each lane is filled from edge to edge of the view, with one gap between its rows. */
function expectLanesFilled(list, count, bottom = 300) {
  const lanes = Map.groupBy(rows(list), (each) => Math.round(rect(each).left));
  expect(lanes.size).to.equal(count);
  for (const lane of lanes.values()) {
    expect(rect(lane[0]).top).to.be.at.most(11);
    expect(rect(lane.at(-1)).bottom).to.be.at.least(bottom - 11);
    lane.slice(1).forEach((each, at) => expect(rect(each).top - rect(lane[at]).bottom).to.be.closeTo(10, 1));
  }
}

for (const layout of ['grid', 'masonry']) {
  describe(`<rich-items layout="${layout}">`, () => {
    it('has as many equal columns as fit, and keeps its place when that changes', async () => {
      const { list } = await mountLanes(layout);
      expect([0, 1, 3].map((index) => boxOf(list, index))).to.deep.equal([
        [0, 0, 100],
        [110, 0, 100],
        [330, 0, 100],
      ]);
      await list.scrollToIndex(100_001, { align: 'start' });
      for (const [width, count] of [
        [429, 3],
        [60, 1],
        [650, 6],
        [430, 4],
      ]) {
        list.style.width = `${width}px`;
        await settle();
        expectLanesFilled(list, count);
        expect(topOf(list, row(list, 100_001))).to.be.closeTo(0, 1);
      }
      list.itemSize = '12em';
      await settle();
      expectLanesFilled(list, 2);
    });

    it('reaches both ends with few rows, and lands exactly', async () => {
      const { list } = await mountLanes(layout);
      await scrollTo(list, list.scrollHeight / 2);
      expectLanesFilled(list, 4);
      expect(firstInView(list).dataset.index / cards.length).to.be.closeTo(0.5, 0.01);
      expect(rows(list).length).to.be.below(110);
      await scrollTo(list, list.scrollHeight);
      expect(row(list, 199_999)).to.exist;
      expect(Math.max(...rows(list).map((each) => rect(each).bottom))).to.be.closeTo(300, 1);
      for (const index of [77_777, 150, 199_000]) {
        await list.scrollToIndex(index, { align: 'end' });
        expect(rect(row(list, index)).bottom).to.be.closeTo(300, 1);
        expectLanesFilled(list, 4);
      }
      await scrollTo(list, 0);
      expect(boxOf(list, 2)).to.deep.equal([220, 0, 100]);
    });

    it('moves by exactly what is scrolled, there and back', async () => {
      const { list } = await mountLanes(layout);
      for (const step of [...Array(15).fill(170), ...Array(15).fill(-170)]) {
        const before = rows(list)
          .filter((each) => Math.abs(rect(each).top) < 300)
          .map((each) => [each, rect(each)]);
        await scrollTo(list, list.scrollTop + step);
        for (const [each, { left, top }] of before) {
          expect(top - rect(each).top).to.be.closeTo(step, 1);
          expect(rect(each).left).to.equal(left);
        }
        expectLanesFilled(list, 4);
      }
    });

    it('does not move what is being read when rows above are added or resized', async () => {
      const { list } = await mountLanes(layout);
      await list.scrollToIndex(5000, { align: 'start' });
      await expectStill(row(list, 5002), () => (list.items = [...makeItems(40, () => 90, -40), ...cards]));
      await expectStill(row(list, 5041), () => (row(list, 5030).firstChild.style.height = '333px'));
      expectLanesFilled(list, 4);
    });

    it('is a listbox that the four arrows move through, also from right to left', async () => {
      const { list } = await mountLanes(
        layout,
        makeItems(1000, () => 50),
        STYLE,
        'selection="single"',
      );
      expect(attributes(row(list, 5), 'role', 'aria-posinset', 'aria-setsize')).to.deep.equal(['option', '6', '1000']);
      expect(roleIn(list, 'listbox').ariaLabel).to.equal('Things');
      list.focus();
      const visited = [];
      for (const key of ['ArrowRight', 'ArrowDown', 'PageDown', 'ArrowLeft', 'ArrowUp', 'End', 'Home', 'ArrowUp']) {
        await press(key);
        visited.push(focusedIndex());
      }
      expect(visited).to.deep.equal([1, 5, 21, 20, 16, 999, 0, 0]);
      list.dir = 'rtl';
      await press('ArrowLeft');
      expect([list.selected, boxOf(list, 1)]).to.deep.equal([[1], [220, 0, 100]]);
    });

    it('keeps a focused row out of the way while it is far off', async () => {
      const { list } = await mountLanes(layout);
      row(list, 1).focus({ preventScroll: true });
      await scrollTo(list, 50_000);
      expect([focusedIndex(), rect(row(list, 1)).bottom < 0]).to.deep.equal([1, true]);
      await press('ArrowRight');
      expect([focusedIndex(), rect(row(list, 2)).top]).to.deep.equal([2, 0]);
    });

    it('takes the height of a few rows, and scrolls with the page past that', async () => {
      const { list } = await mountLanes(
        layout,
        makeItems(6, () => 50),
        'width: 430px; gap: 10px',
      );
      expect(rect(list).height).to.be.closeTo(110, 0.1);
      list.items = cards;
      await list.scrollToIndex(9000, { align: 'start' });
      expect(rect(row(list, 9000)).top).to.be.closeTo(0, 1);
      expectLanesFilled(list, 4, innerHeight);
    });

    it('runs sideways, with as many rows as fit its height', async () => {
      const { list } = await mountList(
        { items: cards, layout, itemSize: 90, orientation: 'horizontal' },
        {
          style: 'width: 430px; height: 290px; gap: 10px; scrollbar-width: none',
          content: SIZED.replace('height', 'width'),
        },
      );
      expect([0, 1, 2].map((index) => [rect(row(list, index)).left, rect(row(list, index)).top])).to.deep.equal([
        [0, 0],
        [0, 100],
        [0, 200],
      ]);
      await list.scrollToIndex(150_000, { align: 'end' });
      expect(rect(row(list, 150_000)).right).to.be.closeTo(430, 1);
      expect(rect(row(list, 150_000)).height).to.be.closeTo(90, 1);
    });
  });
}

describe('<rich-items> layouts', () => {
  it('puts each row of a masonry wall in the shortest column', async () => {
    const { list } = await mountLanes('masonry', cards.slice(0, 150));
    await list.scrollToIndex(120);
    const heights = [0, 0, 0, 0];
    const expected = cards.slice(0, 150).map(({ size }) => {
      const lane = heights.indexOf(Math.min(...heights));
      return [lane * 110, (heights[lane] += size + 10) - size - 10];
    });
    for (const each of rows(list))
      expect([rect(each).left, Math.round(rect(each).top + list.scrollTop)]).to.deep.equal(
        expected[each.dataset.index],
      );
  });

  it('keeps its place, its rows and the focus from one layout to the next', async () => {
    const { list } = await mountLanes('list');
    await list.scrollToIndex(4000, { align: 'start' });
    const focused = row(list, 4000);
    focused.focus();
    for (const layout of ['grid', 'masonry', 'table', 'list']) {
      list.layout = layout;
      await settle();
      expect([document.activeElement === focused, Math.round(topOf(list, focused))], layout).to.deep.equal([true, 0]);
      await expect(list).to.be.accessible();
    }
    expect([focused.ariaRowIndex, focused.firstChild.role]).to.deep.equal([null, null]);
  });
});

import { expect, focused, range, record, rect, settle, takeWarnings, type, until } from '../support/index.js';
import {
  SIZED,
  dragThumb,
  expectFilled,
  expectStill,
  firstInView,
  makeItems,
  mountList,
  row,
  rows,
  scrollTo,
  topOf,
} from './list.js';

const many = makeItems(100_000);
/** Higher in all than any engine lets an element be. */
const million = makeItems(1_000_000, () => 35);
const tenMillion = range(10_000_000, (index) => many[index % many.length]);

describe('<rich-items> scrolling', () => {
  for (const [name, items] of [
    ['100,000 uneven rows', many],
    ['a million rows', million],
    ['ten million uneven rows', tenMillion],
  ]) {
    it(`reaches both ends of ${name} by the scrollbar, with few rows in the page`, async () => {
      const { list } = await mountList({ items });
      await scrollTo(list, list.scrollHeight / 2);
      expectFilled(list);
      expect(firstInView(list).dataset.index / items.length).to.be.closeTo(0.5, 0.01);
      expect(rows(list).length).to.be.below(45);
      await scrollTo(list, list.scrollHeight);
      expect(rect(row(list, items.length - 1)).bottom).to.be.closeTo(300, 1);
      await scrollTo(list, 0);
      expect(topOf(list, row(list, 0))).to.equal(0);
    });

    it(`moves ${name} by exactly what is scrolled, with no blank frame`, async () => {
      const { list } = await mountList({ items });
      for (const [index, step] of [
        [items.length / 2, 60],
        [items.length / 2, -60],
        [70, -120],
        [items.length - 80, 120],
      ]) {
        await list.scrollToIndex(index, { align: 'start' });
        for (let count = 0; count < 15; count++) {
          const marker = firstInView(list);
          const { top } = rect(marker);
          await scrollTo(list, list.scrollTop + step);
          expect(top - rect(marker).top).to.be.closeTo(step, 1);
          expectFilled(list);
        }
      }
    });

    it(`lands exactly on any of ${name}`, async () => {
      const { list } = await mountList({ items });
      for (const index of [77_777, 400, items.length - 30, 20]) {
        for (const [align, share] of [
          ['start', 0],
          ['center', 0.5],
          ['end', 1],
        ]) {
          await list.scrollToIndex(index, { align });
          expect(topOf(list, row(list, index)), `${index} ${align}`).to.be.closeTo(
            (300 - items[index].size) * share,
            1,
          );
          expectFilled(list);
        }
      }
      await list.scrollToIndex(items.length - 1, { align: 'start' });
      expect(rect(row(list, items.length - 1)).bottom).to.be.closeTo(300, 1);
      await list.scrollToIndex(0, { align: 'end' });
      expect([topOf(list, row(list, 0)), list.scrollTop]).to.deep.equal([0, 0]);
    });
  }

  it('takes a hundred million rows, and refuses one more at once', async () => {
    const items = Object.assign([], { 0: 'first', 99_999_999: 'last' });
    const { list } = await mountList({ items }, { content: '' });
    await list.scrollToIndex(99_999_999);
    expect(rect(row(list, 99_999_999)).bottom).to.be.closeTo(300, 1);
    list.items = Object.assign([], { length: 100_000_001 });
    expect(takeWarnings().join()).to.contain('100,000,000');
    expect(list.items === items).to.be.true;
  });

  it('steps all the way up through rows that are not the size it guessed', async () => {
    const { list } = await mountList({ items: makeItems(3000, (index) => (index > 25 && index < 60 ? 150 : 20)) });
    await list.scrollToIndex(90, { align: 'start' });
    while (list.scrollTop > 0) {
      const marker = rows(list).findLast((each) => topOf(list, each) <= 0);
      const [top, step] = [rect(marker).top, Math.min(list.scrollTop, 150)];
      await scrollTo(list, list.scrollTop - step);
      expect(rect(marker).top - top).to.be.closeTo(step, 1);
    }
    expect(topOf(list, row(list, 0))).to.equal(0);
  });

  it('follows a real drag of the thumb to the last of a million rows', async () => {
    const { list } = await mountList({ items: million }, { style: 'width: 300px; height: 300px' });
    await dragThumb(list, [80, 150, 220, 340], async (y) => {
      await until(() => firstInView(list)?.dataset.index / million.length > Math.min(0.99, (y - 50) / 300));
      expectFilled(list);
    });
    await until(() => row(list, 999_999) && Math.abs(rect(row(list, 999_999)).bottom - 300) <= 1);
  });

  it('arrives at the top by a smooth scroll', async () => {
    const { list } = await mountList({ items: many });
    await list.scrollToIndex(50_000);
    list.scrollTo({ top: 0, behavior: 'smooth' });
    await until(() => list.scrollTop === 0 && row(list, 0) && topOf(list, row(list, 0)) === 0);
  });

  it('moves as little as it can for "nearest"', async () => {
    const { list } = await mountList({ items: makeItems(1000, () => 50) });
    const tops = [];
    for (const index of [3, 10, 7, 2, 900]) {
      await list.scrollToIndex(index);
      tops.push(list.scrollTop);
    }
    expect(tops).to.deep.equal([0, 250, 250, 100, 44_750]);
  });

  it('scrolls to items that were only just set, and to a row asked for while hidden', async () => {
    const { list } = await mountList({});
    list.items = many;
    await list.scrollToIndex(5000, { align: 'start' });
    expect(topOf(list, row(list, 5000))).to.be.closeTo(0, 1);
    list.hidden = true;
    await list.scrollToIndex(9000, { align: 'start' });
    list.hidden = false;
    await settle();
    expect(topOf(list, row(list, 9000))).to.be.closeTo(0, 1);
  });

  it('refuses an index or alignment that it cannot use', async () => {
    const { list } = await mountList({ items: makeItems(5) });
    expect(() => list.scrollToIndex('2')).to.throw(TypeError, 'index');
    expect(() => list.scrollToIndex(1, 'center')).to.throw(TypeError, 'options');
    expect(() => list.scrollToIndex(5)).to.throw(RangeError, 'index 5');
    expect(() => list.scrollToIndex(1, { align: 'top' })).to.throw(RangeError, 'align');
  });

  it('keeps its place when it is hidden for a while, or moved', async () => {
    const { list, box } = await mountList({ items: many });
    await list.scrollToIndex(7000, { align: 'start' });
    for (const change of [() => (list.hidden = true), () => (list.hidden = false), () => box.append(list)]) {
      change();
      await settle();
    }
    expect(topOf(list, row(list, 7000))).to.be.closeTo(0, 1);
  });

  it('does not move what is being read when rows above are added, removed or resized', async () => {
    const { list } = await mountList({ items: many, itemKey: 'id' });
    for (const index of [0, 5000]) {
      await list.scrollToIndex(index, { align: 'start' });
      const reading = firstInView(list);
      await expectStill(reading, () => (list.items = [...makeItems(50, () => 90, -100 - index), ...list.items]));
      await expectStill(reading, () => (reading.previousElementSibling.firstChild.style.height = '333px'));
      await expectStill(reading, () => (list.items = list.items.slice(30)));
      expectFilled(list);
    }
  });

  it('stays at the top through a sort, and shows the last rows when the list gets short', async () => {
    const { list } = await mountList({ items: many });
    list.items = many.toReversed();
    await settle();
    expect([list.scrollTop, firstInView(list).textContent]).to.deep.equal([0, 'Item 99999']);
    await list.scrollToIndex(50_000);
    list.items = makeItems(30, () => 20);
    await settle();
    expect(rect(row(list, 29)).bottom).to.equal(300);
    list.items = makeItems(3, () => 20);
    await settle();
    expect(rows(list).map((each) => topOf(list, each))).to.deep.equal([0, 20, 40]);
  });

  it('stays at the top through a sort of rows that each fill the view', async () => {
    const { list } = await mountList({ items: makeItems(50, () => 400) });
    list.items = list.items.toReversed();
    await settle();
    expect(list.scrollTop).to.equal(0);
  });

  it('keeps a focused row and its text however far it scrolls', async () => {
    const { list } = await mountList(
      { items: million },
      { content: '<template><input style="height: 29px; display: block"></template>' },
    );
    const field = row(list, 2).firstChild;
    field.focus();
    await type('a');
    await scrollTo(list, 20_000);
    await scrollTo(list, 5_000_000);
    expectFilled(list);
    await type('b');
    await settle();
    expect([focused() === field, field.value, field.parentNode.dataset.index]).to.deep.equal([true, 'ab', '2']);
    await list.scrollToIndex(0);
    expectFilled(list);
    expect(row(list, 2).contains(field)).to.be.true;
  });

  it("never shows one item's state in another's row", async () => {
    const { list } = await mountList(
      { items: many },
      { content: '<template><input type="checkbox">{{id}}</template>' },
    );
    row(list, 1).firstChild.checked = true;
    list.items = many.slice(1);
    await settle();
    expect(list.querySelector(':checked').parentNode.textContent).to.equal('1');
    await scrollTo(list, 9000);
    expect(list.querySelector(':checked')).to.be.null;
  });

  it('counts the gap, margins, padding and a header that stays in view', async () => {
    const content = `<style>#list > [data-index] { margin: 2px 0 4px }</style><div id="head" slot="header" style="height: 40px"></div>${SIZED}`;
    const { list, head } = await mountList(
      { items: makeItems(1000, () => 30) },
      { content, style: 'height: 300px; gap: 4px; padding: 10px' },
    );
    expect([topOf(list, row(list, 0)), topOf(list, row(list, 1))]).to.deep.equal([52, 92]);
    await list.scrollToIndex(600, { align: 'start' });
    expect([topOf(list, head), Math.round(topOf(list, row(list, 600)))]).to.deep.equal([0, 42]);
    await list.scrollToIndex(700, { align: 'end' });
    expect(rect(row(list, 700)).bottom).to.be.closeTo(296, 1);
    await scrollTo(list, list.scrollHeight);
    expect(rect(row(list, 999)).bottom).to.be.closeTo(286, 1);
  });

  it('reports the visible and the rendered rows, only when they change', async () => {
    const { list } = await mountList({ items: makeItems(1000, () => 50) });
    const ranges = record(list, 'range-change');
    for (const top of [1010, 1020]) await scrollTo(list, top);
    expect(ranges).to.deep.equal([{ first: 20, last: 26, indexes: rows(list).map((each) => +each.dataset.index) }]);
    list.items = [];
    await settle();
    expect(ranges.at(-1)).to.deep.equal({ first: -1, last: -1, indexes: [] });
  });

  it('fills a view that grows, and survives rows of no height', async () => {
    const { list } = await mountList({ items: many });
    list.style.height = '1500px';
    await settle();
    expectFilled(list);
    list.style.height = '100px';
    list.items = range(100_000, () => ({ size: 0 }));
    await settle();
    expect(rows(list).length).to.be.within(100, 1000);
  });

  it('lands exactly under a scaled ancestor', async () => {
    const { list } = await mountList({ items: many }, { around: (list) => `<div style="scale: .6">${list}</div>` });
    await list.scrollToIndex(60_000, { align: 'end' });
    expect(rect(row(list, 60_000)).bottom).to.be.closeTo(rect(list).bottom, 1);
    expectFilled(list);
  });

  it('takes the height of a few rows, up to a max-height', async () => {
    const { list } = await mountList({ items: makeItems(3, () => 25) }, { style: 'max-height: 200px' });
    expect(rect(list).height).to.equal(75);
    list.items = many;
    await list.scrollToIndex(99_999);
    expect([rect(list).height, Math.round(rect(row(list, 99_999)).bottom)]).to.deep.equal([200, 200]);
  });

  it('leaves the page where it is when its rows come to fit its max-height', async () => {
    const around = (list) => `<div style="height: 200px"></div>${list}<div style="height: 3000px"></div>`;
    const { list } = await mountList({ items: makeItems(12, () => 40) }, { style: 'max-height: 200px', around });
    list.items = makeItems(3, () => 40);
    await settle();
    expect([rect(list).height, scrollY]).to.deep.equal([120, 0]);
  });

  it('leaves the page where it is when it fills out of sight or only partly in it', async () => {
    const around = (list) =>
      `<div style="overflow-anchor: none"><div style="height: 200px"></div>${list}<div style="height: 3000px"></div></div>`;
    const { list } = await mountList({}, { style: '', around });
    for (const top of [230, 1500]) {
      list.items = [];
      await scrollTo(document.scrollingElement, top);
      list.items = makeItems(4, () => top / 10);
      await settle();
      expect([scrollY, rect(list).height]).to.deep.equal([top, top * 0.4]);
    }
  });

  it('takes what its neighbours leave in a flex column', async () => {
    const around = (list) =>
      `<div style="display: flex; flex-direction: column; height: 300px"><squeeze-stack><span>Tab</span></squeeze-stack><tile-panel><div data-height="50"></div></tile-panel>${list}</div>`;
    const { list } = await mountList({ items: many }, { style: '', around });
    expect([rect(list).top, rect(list).height].map(Math.round)).to.deep.equal([70, 230]);
    expectFilled(list);
  });

  const surroundings = {
    page: (list) => `<div style="height: 900px"></div>${list}<div style="height: 900px"></div>`,
    scroller: (list) => `<div id="outer" style="height: 600px; overflow: auto">${surroundings.page(list)}</div>`,
  };
  for (const [name, around] of Object.entries(surroundings)) {
    it(`scrolls with the ${name} when it has no height`, async () => {
      const { list, outer = document.scrollingElement } = await mountList({ items: many }, { style: '', around });
      expect(outer.scrollTop).to.equal(0);
      await scrollTo(outer, 500_000);
      expectFilled(list, { top: 0, bottom: 600 });
      expect(rows(list).length).to.be.below(60);
      await list.scrollToIndex(80_000, { align: 'start' });
      expect(rect(row(list, 80_000)).top).to.be.closeTo(0, 1);
      await expectStill(row(list, 80_000), () => (list.items = [...makeItems(50), ...many]));
      await list.scrollToIndex(100_049, { align: 'center' });
      await expectStill(row(list, 100_049), () => (list.items = [...list.items, ...makeItems(50)]));
      await scrollTo(outer, 0);
      expect(rect(row(list, 0)).top).to.be.closeTo(900, 1);
    });
  }
});

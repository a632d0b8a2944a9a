import { click, expect, frame, range, rect, settle, until } from '../support/index.js';
import { expectFilled, makeItems, mountList, row, rows, scrollTo, topOf } from './list.js';

const page = document.scrollingElement;
const even = makeItems(2000, () => 40).map((item) => ({ ...item, kind: Math.floor(item.id / 50) }));

describe('<rich-items> that scrolls with something else', () => {
  for (const [name, style] of [
    ['the page', ''],
    ['a scroller', 'height: 500px; overflow: auto'],
  ]) {
    it(`fills the view of ${name}, whatever moves it`, async () => {
      const around = (list) =>
        `<div style="${style}"><details id="above" open><summary>More</summary><div style="height: 700px"></div></details><div id="mover">${list}</div></div>`;
      const { list, above, mover } = await mountList({ items: even }, { style: '', around });
      const bottom = style ? 500 : innerHeight;
      const rowAt = (y) => Math.floor((y - rect(list).top) / 40);
      const fills = () => list.range.first === Math.max(0, rowAt(0)) && list.range.last === rowAt(bottom - 1);
      expect(list.range.last).to.equal(-1);
      above.open = false;
      await until(fills);
      expectFilled(list, { top: 20, bottom });
      for (const shift of [45, -30_005]) {
        mover.style.marginTop = `${shift}px`;
        await until(fills);
      }
      mover.style.cssText = 'translate: 0 2000px';
      await until(() => list.range.last === -1);
      await mover.animate({ translate: ['0 2000px', '0 10px'] }, { duration: 100, fill: 'both' }).finished;
      await until(fills);
    });

    it(`goes back to its place in ${name} after it was hidden or moved`, async () => {
      const around = (list) => `<div id="outer" style="${style}">${list}</div>`;
      const { list, outer, box } = await mountList({ items: makeItems(2000) }, { style: '', around });
      await list.scrollToIndex(700, { align: 'start' });
      for (const changes of [
        [() => (list.hidden = true), () => (list.hidden = false)],
        [() => (outer.hidden = true), () => (outer.hidden = false)],
        [() => box.append(outer)],
        [() => list.remove(), () => outer.append(list)],
      ]) {
        for (const change of changes) {
          change();
          await settle();
        }
        expect(list.range.first, String(changes)).to.equal(700);
        expect(rect(row(list, 700)).top).to.be.closeTo(0, 1);
      }
    });
  }

  it('leaves the page where it was scrolled to while the list was hidden', async () => {
    const around = (list) => `${list}<div style="height: 3000px; overflow-anchor: none"></div>`;
    const { list } = await mountList({ items: even }, { style: '', around });
    await list.scrollToIndex(700, { align: 'start' });
    list.hidden = true;
    await settle();
    await scrollTo(page, 400);
    list.hidden = false;
    await settle();
    expect([scrollY, list.range.first]).to.deep.equal([400, 10]);
  });
});

describe('<rich-items> that is sorted again', () => {
  const byGroup = (way) => (a, b) => way * ((a.id % 200) - (b.id % 200));

  for (const top of [0, 100]) {
    it(`stays ${top} px from the top, though the rows in view stay neighbours`, async () => {
      const items = makeItems(20_000, () => 40).sort(byGroup(1));
      const { list } = await mountList({ items, itemKey: 'id' });
      await scrollTo(list, top);
      for (const change of [
        () => (items.sort(byGroup(-1)), list.refresh()),
        () => (list.items = items.toSorted(byGroup(1))),
        () => Object.assign(list, { items, layout: 'table' }),
      ]) {
        change();
        await settle();
        expect(list.scrollTop, String(change)).to.be.closeTo(top, 1);
      }
    });
  }
});

describe('<rich-items> with a row that is partly scrolled out', () => {
  const content = `<template><div style="height: 80px"></div><details><summary>More</summary><div style="height: 300px"></div></details><div style="height: 40px"></div></template>`;

  for (const [layout, style] of [
    ['list', 'height: 300px'],
    ['list', ''],
    ['grid', 'height: 300px'],
  ]) {
    it(`keeps what shows of it still in a ${layout} with "${style}"`, async () => {
      const { list } = await mountList({ items: even, layout }, { content, style });
      const scroller = style ? list : page;
      await list.scrollToIndex(900, { align: 'start' });
      await scrollTo(scroller, scroller.scrollTop + 60);
      await settle();
      const [filler, details] = row(list, 900).children;
      const changes = [
        () => (details.open = true),
        () => (details.open = false),
        () => (filler.style.height = '200px'),
      ];
      for (const change of layout === 'grid' ? changes.slice(0, 2) : changes) {
        change();
        await settle();
        expect(rect(details).top, String(change)).to.be.closeTo(20, 1);
      }
    });
  }

  it('keeps a control still that is clicked while it is cut itself', async () => {
    const { list } = await mountList({ items: even, renderItem: () => tall() }, { content: '' });
    function tall() {
      const element = Object.assign(document.createElement('div'), { tabIndex: 0, style: 'height: 100px' });
      element.onclick = () => (element.style.height = '400px');
      return element;
    }
    await scrollTo(list, 260);
    await settle();
    await click([50, 20]);
    await settle();
    expect([topOf(list, row(list, 2)), rect(row(list, 2)).height]).to.deep.equal([-60, 400]);
  });
});

describe('<rich-items> that changes its arrangement', () => {
  const content = '<template><div style="height: 40px; min-width: 40px"></div></template>';
  const CHANGES = [
    [{ layout: 'grid' }, { layout: 'list' }],
    [{ layout: 'masonry' }, { layout: 'table' }, { layout: 'list' }],
    [{ groupPath: 'kind' }, { groupPath: null }],
    [{ layout: 'flow' }, { layout: 'list' }],
    [{ hidden: true }, { layout: 'grid' }, { layout: 'table' }, { hidden: false }, { layout: 'list' }],
  ];

  for (const [name, properties, style] of [
    ['by itself', {}, 'height: 300px'],
    ['away from the end that it follows', { follow: true }, 'height: 300px'],
    ['with the page', {}, ''],
  ]) {
    it(`comes back to the same pixel when it scrolls ${name}`, async () => {
      const { list } = await mountList({ items: even.slice(0, 600), itemKey: 'id', ...properties }, { content, style });
      const scroller = style ? list : page;
      for (const changes of [
        ...CHANGES,
        ...(style ? [[{ orientation: 'horizontal' }, { orientation: 'vertical' }]] : []),
      ]) {
        await list.scrollToIndex(301, { align: 'start' });
        // Text keeps its place by whole rows.
        const cut = changes[0].layout === 'flow' && !style ? 0 : 10;
        scroller.scrollTop += cut;
        await frame();
        for (const change of changes) {
          Object.assign(list, change);
          await (style && !('hidden' in change) ? list.updateComplete : settle());
          const { first, last } = list.range;
          expect(list.hidden || (first <= 301 && last >= 301), JSON.stringify([change, first])).to.equal(true);
        }
        expect(rect(row(list, 301)).top, JSON.stringify(changes)).to.be.closeTo(-cut, 1);
      }
    });
  }

  it('stays on its item when items are added at the same time, and at the end that it follows', async () => {
    const { list } = await mountList({ items: even, itemKey: 'id', follow: true }, { content });
    list.layout = 'grid';
    await settle();
    expect(list.range.last).to.equal(1999);
    await list.scrollToIndex(900, { align: 'start' });
    Object.assign(list, { layout: 'list', items: [...makeItems(70, undefined, -70), ...even] });
    await settle();
    expect(list.itemAt(list.range.first).id).to.equal(900);
  });
});

for (const [tag, dir, sign] of [
  ['rich-tree', 'ltr', 1],
  ['rich-items', 'rtl', -1],
]) {
  it(`the rows of a <${tag} dir="${dir}"> span the view when it is scrolled sideways`, async () => {
    const items = range(50, (index) => (index === 1 ? 'Wide '.repeat(30) : 'Row'));
    const { list, box } = await mountList(
      { items, selection: 'single' },
      {
        tag,
        content: '',
        attributes: `dir="${dir}"`,
        style: 'width: 200px; height: 150px; white-space: nowrap; margin-right: auto',
      },
    );
    const { scrollWidth } = list;
    for (const change of [() => (list.scrollLeft = sign * 300), () => box.append(list)]) {
      change();
      await settle();
      expect([list.scrollLeft, list.scrollWidth]).to.deep.equal([sign * 300, scrollWidth]);
      const left = rect(list).left + list.clientLeft;
      for (const each of rows(list))
        expect(rect(each).left <= left + 1 && rect(each).right >= left + list.clientWidth - 1).to.equal(true);
    }
    await click([100, 10]);
    expect(row(list, 0).ariaSelected).to.equal('true');
    list.items = ['Short'];
    await settle();
    expect(list.scrollWidth).to.equal(list.clientWidth);
  });
}

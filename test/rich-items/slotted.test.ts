import { click, expect, frame, mount, press, record, rect, settle, type, until } from '../support/index.js';
import {
  dragThumb,
  expectFilled,
  expectStill,
  focusedIndex,
  makeItems,
  mountList,
  renderRows,
  row,
  rows,
  scrollTo,
  topOf,
} from './list.js';

const many = makeItems(300_000);
const SCHEDULES = {
  'at once': (render) => render(),
  'in a microtask': (render) => queueMicrotask(render),
  'in a later task': (render) => setTimeout(render),
};

async function mountSlotted(properties, schedule, style = 'width: 300px; height: 300px') {
  const made = await mountList({ slotted: true, itemKey: 'id' }, { content: '', style });
  renderRows(made.list, schedule);
  Object.assign(made.list, { items: many, ...properties });
  await until(() => rows(made.list).length > 0);
  await settle();
  return made;
}

describe('<rich-items slotted>', () => {
  for (const [when, schedule] of Object.entries(SCHEDULES)) {
    it(`shows the rows that the page gives ${when}, and lands exactly`, async () => {
      const { list } = await mountSlotted({ selection: 'single' }, schedule);
      expectFilled(list);
      await list.scrollToIndex(200_000, { align: 'end' });
      expect(rect(row(list, 200_000)).bottom).to.be.closeTo(300, 1);
      await settle();
      expectFilled(list);
      await click(row(list, 199_999));
      await press('End');
      await until(() => focusedIndex() === 299_999);
      await settle();
      expect(list.selected).to.deep.equal([299_999]);
      expect(rect(row(list, 299_999)).bottom).to.be.closeTo(300, 1);
    });

    it(`keeps the focus and the text of a row that the page renumbers ${when}`, async () => {
      const { list } = await mountSlotted({}, schedule);
      const field = row(list, 2).appendChild(document.createElement('input'));
      field.focus();
      await scrollTo(list, 500_000);
      list.items = [...makeItems(50, undefined, -50), ...many];
      await until(() => focusedIndex() === 52);
      await type('a');
      expect(field.value).to.equal('a');
    });
  }

  it('has no blank frame, and does not move what is being read', async () => {
    const { list } = await mountSlotted({}, SCHEDULES['in a microtask']);
    await list.scrollToIndex(5000, { align: 'start' });
    await expectStill(row(list, 5000), () => (list.items = [...makeItems(50, () => 90, -50), ...many]));
    for (const step of [...Array(12).fill(-150), 40_000]) {
      await scrollTo(list, list.scrollTop + step);
      expectFilled(list);
    }
  });

  it('follows a real drag of the thumb', async () => {
    const { list } = await mountSlotted();
    await dragThumb(list, [80, 150, 220, 340], (y) =>
      until(() => list.range.first / many.length > Math.min(0.99, (y - 50) / 300)),
    );
    await until(() => row(list, 299_999) && Math.abs(rect(row(list, 299_999)).bottom - 300) <= 1);
  });

  it('writes only roles and states on the rows, whatever their order, and takes those back', async () => {
    const { list } = await mountList(
      { slotted: true, items: ['a', 'b'] },
      { content: '<p data-index="1" role="note">b</p><p data-index="0">a</p><p data-index="9">z</p>' },
    );
    const [b, a, z] = list.children;
    expect([topOf(list, a) < topOf(list, b), z.checkVisibility(), b.role, b.ariaPosInSet]).to.deep.equal([
      true,
      false,
      'listitem',
      '2',
    ]);
    expect([[...list.children], list.range.indexes]).to.deep.equal([
      [b, a, z],
      [0, 1],
    ]);
    b.remove();
    await frame();
    expect(b.outerHTML).to.equal('<p data-index="1" role="note">b</p>');
    list.slotted = false;
    await settle();
    expect([a.outerHTML, a.checkVisibility()]).to.deep.equal(['<p data-index="0">a</p>', false]);
  });

  it('asks again when other items are at the same indexes, or after refresh', async () => {
    const { list } = await mountSlotted({ items: makeItems(3) });
    const ranges = record(list, 'range-change');
    list.items = list.items.toReversed();
    await settle();
    list.items[0].name = 'New';
    list.refresh(2);
    await settle();
    expect([ranges.length, row(list, 0).textContent]).to.deep.equal([2, 'New']);
  });

  it('asks only for the rows of a source that have loaded', async () => {
    const load = async ({ start, count }) => (await frame(), makeItems(count, undefined, start));
    const { list } = await mountSlotted({ source: { count: 10_000, load } });
    await list.scrollToIndex(7000, { align: 'start' });
    await settle();
    expectFilled(list);
    expect([row(list, 7000).textContent, Math.round(topOf(list, row(list, 7000)))]).to.deep.equal(['Item 7000', 0]);
  });

  for (const layout of ['grid', 'masonry', 'table', 'inline']) {
    it(`works in the layout ${layout}`, async () => {
      const { list } = await mountSlotted({ layout, itemSize: 90, items: many.slice(0, 900) });
      await list.scrollToIndex(400, { align: 'start' });
      expect(rect(row(list, 400)).top).to.be.closeTo(0, 2);
      expect(
        row(list, 400)
          .getAttributeNames()
          .filter((name) => !/^(aria-|role|tabindex)/.test(name)),
      ).to.deep.equal(['data-index']);
    });
  }
});

it('<rich-items slotted> passes the focus on when the page removes the focused row after its item', async () => {
  const { list } = await mount('<rich-items id="list" slotted style="height: 200px"></rich-items>');
  const rows = new Map();
  list.addEventListener('range-change', async () => {
    await null;
    for (const [key, row] of rows) if (!list.items.includes(key)) row.remove();
    for (const { key, index } of list.renderedItems) {
      if (!rows.has(key))
        rows.set(key, list.appendChild(Object.assign(document.createElement('div'), { textContent: key })));
      rows.get(key).dataset.index = index;
    }
  });
  list.addEventListener('keydown', () => (list.items = list.items.toSpliced(list.currentIndex, 1)));
  list.items = [...'abcd'];
  await settle();
  await click(rows.get('b'));
  for (const heir of 'cda') {
    await press('Delete');
    await settle();
    expect(document.activeElement === rows.get(heir), heir).to.be.true;
  }
});

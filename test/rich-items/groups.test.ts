import { expect, mount, press, range, rect, settle, takeWarnings } from '../support/index.js';
import { expectStill, focusedIndex, mountList, row, scrollTo, topOf } from './list.js';

const grouped = (count, size) => range(count, (id) => ({ id, team: { name: `T${Math.floor(id / size)}` } }));
const content =
  '<template data-group><div style="height: 30px">{{.}}/{{team.name}}</div></template><template><div style="height: 20px">{{id}}</div></template>';
const mountGroups = (properties, options) =>
  mountList(
    { items: grouped(100_000, 10), groupPath: 'team.name', itemKey: 'id', itemSize: 100, ...properties },
    { content, style: 'width: 300px; height: 300px; scrollbar-width: none', ...options },
  );
const headings = (list) => [...list.querySelectorAll(':scope > div[data-group]')];
const headingAt = (y) => document.elementFromPoint(20, y).closest('[data-group]');

describe('<rich-items> group-path', () => {
  for (const layout of ['list', 'table', 'grid']) {
    const groupHeight = layout === 'grid' ? 110 : 230;

    it(`in a ${layout}, sticks each heading until the next pushes it out`, async () => {
      const { list } = await mountGroups({ layout });
      expect([0, 10].map((index) => topOf(list, row(list, index)))).to.deep.equal([30, 30 + groupHeight]);
      await scrollTo(list, 55);
      expect([headingAt(5).textContent, topOf(list, headingAt(5))]).to.deep.equal(['T0/T0', 0]);
      await scrollTo(list, groupHeight - 10);
      expect([topOf(list, headingAt(5)), headingAt(15).textContent]).to.deep.equal([-20, 'T1/T1']);
      await list.scrollToIndex(54_324, { align: 'start' });
      expect([headingAt(5).textContent, Math.round(topOf(list, row(list, 54_324)))]).to.deep.equal(['T5432/T5432', 30]);
      await scrollTo(list, list.scrollHeight);
      expect(rect(row(list, 99_999)).bottom).to.be.closeTo(300, 1);
      expect(headings(list).length).to.be.below(16);
      await scrollTo(list, 0);
      expect(topOf(list, row(list, 0))).to.equal(30);
    });

    it(`in a ${layout}, moves by exactly what is scrolled, and is accessible`, async () => {
      const { list } = await mountGroups({ layout }, { style: 'width: 320px; height: 300px; gap: 4px' });
      await list.scrollToIndex(5000, { align: 'start' });
      for (const step of [...Array(10).fill(-110), ...Array(14).fill(110)]) {
        const marker = row(list, list.range.first);
        const { top } = rect(marker);
        await scrollTo(list, list.scrollTop + step);
        expect(top - rect(marker).top).to.be.closeTo(step, 1);
      }
      for (const selection of ['none', 'single']) {
        list.selection = selection;
        await settle();
        await expect(list).to.be.accessible();
      }
    });
  }

  it('shows the heading of a group that started a long way up, as plain text with no template', async () => {
    const { list } = await mountGroups({ items: grouped(200_000, 90_000), displayPath: 'id' }, { content: '' });
    await list.scrollToIndex(170_000);
    expect([headings(list).length, headingAt(5).textContent]).to.deep.equal([1, 'T1']);
  });

  it('gives each run its own heading, and keeps what is being read when a run grows upwards', async () => {
    const items = [...grouped(20, 5), ...grouped(100, 5).map((item) => ({ ...item, id: item.id + 20 }))];
    const { list } = await mountGroups({ items });
    expect(
      headings(list)
        .map((each) => each.textContent.slice(0, 2))
        .slice(0, 6),
    ).to.deep.equal(['T0', 'T1', 'T2', 'T3', 'T0', 'T1']);
    await expectStill(row(list, 0), () => (list.items = [{ ...items[0], id: -1 }, ...list.items]));
    await list.scrollToIndex(26, { align: 'start' });
    await expectStill(row(list, 27), () => (list.items = list.items.toSpliced(26, 0, { ...items[25], id: -2 })));
  });

  it('never leaves the focused row under a heading, and keeps it from afar', async () => {
    const { list } = await mountGroups({ selection: 'single' });
    await list.scrollToIndex(505, { align: 'start' });
    row(list, 505).focus();
    await press('ArrowUp');
    expect(Math.round(topOf(list, row(list, 504)))).to.equal(30);
    await scrollTo(list, 900_000);
    expect([focusedIndex(), headingAt(5).textContent.startsWith('T50/')]).to.deep.equal([504, false]);
    list.groupPath = null;
    await settle();
    expect([focusedIndex(), headings(list)]).to.deep.equal([504, []]);
  });

  it('sticks below a header, and to the page', async () => {
    const header = '<div slot="header" style="height: 40px"></div>';
    for (const style of ['height: 300px', '']) {
      const { list, box } = await mountGroups({}, { content: header + content, style });
      await list.scrollToIndex(705, { align: 'start' });
      expect([rect(headingAt(45)).top, rect(row(list, 705)).top].map(Math.round)).to.deep.equal([40, 70]);
      box.remove();
    }
  });

  it('groups the pages of a source as they come', async () => {
    const items = grouped(5000, 30);
    const load = async ({ start, count }) => items.slice(start, start + count);
    const { list } = await mountGroups({ source: { count: 5000, load } });
    await list.scrollToIndex(3100, { align: 'start' });
    expect([headingAt(5).textContent, Math.round(topOf(list, row(list, 3100)))]).to.deep.equal(['T103/T103', 30]);
  });

  it('keeps a value as text in a heading', async () => {
    const kind = '<img src=x onerror=alert(1)>';
    const { list } = await mount(
      '<rich-items id="list" group-path="kind"><template data-group><b title="{{kind}}">{{.}}</b></template></rich-items>',
    );
    list.items = [{ kind }];
    await settle();
    const { textContent, title } = list.querySelector('[data-group] > b');
    expect([textContent, title, list.querySelector('img')]).to.deep.equal([kind, kind, null]);
  });

  it('keeps the heading of a wide table in view', async () => {
    const { list } = await mount(
      '<rich-items id="list" layout="table" columns="900px" group-path="kind" style="width: 300px; height: 200px"></rich-items>',
    );
    list.items = [{ kind: 'Glass' }];
    await settle();
    list.scrollLeft = 400;
    await settle();
    expect([list.scrollLeft, rect(list.querySelector('[data-group]')).left]).to.deep.equal([400, 0]);
  });

  it('says where it cannot group', async () => {
    const { list } = await mountGroups({ layout: 'masonry' });
    expect([takeWarnings().length, headings(list)]).to.deep.equal([1, []]);
  });
});

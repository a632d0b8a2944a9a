import { expect, frame, press, range, rect, settle } from '../support/index.js';
import { SIZED, focusedIndex, makeItems, mountList, roleIn, row, rows } from './list.js';

const some = makeItems(1000, (index) => 60 + ((index * 7) % 33));
const items = range(1_000_000, (index) => some[index % 1000]);
const content = SIZED.replace('height', 'width');

for (const [dir, sign, start, end] of [
  ['ltr', 1, 'left', 'right'],
  ['rtl', -1, 'right', 'left'],
]) {
  describe(`<rich-items orientation="horizontal" dir="${dir}">`, () => {
    const mountSideways = (properties, options) =>
      mountList(
        { items, orientation: 'horizontal', ...properties },
        {
          content,
          attributes: `dir="${dir}"`,
          style: 'width: 400px; height: 80px; gap: 6px; scrollbar-width: none',
          ...options,
        },
      );
    const from = (list, element, side = start) => sign * rect(element)[side] - sign * rect(list)[side];

    it('reaches both ends, lands exactly, and moves by what is scrolled', async () => {
      const { list } = await mountSideways();
      expect([from(list, row(list, 1)), rect(row(list, 1)).height]).to.deep.equal([66, 80]);
      list.scrollLeft = sign * list.scrollWidth;
      await frame();
      expect(from(list, row(list, 999_999), end)).to.be.closeTo(0, 1);
      await list.scrollToIndex(500_000, { align: 'start' });
      for (let count = 0; count < 8; count++) {
        expect(from(list, row(list, 500_000))).to.be.closeTo(-60 * count, 1);
        list.scrollLeft += sign * 60;
        await frame();
      }
      expect(rows(list).length).to.be.below(30);
      list.items = [...some.slice(0, 50).map((item) => ({ ...item })), ...items];
      await settle();
      list.scrollLeft = 0;
      await frame();
      expect(from(list, row(list, 0))).to.equal(0);
    });

    it('takes the height of its rows, keeps a header at its start, and moves by the arrows', async () => {
      const { list, head } = await mountSideways(
        { selection: 'single' },
        {
          style: 'width: 400px; scrollbar-width: none',
          content: `<div id="head" slot="header" style="width: 50px"></div>${content}`,
        },
      );
      expect([rect(list).height, from(list, row(list, 0)), roleIn(list, 'listbox').ariaOrientation]).to.deep.equal([
        20,
        50,
        'horizontal',
      ]);
      await list.scrollToIndex(700, { align: 'start' });
      expect([from(list, head), Math.round(from(list, row(list, 700)))]).to.deep.equal([0, 50]);
      row(list, 700).focus({ preventScroll: true });
      list.scrollLeft += sign * 30_000;
      await frame();
      await press(sign > 0 ? 'ArrowRight' : 'ArrowLeft');
      expect([focusedIndex(), Math.round(from(list, row(list, 701)))]).to.deep.equal([701, 50]);
    });

    it('scrolls with an outer scroller when it is as wide as its rows', async () => {
      const around = (list) => `<div id="outer" dir="${dir}" style="width: 400px; overflow: auto">${list}</div>`;
      const { list, outer } = await mountSideways({ items: some }, { style: 'width: max-content', around });
      await list.scrollToIndex(600, { align: 'start' });
      expect(from(outer, row(list, 600))).to.be.closeTo(0, 1);
      expect(rows(list).length).to.be.below(30);
    });
  });
}

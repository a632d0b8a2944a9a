import { emulateMedia } from '@web/test-runner-commands';
import { expect, onCleanup, record, rect, settle, until } from '../support/index.js';
import { makeItems, mountList, row } from './list.js';

const smoothly = (list, index, align = 'start') => list.scrollToIndex(index, { align, behavior: 'smooth' });
const uneven = (index) => (index < 30 ? 25 : 30 + ((index * 37) % 90));
const items = makeItems(200_000, uneven);

describe('scrollToIndex with a smooth behavior', () => {
  for (const [name, style] of [
    ['by itself', 'height: 300px'],
    ['with the page', ''],
  ]) {
    it(`moves one way, in steps, and ends in place in a list that scrolls ${name}`, async () => {
      const { list } = await mountList({ items }, { style });
      const bottom = style ? 300 : document.documentElement.clientHeight;
      const ranges = record(list, 'range-change');
      for (const [index, align, side, edge, sign] of [
        [150_000, 'start', 'top', 0, 1],
        [149_960, 'nearest', 'top', 0, -1],
        [199_999, 'start', 'bottom', bottom, 1],
      ]) {
        await smoothly(list, index, align);
        const firsts = ranges.splice(0).map(({ first }) => sign * first);
        expect(rect(row(list, index))[side]).to.be.closeTo(edge, 1);
        expect(new Set(firsts).size).to.be.above(4);
        expect(firsts).to.deep.equal(firsts.toSorted((a, b) => a - b));
      }
    });
  }

  it('follows its item in a tree when others are added', async () => {
    const { list } = await mountList({ items: makeItems(500, uneven), itemKey: 'id' }, { tag: 'rich-tree' });
    const arrived = smoothly(list, 300, 'end');
    await until(() => list.scrollTop > 0);
    list.items = [...makeItems(50, uneven, -50), ...list.items];
    await arrived;
    expect(rect(row(list, 350)).bottom).to.be.closeTo(300, 1);
  });

  for (const [name, interrupt] of [
    ['a later call', (list) => list.scrollToIndex(3)],
    ['a later smooth call', (list) => smoothly(list, 3)],
    // The driver's wheel may take longer to arrive than the whole scroll.
    ['the wheel', (list) => list.dispatchEvent(new WheelEvent('wheel', { deltaY: -1 }))],
    ['a script', (list) => (list.scrollTop = 0)],
  ]) {
    it(`gives way to ${name}`, async () => {
      const { list } = await mountList({ items });
      const ended = smoothly(list, 5000);
      await until(() => list.scrollTop > 0);
      await Promise.all([interrupt(list), ended]);
      await settle();
      expect(list.range.first).to.be.below(50);
    });
  }

  // Only Chromium's driver can emulate a media feature.
  (navigator.userAgent.includes('Chrome') ? it : it.skip)('jumps when motion is reduced', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    onCleanup(() => emulateMedia({ reducedMotion: 'no-preference' }));
    const { list } = await mountList({ items });
    const ranges = record(list, 'range-change');
    await smoothly(list, 5000);
    expect(ranges.map(({ first }) => first)).to.deep.equal([5000]);
  });

  it('refuses another behavior, and scrolls a hidden list once it shows', async () => {
    const { list } = await mountList({ items, hidden: true });
    expect(() => list.scrollToIndex(1, { behavior: 'slow' })).to.throw(RangeError, /behavior must be .*smooth.*"slow"/);
    await smoothly(list, 5000);
    list.hidden = false;
    await until(() => list.range.first === 5000);
  });
});

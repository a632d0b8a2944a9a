import fc from 'fast-check';
import { expect, frame, rect, settle } from '../support/index.js';
import { expectFilled, makeItems, mountList, row, rows, topOf } from './list.js';

const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
const step = fc.tuple(
  fc.constantFrom('nudge', 'jump', 'goTo', 'insert', 'remove', 'reverse', 'resize', 'focus'),
  share,
);
const scene = fc.record({
  count: fc.constantFrom(1, 9, 70, 3000, 200_000),
  sizes: fc.array(fc.integer({ min: 8, max: 420 }), { minLength: 1, maxLength: 5 }),
  stretch: fc.constantFrom(1, 40),
  steps: fc.array(step, { minLength: 8, maxLength: 14 }),
});

it('<rich-items> shows the right rows, with no hole, after any use', async function () {
  this.timeout(180_000);
  const property = fc.asyncProperty(scene, async ({ count, sizes, stretch, steps }) => {
    const sizeOf = (index) => sizes[Math.floor(index / stretch) % sizes.length];
    const { list, box } = await mountList({ items: makeItems(count, sizeOf), itemKey: 'id' });
    let nextId = count;
    const actions = {
      nudge: (share) => (list.scrollTop += (share - 0.5) * 1500),
      jump: (share) => (list.scrollTop = (share * 1.2 - 0.1) * list.scrollHeight),
      goTo: (_, at) => list.scrollToIndex(at, { align: 'center' }),
      insert: (_, at) => (list.items = list.items.toSpliced(at, 0, ...makeItems(30, sizeOf, (nextId += 30)))),
      remove: (_, at) => (list.items = list.items.toSpliced(at, Math.floor(list.items.length / 2))),
      reverse: () => (list.items = list.items.toReversed()),
      resize: (share) => (list.style.height = `${Math.round(60 + share * 500)}px`),
      focus: () => list.focus({ preventScroll: true }),
    };
    try {
      for (const [name, share] of steps) {
        const at = Math.floor(share * (list.items.length - 1));
        await actions[name](share, at);
        await (name === 'resize' ? settle() : frame());
        for (const each of rows(list)) expect(each.textContent).to.equal(list.items[each.dataset.index].name);
        const total = list.items.reduce((sum, { size }) => sum + size, 0);
        expectFilled(list, { top: 0, bottom: Math.min(total, rect(list).height) });
        if (name === 'goTo') expect(topOf(list, row(list, at))).to.be.within(-list.items[at].size, rect(list).height);
        if (list.scrollTop === 0) expect(topOf(list, row(list, 0))).to.be.closeTo(0, 1);
      }
    } finally {
      box.remove();
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 40, endOnFailure: true, includeErrorInReport: true });
});

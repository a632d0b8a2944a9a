import { it } from 'node:test';
import fc from 'fast-check';
import { nextOrder } from '../../components/elements/nav-tabs/model/tab-order.js';
import { chooseShown } from '../../components/elements/tabs/model/choose-shown.js';
import { slideTab } from '../../components/elements/tabs/model/slide-tab.js';
import { sum } from '../../components/util/numbers.js';
import { expect } from '../model-support.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 21, numRuns: 200 });
const sizes = fc.array(fc.integer({ min: 20, max: 120 }), { minLength: 1, maxLength: 20 });

it('the pinned tab is shown, with as many of the first tabs as fit', () =>
  check(sizes, fc.nat(900), fc.nat(), (all, room, pick) => {
    const pinned = pick % all.length;
    const shown = chooseShown(all, room, [pinned]);
    const used = sum([...shown].map((at) => all[at]));
    const firstLeft = all.findIndex((_, at) => !shown.has(at));
    expect(shown.has(pinned)).to.equal(true);
    expect(used).to.be.at.most(Math.max(room, all[pinned]));
    if (firstLeft < 0) return;
    expect(used + all[firstLeft]).to.be.above(room);
    expect([...shown].filter((at) => at > firstLeft && at !== pinned)).to.deep.equal([]);
  }));

it('a tab that is dragged far gets to the end, in either direction of writing', () =>
  check(sizes, fc.nat(), fc.boolean(), (all, pick, isRtl) => {
    const from = pick % all.length;
    const spans = all.map((size, at) => ({ size, start: sum(isRtl ? all.slice(at + 1) : all.slice(0, at)) }));
    const forwards = isRtl ? -9999 : 9999;
    expect([-forwards, 0, forwards].map((by) => slideTab(spans, from, by).to)).to.deep.equal([0, from, all.length - 1]);
  }));

it("the user's order survives adding and removing, and no tab is lost", () => {
  const before = [0, 1, 2, 3, 4];
  check(fc.shuffledSubarray(before, { minLength: 5 }), fc.subarray([0, 1, 7, 2, 3, 4, 8]), (shown, after) => {
    const order = nextOrder(shown, before, after);
    expect(order).to.have.members(after);
    expect(order.filter((item) => item < 5)).to.deep.equal(shown.filter((item) => after.includes(item)));
  });
  expect(nextOrder([2, 0, 1], [0, 1, 2], [1, 0, 2])).to.deep.equal([1, 0, 2]);
});

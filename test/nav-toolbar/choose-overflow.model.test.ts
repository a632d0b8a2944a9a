import { describe, it } from 'node:test';
import fc from 'fast-check';
import { barLengths, chooseOverflow } from '../../components/elements/nav-toolbar/model/choose-overflow.js';
import { expect } from '../model-support.js';

const control = fc.record({
  size: fc.integer({ min: 10, max: 120 }),
  priority: fc.integer({ min: -1, max: 1 }),
  overflow: fc.constantFrom('auto', 'auto', 'auto', 'never', 'always'),
  isSeparator: fc.constant(false),
});
const separator = fc.constant({ size: 9, priority: 0, overflow: 'auto', isSeparator: true });
const items = fc
  .array(fc.oneof(control, control, separator), { maxLength: 14 })
  .map((list) => list.map((item, index) => ({ ...item, index })));
const spacing = { gap: 4, moreSize: 28 };
const lengthOf = ({ bar, menu }) => bar.reduce((total, { size }) => total + size + 4, menu.length ? 28 : -4);
const controls = (list) => list.filter(({ isSeparator }) => !isSeparator);
const check = (test) =>
  fc.assert(
    fc.property(
      items,
      fc.integer({ min: 0, max: 900 }),
      (items, room) => void test(chooseOverflow(items, room, spacing), items, room),
    ),
    { seed: 7, numRuns: 600 },
  );

describe('chooseOverflow', () => {
  it('puts each control in one place, and no separator first, last, doubled or in both', () =>
    check(({ bar, menu }, items) => {
      expect(controls([...bar, ...menu])).to.have.members(controls(items));
      expect(bar.filter((item) => menu.includes(item))).to.be.empty;
      for (const list of [bar, menu])
        expect(list.map(({ isSeparator }) => (isSeparator ? '|' : 'x')).join('')).not.to.match(/^\||\|$|\|\|/);
    }));

  it('sends the lowest priority first, and of equals the last', () =>
    check(({ bar, menu }) => {
      expect([...bar.filter((item) => item.overflow === 'always'), ...menu.filter((item) => item.overflow === 'never')])
        .to.be.empty;
      const movable = (list) => controls(list).filter(({ overflow }) => overflow === 'auto');
      for (const gone of movable(menu))
        for (const kept of movable(bar))
          expect(kept.priority - gone.priority || gone.index - kept.index).to.be.above(0);
    }));

  it('fits whenever it can, and shows the same in any room down to what it uses', () =>
    check((split, items, room) => {
      const { min, max } = barLengths(items, spacing);
      if (room >= min) expect(lengthOf(split)).to.be.at.most(room);
      if (room >= max) expect(controls(split.menu).every(({ overflow }) => overflow === 'always')).to.be.true;
      if (room >= min) expect(chooseOverflow(items, lengthOf(split), spacing)).to.deep.equal(split);
    }));
});

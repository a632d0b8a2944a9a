import fc from 'fast-check';
import { describe, it } from 'node:test';
import { aggregateOf } from '../../components/elements/rich-table/model/aggregates.js';
import { ColumnGeometry } from '../../components/elements/rich-table/model/column-geometry.js';
import { ColumnState } from '../../components/elements/rich-table/model/column-state.js';
import { columnWidths } from '../../components/elements/rich-table/model/column-widths.js';
import { Group } from '../../components/elements/rich-table/model/group.js';
import { childrenOfGroup, groupsOf } from '../../components/elements/rich-table/model/groups.js';
import { Outline } from '../../components/elements/rich-table/model/outline.js';
import { readCells, writeCells } from '../../components/elements/rich-table/model/tab-separated.js';
import { expect, range } from '../model-support.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 20, numRuns: 300 });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const size = fc.integer({ min: 20, max: 400 });

describe('column widths', () => {
  const rule = fc.record({
    width: size,
    min: fc.integer({ min: 1, max: 100 }),
    max: fc.integer({ min: 100, max: 3000 }),
    share: fc.constantFrom(0, 0, 0.5, 2),
    isEstimate: fc.boolean(),
  });

  it('stay within their limits, and fill the room unless none can grow', () => {
    check(fc.array(rule, { minLength: 1 }), fc.nat(3000), (rules, room) => {
      const widths = columnWidths(rules, room);
      widths.forEach((width, at) => expect(width).to.be.within(rules[at].min, rules[at].max));
      const hasShares = rules.some(({ share }) => share);
      const canGrow = rules.some(
        ({ share, isEstimate, max }, at) => (hasShares ? share : isEstimate) && widths[at] < max - 1,
      );
      if (canGrow) expect(sum(widths)).to.be.at.least(room);
      if (sum(widths) > room) expect(widths).to.deep.equal(columnWidths(rules, 0));
    });
  });
});

describe('column geometry', () => {
  const geometry = fc
    .tuple(fc.array(size, { minLength: 1, maxLength: 40 }), fc.nat(3), fc.nat(3), fc.integer({ min: 200, max: 1200 }))
    .map(([widths, start, end, room]) => {
      const pins = widths.map((_, at) => (at < start ? 'start' : at >= widths.length - end ? 'end' : undefined));
      return new ColumnGeometry(widths, pins, room);
    });

  it('renders every column that shows, at its own place', () => {
    check(geometry, fc.double({ min: 0, max: 1, noNaN: true }), (columns, part) => {
      const { widths, starts, room, total } = columns;
      const scroll = Math.round(part * Math.max(0, total - room));
      const [first, last] = columns.looseInView(scroll, 1);
      const indexes = range(widths.length).filter((at) => columns.pinOf(at) || (at >= first && at <= last));
      for (let x = 0; x < Math.min(room, total); x += 13) expect(indexes).to.include(columns.indexAt(x, scroll));
      let x = 0;
      columns.marginsFor(indexes).forEach(({ start, end }, at) => {
        expect(x + start).to.equal(starts[indexes[at]]);
        x += start + widths[indexes[at]] + end;
      });
    });
  });

  it('scrolls any column out from under the pinned ones', () => {
    check(geometry, fc.nat(), fc.nat(5000), (columns, pick, from) => {
      const index = pick % columns.widths.length;
      fc.pre(!columns.pinOf(index) && columns.total > columns.room);
      const scroll = columns.scrollToShow(index, Math.min(from, columns.total - columns.room));
      expect(columns.indexAt(columns.starts[index] - scroll, scroll)).to.equal(index);
    });
  });
});

it('the order of columns keeps every saved and declared one, each once', () => {
  const ids = fc.shuffledSubarray([...'abcdefgh']);
  check(ids, ids, (order, declared) => {
    const arranged = Object.assign(new ColumnState(), { order }).arrange(declared);
    expect(arranged).to.have.members([...new Set([...order, ...declared])]);
    expect(arranged.filter((id) => order.includes(id))).to.deep.equal(order);
  });
});

it('groups hold every item once, in order, under headings with its values', () => {
  const levels = ['a', 'b'].map((path) => ({ categoryOf: (item) => item[path], compare: (a, b) => a - b }));
  check(fc.array(fc.record({ a: fc.nat(3), b: fc.nat(3) })), (items) => {
    const nesting = {
      hasChildren: (node) => node instanceof Group,
      isOpen: () => true,
      childrenOf: (node) => childrenOfGroup(node, levels),
    };
    const outline = new Outline(groupsOf(items, levels), nesting);
    const leaves = range(outline.length).filter((index) => outline.isSelectable(index));
    expect(leaves.map((index) => outline.at(index))).to.have.ordered.members(
      items.toSorted((x, y) => x.a - y.a || x.b - y.b),
    );
    for (const index of leaves) {
      const [{ a, b }, group] = [outline.at(index), outline.at(outline.parentOf(index))];
      expect([group.values, outline.placeOf(index).size]).to.deep.equal([[a, b], group.items.length]);
    }
  });
});

it('a sum of prices does not drift, and passes over what is no number', () => {
  check(fc.array(fc.integer({ min: -1e7, max: 1e7 }), { maxLength: 200 }), (cents) => {
    const total = aggregateOf('sum', [null, 'n/a', ...cents.map((each) => each / 100)], (value) => value);
    expect(total).to.be.closeTo(sum(cents) / 100, 1e-9);
  });
  expect(
    aggregateOf(
      'sum',
      range(10, () => 0.1),
      (value) => value,
    ),
  ).to.equal(1);
});

describe('tab-separated text', () => {
  it('reads back what was written', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', '\r', ' '), maxLength: 5 });
    check(fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 }), (rows) => {
      expect(readCells(writeCells(rows), 100)).to.deep.equal(rows);
    });
  });

  it('takes loose quotes as they are, and stops at the limit', () => {
    expect(readCells('"Nails" 2"\t5"\r\n"open\r\n', 3)).to.deep.equal([['"Nails" 2"', '5"'], ['"open']]);
    expect(readCells('a\tb\nc', 2)).to.equal(undefined);
  });
});

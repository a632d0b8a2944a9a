import { describe, it, mock } from 'node:test';
import fc from 'fast-check';
import { CollectionView } from '../../components/data/collection-view.js';
import { liveItemsOf } from '../../components/data/live-items.js';
import { expect, range } from '../model-support.js';

const collator = new Intl.Collator('de', { numeric: true });
const idsOf = (items) => [...items].map(({ id }) => id);
const viewOf = (items, settings) => Object.assign(new CollectionView(items, { key: 'id', locale: 'de' }), settings);
const withValues = (...values) => values.map((value, id) => ({ id, value }));

const name = fc.constantFrom(
  'Äpfel',
  'apfel',
  'Apfel 2',
  'Apfel 10',
  'Apfel 02',
  'Zug',
  'öl',
  '7',
  '',
  null,
  undefined,
);
const total = fc.constantFrom(-1, 0, 0.5, 2, 10, Infinity, NaN, null);
const fields = fc.record({ name, total });
const rule = fc.record({ path: fc.constantFrom('name', 'total'), descending: fc.boolean() });
const picks = fc.oneof(fc.array(fc.nat(), { maxLength: 3 }), fc.array(fc.nat(), { minLength: 20, maxLength: 40 }));
const before = fc.option(fc.nat());
const step = fc.oneof(
  fc.record({ add: fc.array(fields, { maxLength: 25, size: 'max' }), before }),
  fc.record({ remove: picks }),
  fc.record({ move: picks, before }),
  fc.record({ update: picks, changes: fields, byItself: fc.boolean() }),
  fc.record({ sort: fc.array(rule, { maxLength: 2 }) }),
  fc.record({ filter: fc.constantFrom('', 'a', 'ap', 'apfel 1', 'L') }),
  fc.record({ least: fc.option(fc.constantFrom(0, 2)) }),
);

const isMissing = (value) => value == null || value === '' || Number.isNaN(value);
const plainText = (text) => (text ?? '').normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** What the view must show, worked out in the plainest way. */
function plainResult(all, { sort, filter, least }) {
  const compare = (one, other) =>
    sort
      .map(({ path, descending }) => {
        const [a, b] = [one[path], other[path]];
        if (isMissing(a) || isMissing(b)) return isMissing(a) - isMissing(b);
        return (path === 'name' ? collator.compare(a, b) : (a > b) - (a < b)) * (descending ? -1 : 1);
      })
      .find(Boolean) ?? 0;
  return all
    .filter((item) => plainText(item.name).includes(plainText(filter)))
    .filter((item) => least === null || (!isMissing(item.total) && item.total >= least))
    .sort(compare);
}

function expectSnapshot(snapshot, ids, idCount) {
  expect(String(range(snapshot.length, (at) => snapshot.at(at).id))).to.equal(String(ids));
  expect(String(range(idCount, (id) => snapshot.indexOfKey(id)))).to.equal(
    String(range(idCount, (id) => ids.indexOf(id))),
  );
}

describe('CollectionView', () => {
  it('equals a plain filter and sort through random changes', () => {
    const steps = fc.array(fc.tuple(step, fc.boolean()), { maxLength: 30, size: 'max' });
    const property = fc.property(fc.array(fields, { maxLength: 60, size: 'max' }), steps, (first, changes) => {
      let nextId = 0;
      const identify = (item) => ({ ...item, id: nextId++ });
      let all = first.map(identify);
      const view = viewOf(Object.freeze([...all]), { searchPaths: ['name'] });
      const state = { sort: [], filter: '', least: null };
      const live = liveItemsOf(view);
      const taken = [];
      const touchedAt = new Map();
      const pick = (numbers) => [...new Set(all.length > 0 ? numbers.map((at) => all[at % all.length]) : [])];
      function place(items, next) {
        const at = next ? all.indexOf(next) : all.length;
        const others = (some) => some.filter((item) => !items.includes(item));
        all = [...others(all.slice(0, at)), ...items, ...others(all.slice(at))];
      }

      for (const [change, isRead] of [...changes, [{}, true]]) {
        const [next] = pick(change.before == null ? [] : [change.before]);
        const picked = change.add?.map(identify) ?? pick(change.remove ?? change.move ?? change.update ?? []);
        if (change.add) view.add(picked, { before: next?.id });
        if (change.move) view.move(idsOf(picked), { before: next?.id });
        if (change.add || change.move) place(picked, next);
        if (change.remove) {
          view.remove(idsOf(picked));
          all = all.filter((item) => !picked.includes(item));
        }
        for (const item of change.update ? picked : [])
          if (change.byItself) view.update(Object.assign(item, change.changes).id);
          else view.update(item.id, change.changes);
        if (change.sort) view.sort = state.sort = change.sort;
        if ('filter' in change) view.filter = state.filter = change.filter;
        if ('least' in change) {
          state.least = change.least;
          view.filters = change.least === null ? [] : [{ path: 'total', op: 'at-least', value: change.least }];
        }
        if (change.add || change.update) for (const { id } of picked) touchedAt.set(id, taken.length);
        if (!isRead) continue;
        const expected = plainResult(all, state);
        expect(idsOf(view)).to.deep.equal(idsOf(expected));
        expect(idsOf(view.all)).to.deep.equal(idsOf(all));
        expect(range(view.count, (at) => view.at(at).id)).to.deep.equal(idsOf(expected));
        expect(all.map(({ id }) => view.indexOf(id))).to.deep.equal(all.map((item) => expected.indexOf(item)));
        const [snapshot, last] = [live.snapshot(), taken.at(-1)];
        expectSnapshot(snapshot, idsOf(expected), nextId);
        for (const { id } of last ? all : [])
          expect(live.revisionOf(id) > last.snapshot.revision).to.equal(touchedAt.get(id) === taken.length);
        const isSameOrder = last && String(last.ids) === String(idsOf(expected));
        if (last && String(idsOf(all).sort()) === last.allIds && nextId === last.nextId)
          expect(snapshot.hasOrderOf(last.snapshot)).to.equal(isSameOrder);
        else if (last && !isSameOrder) expect(snapshot.hasOrderOf(last.snapshot)).to.equal(false);
        taken.push({ snapshot, ids: idsOf(expected), allIds: String(idsOf(all).sort()), nextId });
      }
      for (const { snapshot, ids } of taken) expectSnapshot(snapshot, ids, nextId);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('sorts any text as the collator does', () => {
    const text = fc.oneof(fc.string({ unit: 'grapheme', minLength: 1 }), fc.stringMatching(/^[aAäß0-2 -]{1,8}$/));
    const property = fc.property(fc.array(text, { maxLength: 80, size: 'max' }), (texts) => {
      const items = withValues(...texts);
      const expected = items.toSorted((a, b) => collator.compare(a.value, b.value));
      expect(idsOf(viewOf(items, { sort: [{ path: 'value' }] }))).to.deep.equal(idsOf(expected));
    });
    fc.assert(property, { seed: 2 });
  });

  it('sorts many texts as the collator does, in any language', () => {
    const plain = ['a', 'A', 'c', 'C', 's', 'h', 'i', 'y', 'z', '0', '1', '9', '007', ' ', '-', '_'];
    const han = range(400, (at) => String.fromCharCode(0x4e00 + at));
    const more = [
      [],
      ['å', 'ä', 'ø', 'I', 'ı', '²', '\u00ad'],
      ['й', 'И', 'ё', 'σ', 'ς'],
      ['ß'],
      ['l', '·'],
      ['😀', ...han],
    ];
    const starts = ['', 'Order 1', 'A c', '', '-'.repeat(1200)];
    let seed = 1;
    const pick = (some) => some[(seed = (seed * 48271) % 2147483647) % some.length];
    for (const locale of ['en', 'sv', 'cs', 'da', 'hu', 'tr', 'lt', 'th', 'zh', 'de-u-co-phonebk']) {
      const { compare } = new Intl.Collator(locale, { numeric: true });
      for (const extra of locale === 'en' ? more : [more[1], pick(more)]) {
        const [pieces, start] = [[...plain, ...extra], pick(starts.slice(0, extra === more[0] ? 5 : 4))];
        const items = withValues(...range(2500, () => start + range(pick([1, 3, 4, 5]), () => pick(pieces)).join('')));
        const view = Object.assign(new CollectionView(items, { locale }), {
          sort: [{ path: 'value', descending: true }],
        });
        const expected = items.toSorted((a, b) => compare(b.value, a.value));
        expect(String(idsOf(view)) === String(idsOf(expected)), `${locale} with ${extra.slice(0, 9)}`).to.equal(true);
      }
    }
  });

  it('asks the collator about each of many texts about once, and for plain letters less', (test) => {
    const { get } = Object.getOwnPropertyDescriptor(Intl.Collator.prototype, 'compare');
    let calls = 0;
    test.mock.getter(Intl.Collator.prototype, 'compare', function () {
      const compare = get.call(this);
      return (a, b) => (calls++, compare(a, b));
    });
    const words = ['Émile', 'zoe', 'Åsa', "O'Hara", 'van Dyk', 'a_b', 'a@b'];
    const items = withValues(...range(5000, (at) => `${words[at % 7]} ${(at * 7919) % 5003}`));
    expect(viewOf(items, { sort: [{ path: 'value' }] }).count).to.equal(5000);
    expect(calls).to.be.within(1, 3500);
    calls = 0;
    expect(viewOf([...items, { id: -1, value: '東京' }], { sort: [{ path: 'value' }] }).count).to.equal(5001);
    expect(calls).to.be.within(5000, 6000);
  });

  it('sorts any numbers by their value', () => {
    const numbers = fc.array(fc.oneof(fc.double({ noNaN: true }), fc.integer(), fc.constantFrom(0, -0)), {
      size: 'medium',
    });
    const property = fc.property(numbers, (values) => {
      const items = withValues(...values);
      const expected = items.toSorted((a, b) => (a.value > b.value) - (a.value < b.value));
      expect(idsOf(viewOf(items, { sort: [{ path: 'value' }] }))).to.deep.equal(idsOf(expected));
    });
    fc.assert(property, { seed: 4 });
  });

  it('sorts many numbers stably, however they are spread, with missing ones last', () => {
    const spreads = [
      (at) => at % 7,
      (at) => (at % 5 ? at / 3 : null),
      (at) => 2 ** (at % 1000) * (at % 3 ? 1 : -1),
      (at) => 1.7e12 + (at % 2 ? at : at * 1e6),
      (at) => [Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE][at % 9] ?? at,
      (at) => (at % 50) * Number.MIN_VALUE,
    ];
    for (const spread of spreads) {
      const items = withValues(...range(3000, (at) => spread((at * 7919) % 3001)));
      const [missing, present] = [true, false].map((is) => items.filter(({ value }) => (value === null) === is));
      for (const sign of [1, -1]) {
        const expected = [
          ...present.toSorted((a, b) => sign * ((a.value > b.value) - (a.value < b.value))),
          ...missing,
        ];
        const view = viewOf(items, { sort: [{ path: 'value', descending: sign < 0 }] });
        expect(String(idsOf(view)) === String(idsOf(expected)), `${sign} × ${spread}`).to.equal(true);
      }
    }
  });

  it('sorts texts that share a long middle, or have long numbers', () => {
    const endings = ['', 'a', 'A', '7', '07', '9'.repeat(40), '1'.repeat(41)];
    const items = withValues(...range(3000, (at) => `${at % 3}${'x'.repeat(at % 23)}${endings[at % 7]}`));
    const expected = items.toSorted((a, b) => collator.compare(a.value, b.value));
    expect(idsOf(viewOf(items, { sort: [{ path: 'value' }] }))).to.deep.equal(idsOf(expected));
  });

  it('sorts texts that seldom repeat stably in both directions, with missing ones last', () => {
    // The first kind has exact keys, and the others need the collator's check.
    for (const odd of ['ab', 'ß', 7]) {
      const textAt = (at) => (at % 11 ? (at % 400 === 1 ? odd : `${at % 2 ? 'a' : 'B'} ${(at * 7919) % 3001}`) : '');
      const items = withValues(...range(3000, textAt), 'a 05', 'a 5', 'a 005').map((item) => ({
        ...item,
        n: item.id % 3,
      }));
      const compare = ({ value: a }, { value: b }) => (b === 7) - (a === 7) || collator.compare(a, b);
      const byNumber = items.toSorted((a, b) => a.n - b.n);
      const [missing, present] = [true, false].map((is) => byNumber.filter(({ value }) => (value === '') === is));
      for (const sign of [1, -1]) {
        const expected = [...present.toSorted((a, b) => sign * compare(a, b)), ...missing];
        const view = viewOf(items, { sort: [{ path: 'value', descending: sign < 0 }, { path: 'n' }] });
        expect(String(idsOf(view)) === String(idsOf(expected)), `${sign} with ${odd}`).to.equal(true);
      }
    }
  });

  it('keeps its order when a sorted field of numbers gets more items, and then text', () => {
    const view = viewOf(withValues(2, null, 1), { sort: [{ path: 'value' }] });
    expect(idsOf(view)).to.deep.equal([2, 0, 1]);
    view.add({ id: 3, value: 0 });
    expect(idsOf(view)).to.deep.equal([3, 2, 0, 1]);
    view.update(2, { value: 'a' });
    view.add({ id: 4, value: 5 });
    expect(idsOf(view)).to.deep.equal([3, 0, 4, 2, 1]);
  });

  it('finds items that are their own keys, however often it is asked, and after a change', () => {
    const items = withValues(...range(500));
    const view = Object.assign(new CollectionView(items), { sort: [{ path: 'value', descending: true }] });
    const indexesOf = (some) => some.map((item) => liveItemsOf(view).snapshot().indexOfKey(item));
    expect(indexesOf([{}, ...items])).to.deep.equal([-1, ...range(500, (at) => 499 - at)]);
    const twice = new CollectionView([items[0], items[1], items[0]]);
    expect([0, 2].map((near) => liveItemsOf(twice).snapshot().indexOfKey(items[0], near))).to.deep.equal([0, 2]);
    twice.remove(items[1]);
    expect(liveItemsOf(twice).snapshot().indexOfKey(items[1])).to.equal(-1);
  });

  it('finds text keys of any length', () => {
    const keys = range(2000, (at) => `${'k'.repeat(at % 60)}${at || ''}`);
    const view = viewOf(keys.map((id) => ({ id })));
    view.remove(keys.slice(1, 1001));
    expect(keys.map((key) => view.indexOf(key))).to.deep.equal(range(2000, (at) => at && (at > 1000 ? at - 1000 : -1)));
  });

  it('stays in order when most of its items change at once', () => {
    const view = viewOf(withValues(...range(3000)), { sort: [{ path: 'value' }], filter: ({ id }) => id % 2 === 0 });
    expect(view.count).to.equal(1500);
    for (const id of range(3000)) view.update(id, { value: -id });
    expect(idsOf(view)).to.deep.equal(range(1500, (at) => 2998 - 2 * at));
  });

  it('tells apart keys of every kind', () => {
    const keys = [5, '5', 6, 5.5, -1, 2 ** 53, 1e9, NaN, 5n, true];
    const view = viewOf(keys.map((id) => ({ id })));
    expect(keys.map((key) => view.indexOf(key))).to.deep.equal(range(keys.length));
    view.remove([5, 1e9]);
    expect([5, '5', 1e9, 4].map((key) => view.indexOf(key))).to.deep.equal([-1, 0, -1, -1]);
  });

  it('finds keys that have the same hash, and keys that come back', () => {
    const keys = range(60, (at) => at * 2 ** 30);
    const view = viewOf(keys.map((id) => ({ id })));
    view.remove(keys.slice(0, 40));
    expect(keys.map((key) => view.indexOf(key))).to.deep.equal(range(60, (at) => Math.max(-1, at - 40)));
    view.add(keys.slice(0, 40).map((id) => ({ id })));
    expect(keys.map((key) => view.get(key).id)).to.deep.equal(keys);
  });

  it('sorts and filters repeated keys, and refuses only a method that is given one', () => {
    const view = Object.assign(new CollectionView(['b', 'a', 'c', 'b', 'a']), { sort: [{ path: '' }] });
    const snapshot = liveItemsOf(view).snapshot();
    expect([...view]).to.deep.equal(['a', 'a', 'b', 'b', 'c']);
    expect([snapshot.indexOfKey('b'), snapshot.indexOfKey('b', 4), view.indexOf('c')]).to.deep.equal([2, 3, 4]);
    expect(() => view.remove('a')).to.throw(RangeError, '"a" is repeated');
    view.filter = 'b';
    expect([...view]).to.deep.equal(['b', 'b']);
  });

  it('takes an element’s word for an update, even if that repeats a key', () => {
    const items = withValues('a', 'b', 'c');
    const view = viewOf(items, { sort: [{ path: 'value' }] });
    const live = liveItemsOf(view);
    const before = live.snapshot();
    expect(view.get(0)).to.equal(items[0]);
    Object.assign(items[0], { id: 1, value: 'd' });
    live.noteUpdate(0);
    live.noteUpdate('unknown');
    expect([idsOf(view), view.indexOf(0), live.snapshot().hasOrderOf(before)]).to.deep.equal([[1, 2, 1], -1, false]);
  });

  it('keeps the order through many insertions at one place', () => {
    const view = viewOf([{ id: 'first' }, { id: 'last' }]);
    for (const id of range(500)) view.add({ id }, { before: 'last' });
    expect(idsOf(view)).to.deep.equal(['first', ...range(500), 'last']);
  });

  it('reads no item when it is made, and sorts only once', () => {
    let reads = 0;
    const counted = (item) => new Proxy(item, { get: (target, field) => (reads++, target[field]) });
    const view = viewOf(withValues(...range(1000, (at) => `Item ${(at * 7) % 1000}`)).map(counted));
    expect([liveItemsOf(view).snapshot().length, view.count, reads]).to.deep.equal([1000, 1000, 0]);
    const compare = mock.fn(collator.compare);
    view.sort = [{ path: 'value', compare }];
    expect(view.at(0).value).to.equal('Item 0');
    compare.mock.resetCalls();
    for (const filter of ['item 9', 'item 99', '']) expect(Object.assign(view, { filter }).count).to.be.above(0);
    view.update(5, { value: 'A' });
    expect(view.at(0).id).to.equal(5);
    expect(compare.mock.callCount()).to.be.below(20);
  });

  it('is not misled by an item whose change it has not yet been told of', () => {
    const items = withValues(...range(9));
    const view = viewOf(items, { sort: [{ path: 'value' }] });
    expect(view.count).to.equal(9);
    [items[0].value, items[4].value] = [6.5, 20];
    view.update(0);
    expect(view.count).to.equal(9);
    view.update(4);
    expect(idsOf(view)).to.deep.equal([1, 2, 3, 5, 6, 0, 7, 8, 4]);
  });

  it('applies each operator', () => {
    const passing = (items, op, value) => idsOf(viewOf(items, { filters: [{ path: 'value', op, value }] }));
    const numbers = withValues(1, 5, 10, null);
    const texts = withValues('Étoile', 'toile', '', undefined);
    const dates = withValues('2024-03-04', new Date(2024, 2, 5, 23), '2024-03-05T00:30', +new Date(2024, 2, 6));
    expect(passing(numbers, 'equals', '5')).to.deep.equal([1]);
    expect(passing(numbers, 'not-equals', 5)).to.deep.equal([0, 2, 3]);
    expect(passing(numbers, 'less', 5)).to.deep.equal([0]);
    expect(passing(numbers, 'at-most', 5)).to.deep.equal([0, 1]);
    expect(passing(numbers, 'greater', '5')).to.deep.equal([2]);
    expect(passing(numbers, 'between', [1, 5])).to.deep.equal([0, 1]);
    expect(passing(numbers, 'between', [5, null])).to.deep.equal([1, 2]);
    expect(passing(numbers, 'in', [10, null])).to.deep.equal([2, 3]);
    expect(passing(numbers, 'in', ['5'])).to.deep.equal([1]);
    expect(passing(texts, 'contains', 'TOIL')).to.deep.equal([0, 1]);
    expect(passing(texts, 'starts-with', 'et')).to.deep.equal([0]);
    expect(passing(texts, 'empty')).to.deep.equal([2, 3]);
    expect(passing(texts, 'not-empty')).to.deep.equal([0, 1]);
    expect(passing(dates, 'equals', '2024-03-05')).to.deep.equal([1, 2]);
    expect(passing(dates, 'at-most', '2024-03-05')).to.deep.equal([0, 1, 2]);
    expect(passing(dates, 'greater', '2024-03-05T12:00')).to.deep.equal([1, 3]);
  });

  it('seeks text in every field, nested ones too', () => {
    const items = withValues({ city: 'Zürich' }, 1250, 'object', null);
    const found = (filter) => idsOf(viewOf(items, { filter }));
    expect([found('zur'), found('25'), found('object'), found('null')]).to.deep.equal([[0], [1], [2], []]);
  });

  it('seeks a date as its local day', () => {
    const found = (filter) => idsOf(viewOf(withValues(new Date(2024, 2, 5, 23, 59), 'tea'), { filter }));
    expect([found('2024-03-05'), found('t')]).to.deep.equal([[0], [1]]);
  });

  it('refuses an unknown or repeated key, and changes nothing', () => {
    const view = viewOf(withValues('a', 'b'));
    for (const change of [
      () => view.add([{ id: 7 }, { id: 1 }]),
      () => view.add([{ id: 7 }, { id: 7 }]),
      () => view.add({ id: 7 }, { before: 9 }),
      () => view.remove([0, 9]),
      () => view.remove([0, 0]),
      () => view.move([1], { before: 9 }),
      () => view.update(9, {}),
      () => view.update(0, { value: 'c', extra: 1, id: 1 }),
      () => view.reset([{ id: 3 }, { id: 3 }]),
    ]) {
      expect(change).to.throw(RangeError, /key \d/);
      expect([[...view], view.get(7)]).to.deep.equal([withValues('a', 'b'), undefined]);
    }
  });

  it('follows an item whose key changes', () => {
    const view = viewOf(withValues('a', 'b'));
    view.update(1, { id: 8 });
    expect([view.indexOf(1), view.indexOf(8)]).to.deep.equal([-1, 1]);
  });

  it('names the cause of a bad setting, and keeps the last good one', () => {
    const view = viewOf(withValues('a', 'b'), { sort: [{ path: 'value', descending: true }] });
    expect(() => (view.sort = ['value'])).to.throw(TypeError, 'sort[0] must be an object with a path');
    expect(() => (view.filters = [{ path: 'value', op: 'is' }])).to.throw(RangeError, 'one of equals');
    expect(() => (view.filter = 5)).to.throw(TypeError, 'filter must be');
    expect(() => view.move(0, 1)).to.throw(TypeError, '{ before: key }');
    expect(() => view.update(0, JSON.parse('{"value":"z","__proto__":{}}'))).to.throw(TypeError, '__proto__');
    expect(() => view.reset(Array(10_000_001))).to.throw(RangeError, 'at most 10,000,000');
    expect(idsOf(view)).to.deep.equal([1, 0]);
  });

  it('loses only the items for which a filter throws, and reports that once', (test) => {
    const report = test.mock.method(console, 'error', () => {});
    const view = viewOf(withValues('a', null, 'b', null), { filter: ({ value }) => value.length > 0 });
    expect([idsOf(view), report.mock.callCount()]).to.deep.equal([[0, 2], 1]);
  });

  it('fires one change for all those of a microtask', async () => {
    const view = viewOf(withValues('a', 'b'));
    const counts = [];
    view.addEventListener('change', () => counts.push(view.count));
    view.add({ id: 2 });
    view.update(2, { value: 'c' });
    await null;
    view.filter = 'c';
    await null;
    expect(counts).to.deep.equal([3, 1]);
  });
});

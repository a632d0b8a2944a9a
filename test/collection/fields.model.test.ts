import { describe, it } from 'node:test';
import { findMissingField } from '../../components/collection/features/missing-field.js';
import { dateText, dateValue } from '../../components/util/date-text.js';
import { pathReader } from '../../components/util/path.js';
import { writePath } from '../../components/util/write-path.js';
import { expect, range } from '../model-support.js';

describe('writePath', () => {
  it('writes what pathReader then reads, for every short path', () => {
    const names = ['a', 'b', 'c', '0'];
    const paths = names.flatMap((one) => [one, ...names.flatMap((two) => [`${one}.${two}`, `${one}.${two}.x`])]);
    for (const path of paths) {
      const item = { a: { b: {}, c: null }, b: [{}], kept: 1 };
      writePath(item, path, 7);
      expect([pathReader(path)(item), item.kept], path).to.deep.equal([7, 1]);
    }
  });

  it('takes a field whose name has dots as one', () => {
    const item = { 'No.': 1, 'Price.net': 2 };
    writePath(item, 'Price.net', 3);
    expect([pathReader('No.')(item), item]).to.deep.equal([1, { 'No.': 1, 'Price.net': 3 }]);
  });

  it('reaches no prototype', () => {
    for (const path of ['__proto__', '__proto__.x', 'constructor.prototype.x', 'toString.x', 'a.__proto__.x'])
      expect(() => writePath({ a: {} }, path, {}), path).to.throw(TypeError, path);
    const item = {};
    writePath(item, 'fresh.__proto__.x', 1);
    writePath(item, 'constructor', 'Lotus');
    expect([{}.x, item.fresh.x, item.constructor]).to.deep.equal([undefined, undefined, 'Lotus']);
  });

  it('names what cannot be written', () => {
    expect(() => writePath('text', 'a', 1)).to.throw('the item is a string');
    expect(() => writePath({}, '.', 1)).to.throw('names no field');
    expect(() => writePath({ a: 1 }, 'a.b', 1)).to.throw('"a" is a number');
    expect(() => writePath(Object.freeze({}), 'a.b', 1)).to.throw('frozen');
    expect(() => writePath(Object.defineProperty({}, 'a', { get: () => 1 }), 'a', 1)).to.throw('"a" is read-only');
  });
});

describe('findMissingField', () => {
  it('lists the fields at the step that no item has', () => {
    const items = [{ id: 1 }, { id: 2, home: null }, { id: 3, home: { city: 'Oslo' } }];
    expect(findMissingField(items, 'ID')).to.deep.equal({ fields: ['id', 'home'] });
    expect(findMissingField(items, 'home.cty')).to.deep.equal({ fields: ['home.city'] });
  });

  it('finds none in sparse data, in getters, below empty objects or in primitives', () => {
    const sparse = range(5000, (id) => (id === 4999 ? { note: undefined } : { id }));
    for (const [items, path] of [
      [sparse, 'note'],
      [[new Map()], 'size'],
      [[{}, { home: null }], 'home.city'],
      [[{ name: 'Oak' }], 'name.length'],
      [['Oak'], 'id'],
      [[{}], '.'],
    ])
      expect(findMissingField(items, path), path).to.equal(undefined);
  });
});

describe('the dates of fields', () => {
  it('keep their form, and their time of day', () => {
    const [before, after] = [new Date(2024, 2, 5, 14, 30), new Date(2024, 6, 9, 14, 30)];
    for (const [previous, expected] of [
      ['2024-03-05', '2024-07-09'],
      ['2024-03-05T14:30', '2024-07-09T14:30'],
      [before, after],
      [+before, +after],
      [before.toISOString(), after.toISOString()],
    ]) {
      expect(dateText(previous, false)).to.equal('2024-03-05');
      expect(dateValue('2024-07-09', previous, previous)).to.deep.equal(expected);
    }
    expect([dateText(before, true), dateText(null, true), dateValue('', before, before)]).to.deep.equal([
      '2024-03-05T14:30',
      '',
      null,
    ]);
  });
});

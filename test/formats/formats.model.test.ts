import { describe, it } from 'node:test';
import { formatter } from '../../components/i18n/formats.js';
import { expect } from '../model-support.js';

const write = (spec, value, locale = 'en') => formatter(spec, locale)(value).replace(/\s/g, ' ');

describe('formats', () => {
  it('write numbers for the language', () => {
    const specs = ['number', 'number:2', 'integer', 'percent', 'currency:USD', 'compact', 'bytes'];
    const texts = ['1,234.5', '1,234.50', '1,235', '123,450%', '$1,234.50', '1.2K', '1.2 kB'];
    for (const value of [1234.5, ' 1234.50']) expect(specs.map((spec) => write(spec, value))).to.deep.equal(texts);
    expect(write(' currency : eur ', 1234.5, 'de')).to.equal('1.234,50 €');
    expect(write('number', 99.94999999999999)).to.equal('99.95');
    expect(write('integer', -0.2)).to.equal('0');
    for (const value of [12345678901234567n, '12345678901234567'])
      expect(write('number', value)).to.equal('12,345,678,901,234,567');
    expect([999, 999_960, -2e9].map((size) => write('bytes', size))).to.deep.equal(['999 bytes', '1 MB', '-2 GB']);
  });

  it('take as much of a faulty language tag as they can', () => {
    for (const lang of ['de_DE', 'de-!', 'de_DE.UTF-8']) expect(write('number', 1234.5, lang)).to.equal('1.234,5');
    for (const lang of ['', '?']) expect(write('integer', 5, lang)).to.equal((5).toLocaleString());
  });

  it('keep a day the same in every time zone', (test) => {
    const zone = process.env.TZ;
    test.after(() => (zone === undefined ? delete process.env.TZ : (process.env.TZ = zone)));
    // Each zone has another language, because a format is made once for a language.
    for (const [name, lang] of Object.entries({ 'Pacific/Apia': 'en-PH', 'America/Los_Angeles': 'en-US' })) {
      process.env.TZ = name;
      expect(write('date', '2011-12-30', lang)).to.equal('Dec 30, 2011');
      for (const value of [new Date(2024, 2, 5, 14, 30), +new Date(2024, 2, 5, 14, 30), '2024-03-05 14:30'])
        expect(write('datetime', value, lang)).to.equal('Mar 5, 2024, 2:30 PM');
    }
    expect(write('date:long', '0050-03-05')).to.equal('March 5, 50');
  });

  it('write a time relative to now', (test) => {
    test.mock.method(Date, 'now', () => +new Date(2024, 2, 5, 1));
    const values = ['2024-03-05', '2024-03-06', '2024-03-05T00:55', '2024-03-03T23:00', '2024-05-05', '2022-12-20'];
    const texts = ['today', 'tomorrow', '5 minutes ago', '2 days ago', 'in 2 months', '1 year ago'];
    expect(values.map((value) => write('relative', value))).to.deep.equal(texts);
  });

  it('show nothing for a missing value, and any other that they cannot take as it is', () => {
    for (const spec of ['number', 'currency:EUR', 'bytes', 'date', 'time', 'relative']) {
      for (const value of [null, undefined, '', NaN, new Date(NaN)]) expect(write(spec, value)).to.equal('');
      for (const value of ['n/a', true, '0x10', '2024-02-30', ' ']) expect(write(spec, value)).to.equal(String(value));
    }
    expect([write('date', 1e20), write('date', '2024')]).to.deep.equal([String(1e20), '2024']);
  });

  it('refuse an unknown name or a bad argument', () => {
    for (const spec of ['', 'money', 'constructor', '__proto__', 'number:x', 'number:21', 'currency', 'date:iso'])
      expect(formatter(spec, 'en', {}), spec).to.equal(undefined);
  });

  it('prefer the page’s own, and report its error once', (test) => {
    const report = test.mock.method(console, 'error', () => {});
    const own = { number: (value, item, argument) => `${value.toFixed(1)} ${item.unit} ${argument}` };
    const format = formatter('number:a:b', 'en', own);
    expect([2, null, 'x', 'y'].map((value) => format(value, { unit: 'kg' }))).to.deep.equal([
      '2.0 kg a:b',
      '',
      'x',
      'y',
    ]);
    expect(report.mock.callCount()).to.equal(1);
  });
});

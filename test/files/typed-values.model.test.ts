import { describe, it } from 'node:test';
import fc from 'fast-check';
import { dateReader } from '../../components/data/read-date.js';
import { numberReader } from '../../components/data/read-number.js';
import { expect } from '../model-support.js';

const LOCALES = 'en en-GB en-IN de de-AT de-CH fr es pt-BR sv ru ar-EG ja zh ko'.split(' ');
const RUNS = { seed: 19, numRuns: 40 };

describe('numberReader', () => {
  for (const locale of LOCALES)
    it(`reads what Intl writes in ${locale}`, () => {
      const [read, { format }] = [numberReader(locale), new Intl.NumberFormat(locale)];
      const numbers = fc.integer().map((whole) => whole / 1000);
      const isRead = (number) => void expect(read(format(number))).to.equal(number);
      fc.assert(fc.property(numbers, isRead), RUNS);
    });

  it('reads what people type and paste, and nothing else', () => {
    for (const [locale, text, number] of [
      ['en', ' -$1,234.50 ', -1234.5],
      ['en', '($5.00)', -5],
      ['en', '1.1%', 0.011],
      ['en', '.5', 0.5],
      ['en', '1e3', 1000],
      ['de', '1.234,50 €', 1234.5],
      ['de', '1.234', 1234],
      ['de', '1.5', 1.5],
      ['fr', '1.234', 1.234],
      ['de-CH', 'CHF 1’234.50', 1234.5],
      ...['', '-', '.', '1,5', '1.2.3', '12abc', '0x10', 'Infinity', '1e999', '10²', '1$2'].map((bad) => ['en', bad]),
    ])
      expect(numberReader(locale)(text), text).to.equal(number);
  });
});

describe('dateReader', () => {
  const minutes = fc.integer({ min: 0, max: 40_000_000 }).map((minute) => new Date(minute * 60_000));
  const STYLES = [['short'], ['long'], ['full'], ['medium', 'short']];
  for (const locale of LOCALES)
    it(`reads what Intl writes in ${locale}`, () => {
      const read = dateReader(locale);
      for (const [dateStyle, timeStyle] of STYLES) {
        const { format } = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: 'UTC' });
        const isRead = (date) =>
          void expect(read(format(date)), format(date)).to.equal(date.toJSON().slice(0, timeStyle ? 16 : 10));
        fc.assert(fc.property(minutes, isRead), RUNS);
      }
    });

  it('reads ISO and times, and no day that does not exist', () => {
    const bad = [
      '',
      '2/30/2024',
      '13/1/2024',
      '2024-03-05 25:00',
      '3/5/2024 10:00 EST',
      '5 Foo 2024',
      '1 2 2024',
      '3/5',
    ];
    for (const [locale, text, iso] of [
      ['de', '2024-03-05', '2024-03-05'],
      ['de', '2024-03-05 14:30:05.5+0100', '2024-03-05T14:30:05.5+01:00'],
      ['de', '5.3.2024 14:30:05', '2024-03-05T14:30:05'],
      ['en', '3/5/2024 12:30 am', '2024-03-05T00:30'],
      ['en', 'Tue, 05 Mar 2024 10:00:00 GMT', '2024-03-05T10:00:00Z'],
      ['en', '5-Mar-99', '1999-03-05'],
      ['th', '5/3/2567'],
      ...bad.map((text) => ['en', text]),
    ])
      expect(dateReader(locale)(text), text).to.equal(iso);
  });
});

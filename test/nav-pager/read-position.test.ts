import fc from 'fast-check';
import { readPosition } from '../../components/elements/nav-pager/model/read-position.js';
import { expect } from '../support/index.js';

const LOCALES = [
  'en',
  'de',
  'de-CH',
  'fr',
  'es',
  'ru',
  'sv',
  'en-IN',
  'hi-u-nu-deva',
  'ar-EG',
  'fa',
  'bn',
  'my',
  'zh-u-nu-hanidec',
];

// Each engine has its own locale data, so these run in browsers.
describe('the position field', () => {
  it('reads back what any locale writes, and no fraction', () => {
    const formats = LOCALES.map((locale) => new Intl.NumberFormat(locale));
    const property = fc.property(fc.constantFrom(...formats), fc.integer({ min: -1e9, max: 1e9 }), (format, number) => {
      expect(readPosition(format.format(number), format)).to.equal(number);
      expect(readPosition(format.format(number + 0.125), format)).to.be.undefined;
    });
    fc.assert(property, { seed: 2, numRuns: 600 });
  });

  it('reads what people type, and nothing else', () => {
    const read = (locale) => (text) => readPosition(text, new Intl.NumberFormat(locale));
    const typed = [
      ' 1234 ',
      '1,234',
      '1 234',
      '1\u00a0234',
      '1\u202f234',
      '1’234',
      '١٢٣٤',
      '۱۲۳۴',
      '１２３４',
      '１，２３４',
      '+01234',
      '\u200f1234',
    ];
    expect(typed.map(read('en'))).to.deep.equal(typed.map(() => 1234));
    expect(['1.234', '1 234', '1,234'].map(read('de'))).to.deep.equal([1234, 1234, undefined]);
    const wrong = [
      '',
      'x',
      '1.234',
      '1,5',
      '12,34',
      '1 2',
      '1e3',
      '0x10',
      '1_000',
      ',123',
      '12 of 40',
      '--1',
      '1-2',
      '2²',
    ];
    expect(wrong.filter((text) => read('en')(text) !== undefined)).to.be.empty;
  });
});

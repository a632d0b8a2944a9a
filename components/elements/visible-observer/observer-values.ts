import { type ValueType, normalize, text, toNumber } from '../../element/value-types.js';

export const share: ValueType<number> = {
  expected: 'a number from 0 to 1, or a percentage',
  parse(value) {
    const percent = typeof value === 'string' ? /^(.*)%\s*$/.exec(value)?.[1] : undefined;
    const result = percent === undefined ? (toNumber(value) ?? NaN) : (toNumber(percent) ?? NaN) / 100;
    return result >= 0 && result <= 1 ? result : undefined;
  },
};

export const rootMargin: ValueType<string> = {
  expected: 'one to four lengths in px or %',
  parse(value) {
    const sides = (text.parse(value) ?? '').trim().split(/\s+/).map(normalize);
    const isUsable = sides.length <= 4 && sides.every((side) => toNumber(side.replace(/(px|%)$/, '')) !== undefined);
    return isUsable ? sides.map((side) => (/(px|%)$/.test(side) ? side : `${side}px`)).join(' ') : undefined;
  },
};

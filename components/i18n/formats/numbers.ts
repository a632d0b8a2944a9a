import type { BuiltInFormat, Write } from './types.js';

type Options = Intl.NumberFormatOptions;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i;
const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

/** Text that holds a number stays text, because `Intl` then keeps all of its digits. */
function toNumeric(value: unknown): number | bigint | Intl.StringNumericLiteral | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  const text = typeof value === 'string' ? value.trim() : '';
  return DECIMAL.test(text) ? (text as Intl.StringNumericLiteral) : undefined;
}

function writer(locale: string | undefined, options: Options): Write {
  // With this `signDisplay`, a value that rounds to zero has no minus sign.
  const numbers = new Intl.NumberFormat(locale, { signDisplay: 'negative', ...options });
  return (value) => {
    const numeric = toNumeric(value);
    return numeric === undefined ? undefined : numbers.format(numeric);
  };
}

/** The options for an argument that gives the number of decimals. */
function decimalsOf(argument: string | undefined): Options | undefined {
  if (argument === undefined) return {};
  const digits = /^\d+$/.test(argument) ? Number(argument) : Infinity;
  return digits <= 20 ? { minimumFractionDigits: digits, maximumFractionDigits: digits } : undefined;
}

const withDecimals =
  (options: Options): BuiltInFormat =>
  (locale, argument) => {
    const decimals = decimalsOf(argument);
    return decimals && writer(locale, { ...options, ...decimals });
  };

const bytes: BuiltInFormat = (locale, argument) => {
  const decimals = decimalsOf(argument);
  if (!decimals) return undefined;
  const { maximumFractionDigits = 1 } = decimals;
  // A size that would round to 1,000 takes the next unit.
  const limit = 1000 - 0.5 / 10 ** maximumFractionDigits;
  const writers: Write[] = [];
  // The short name of the smallest unit is "byte" in English, whatever the number.
  const optionsFor = (step: number): Options =>
    step > 0 ? { maximumFractionDigits, ...decimals } : { maximumFractionDigits, unitDisplay: 'long' };
  return (value) => {
    let size = Number(toNumeric(value));
    if (!Number.isFinite(size)) return undefined;
    let step = 0;
    for (; Math.abs(size) >= limit && step < BYTE_UNITS.length - 1; step++) size /= 1000;
    return (writers[step] ??= writer(locale, { style: 'unit', unit: BYTE_UNITS[step]!, ...optionsFor(step) }))(size);
  };
};

export const numberFormats: Readonly<Record<string, BuiltInFormat>> = {
  number: withDecimals({}),
  integer: (locale, argument) => (argument ? undefined : writer(locale, { maximumFractionDigits: 0 })),
  percent: withDecimals({ style: 'percent' }),
  currency: (locale, currency = '') =>
    /^[a-z]{3}$/i.test(currency) ? writer(locale, { style: 'currency', currency }) : undefined,
  compact: withDecimals({ notation: 'compact' }),
  bytes,
};

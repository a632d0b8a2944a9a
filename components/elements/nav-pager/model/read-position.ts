// Reads a whole number as people type it. No DOM.

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps each script's digits together, from zero up. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (isDigit(code - before - 1)) before++;
  return before % 10;
}

/** In thousands, or in India's lakhs and crores. */
const WHOLE_NUMBER = /^[+-]?(\d+|\d{1,3}(_\d{2,3})*_\d{3})$/;

/** `undefined` for anything else, and so for `1.234` where that is a fraction. */
export function readPosition(text: string, format: Intl.NumberFormat): number | undefined {
  const signOf = (type: string, sample: number): string | undefined =>
    format.formatToParts(sample).find((part) => part.type === type)?.value;
  const separators = [' ', "'", '’', '٬', signOf('group', 1e6), signOf('decimal', 0.5) !== ',' && ','];
  const ownDigits = Array.from({ length: 10 }, (_, digit) => signOf('integer', digit));
  // Full-width forms and no-break spaces become plain ones, and marks of direction go.
  const letters = [
    ...text
      .replace(/[\s\uff01-\uff5e]/g, (letter) => letter.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace('−', '-')
      .trim(),
  ];
  const plain = letters
    .map((letter) => {
      if (ownDigits.includes(letter)) return ownDigits.indexOf(letter);
      if (isDigit(letter.codePointAt(0)!)) return digitValue(letter);
      return separators.includes(letter) ? '_' : /[+-]/.test(letter) ? letter : '?';
    })
    .join('');
  return WHOLE_NUMBER.test(plain) ? Number(plain.replaceAll('_', '')) : undefined;
}

// Reads a whole number as people type it, in any script and with group separators.
import { digitValue } from '../../../data/plain-digits.js';

/** Digits may be grouped in threes (1,000,000) or in the Indian way (10,00,000). `_` stands for any separator. */
const WHOLE_NUMBER = /^[+-]?(\d+|\d{1,3}(_\d{2,3})*_\d{3})$/;

/** Returns `undefined` if the text is not a whole number. That includes `1.234` in a language where it is a fraction. */
export function readPosition(text: string, format: Intl.NumberFormat): number | undefined {
  const symbolOf = (type: string, sample: number): string | undefined =>
    format.formatToParts(sample).find((part) => part.type === type)?.value;
  const separators = [' ', "'", '’', '٬', symbolOf('group', 1e6), symbolOf('decimal', 0.5) !== ',' && ','];
  const localDigits = Array.from({ length: 10 }, (_, digit) => symbolOf('integer', digit));
  // Full-width characters and no-break spaces become plain ones, and text direction marks are removed.
  const characters = [
    ...text
      .replace(/[\s\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace('−', '-')
      .trim(),
  ];
  const plain = characters
    .map((character) => {
      if (localDigits.includes(character)) return localDigits.indexOf(character);
      if (/\p{Nd}/u.test(character)) return digitValue(character);
      return separators.includes(character) ? '_' : /[+-]/.test(character) ? character : '?';
    })
    .join('');
  return WHOLE_NUMBER.test(plain) ? Number(plain.replaceAll('_', '')) : undefined;
}

/**
 * Matches Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. In other scripts, marks count as
 * letters and must stay.
 */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;
/** Replacements for the letters that Unicode normalization does not decompose. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', æ: 'ae', œ: 'oe' };
const NOT_ASCII = /[^\0-~]/;

/**
 * Returns the text in lower case, without accents and with plain punctuation, for comparing and searching. Phones type
 * curly quotes where other keyboards type straight ones.
 */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\u2010-\u2014]/g, '-')
    .replace(/\xa0/g, ' ')
    .replace(/[ßøłđıςæœ]/g, (letter) => PLAIN_LETTERS[letter]!);
}

const COMPLEX = -1;
/** Caches the folded form of each UTF-16 code unit. */
let foldedUnits: Int32Array | undefined;

function foldUnit(unit: number): number {
  const letter = String.fromCharCode(unit);
  const folded = fold(letter);
  return folded.length === 1 && !/[\p{M}\p{Cs}]/u.test(letter) ? folded.charCodeAt(0) : COMPLEX;
}

/**
 * Does the same as `fold(text).includes(needle)`, but creates no string while each letter folds to exactly one letter.
 */
function includesFolded(text: string, needle: string): boolean {
  const units = (foldedUnits ??= new Int32Array(2 ** 16));
  for (let start = 0, at = 0; at < needle.length;) {
    if (start + at >= text.length) return false;
    const unit = text.charCodeAt(start + at);
    const folded = (units[unit] ||= foldUnit(unit));
    if (folded === COMPLEX) return fold(text).includes(needle);
    if (folded === needle.charCodeAt(at)) at++;
    else {
      start++;
      at = 0;
    }
  }
  return true;
}

/** Returns a function that tests whether a text contains `needle` after folding. `needle` must already be folded. */
export function substringMatcher(needle: string): (text: string) => boolean {
  if (!/^[ -~]{0,99}$/.test(needle)) return (text) => includesFolded(text, needle);
  // Regular expressions decide most texts, and they are fast from their first use.
  const pattern = new RegExp(needle.replace(/\W/g, '\\$&'), 'i');
  return (text) => pattern.test(text) || (NOT_ASCII.test(text) && includesFolded(text, needle));
}

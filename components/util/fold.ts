/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. The marks of other scripts are letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;
/** Those that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', æ: 'ae', œ: 'oe' };
const NOT_ASCII = /[^\0-~]/;

/** Lower case, without accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(/[ßøłđıςæœ]/g, (letter) => PLAIN_LETTERS[letter]!);
}

const COMPLEX = -1;
/** What each UTF-16 unit folds to, for those met so far. */
let foldedUnits: Int32Array | undefined;

function foldUnit(unit: number): number {
  const letter = String.fromCharCode(unit);
  const folded = fold(letter);
  return folded.length === 1 && !/[\p{M}\p{Cs}]/u.test(letter) ? folded.charCodeAt(0) : COMPLEX;
}

/** `fold(text).includes(needle)`, which makes no string unless a letter folds to more or less than one. */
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

/** Tests whether a text, once folded, has this folded needle in it. */
export function finderOf(needle: string): (text: string) => boolean {
  if (!/^[ -~]{0,99}$/.test(needle)) return (text) => includesFolded(text, needle);
  // Most texts are settled by patterns, which are fast from their first use.
  const pattern = new RegExp(needle.replace(/\W/g, '\\$&'), 'i');
  return (text) => pattern.test(text) || (NOT_ASCII.test(text) && includesFolded(text, needle));
}

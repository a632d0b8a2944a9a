/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. The marks of other scripts are letters. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;
/** Those that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', æ: 'ae', œ: 'oe' };

/** Lower case, without accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^\0-~]/.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(ACCENTS, '')
    .replace(/[ßøłđıςæœ]/g, (letter) => PLAIN_LETTERS[letter]!);
}

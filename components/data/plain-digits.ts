const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode lists each script's digits in order from zero, so a digit's value is its distance from the first one. */
export function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (isDigit(code - before - 1)) before++;
  return before % 10;
}

/** Returns the text with ASCII digits, signs and spaces, and without outer spaces or marks of text direction. */
export function withPlainDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return (
    text
      // Only spaces and full-width characters are normalized, because NFKC would also turn 10² into 102.
      .replace(/[\s\uff01-\uff5e]/g, (character) => character.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/(?!\d)\p{Nd}/gu, (digit) => String(digitValue(digit)))
      .replace(/[\u2010-\u2013\u2212]/g, '-')
      .replace(/[’\u066c]/g, "'")
      .trim()
  );
}

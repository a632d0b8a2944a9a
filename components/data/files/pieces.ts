// A file's text is kept in pieces, because making or searching one string of 100 MB would stop the page.

export const PIECE_SIZE = 2 ** 16;

export const toPieces = (text: string): string[] =>
  Array.from({ length: Math.ceil(text.length / PIECE_SIZE) }, (_, index) =>
    text.slice(index * PIECE_SIZE, (index + 1) * PIECE_SIZE),
  );

/** The start of the text, from which its format is told. */
export const headOf = (pieces: readonly string[]): string => pieces.slice(0, 16).join('');

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The number of the line on which these pieces end. */
export function lineAfter(...pieces: string[]): number {
  const total = (lineEnd: string): number => pieces.reduce((sum, piece) => sum + countOf(lineEnd, piece), 0);
  return 1 + (total('\n') || total('\r'));
}

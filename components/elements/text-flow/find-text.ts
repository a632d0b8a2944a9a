import { joinRuns, rangeIn, runsIn } from './runs.js';

/** Returns the first match of a text, ignoring case, spacing, soft hyphens and markup. */
export function findText(root: Element, wanted: string): Range | null {
  const words = wanted.replaceAll('\u00ad', '').match(/\S+/g);
  if (!words) return null;
  const patternOf = (word: string): string =>
    Array.from(word, (letter) => `\\u{${letter.codePointAt(0)!.toString(16)}}`).join('\u00ad*');
  const runs = runsIn(root);
  const { text, starts } = joinRuns(runs);
  const match = new RegExp(words.map(patternOf).join('\\s+'), 'iu').exec(text);
  return match && rangeIn(runs, starts, match.index, match.index + match[0].length);
}

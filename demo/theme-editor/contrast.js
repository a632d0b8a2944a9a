// Contrast as WCAG 2.2 defines it.

/** @param {string} hex Such as `#1a2b3c`. */
function luminance(hex) {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
    const value = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
}

const GROUNDS = ['background', 'surface', 'raised'];
/** What lies on what, and the least contrast for level AA. @type {[string[], string[], number][]} */
const PAIRS = [
  [['text', 'muted', 'accent', 'danger'], [...GROUNDS, 'selected'], 4.5],
  [['text'], ['mark'], 4.5],
  [['on-accent'], ['accent'], 4.5],
  [['outline', ...Array.from({ length: 8 }, (_, at) => `series-${at + 1}`)], GROUNDS, 3],
];

/** A sentence for each colour that is too faint, with its worst ground. @param {(name: string) => string} colorOf */
export function contrastFailures(colorOf) {
  /** @param {string[]} names */
  const ratioOf = (...names) => {
    const values = names.map((name) => luminance(colorOf(name)) + 0.05);
    return Math.max(...values) / Math.min(...values);
  };
  return PAIRS.flatMap(([names, grounds, least]) =>
    names.flatMap((name) => {
      const [worst] = grounds.toSorted((one, other) => ratioOf(name, one) - ratioOf(name, other));
      const ratio = ratioOf(name, worst);
      return ratio < least ? [`${name} on ${worst} has ${Math.floor(ratio * 10) / 10}:1 and needs ${least}:1.`] : [];
    }),
  );
}

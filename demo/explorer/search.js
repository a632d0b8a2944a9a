// Matches what a person types to names as the postal data spells them: "O'Fallon" is "O Fallon" there. No DOM.

/** @typedef {import('./places.js').Place} Place */

/** The data has both forms of each of these. */
const SHORT_FORMS = new Map(Object.entries({ saint: 'st', sainte: 'ste', fort: 'ft', mount: 'mt' }));
const LONG_FORMS = new Map([...SHORT_FORMS].map(([long, short]) => [short, long]));

/** Returns the runs of letters and digits, in lower case and without accents. @param {string} text */
const wordsIn = (text) =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}\p{Lm}]/gu, '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** @type {Map<string, string>} */
const termsByName = new Map();

/**
 * Returns the name from each of its words on, run together, with a space before each: " saintlouis louis stlouis".
 * @param {string} name
 */
function termsOf(name) {
  let terms = termsByName.get(name);
  if (terms === undefined) {
    const words = wordsIn(name);
    const spellings = [LONG_FORMS, SHORT_FORMS].map((forms) => words.map((word) => forms.get(word) ?? word));
    const endings = spellings.flatMap((spelling) => spelling.map((_, at) => ` ${spelling.slice(at).join('')}`));
    termsByName.set(name, (terms = [...new Set(endings)].join('')));
  }
  return terms;
}

/**
 * Returns a test of whether every word of the query starts a word of a place.
 * @param {string} query
 * @returns {(place: Place) => boolean}
 */
export function matcherFor(query) {
  // The data has only the first five digits of a ZIP+4 code.
  const parts = query.replace(/(\d{5})-\d*/g, '$1').split(/[\s,]+/);
  const words = parts.map((part) => wordsIn(part).join('')).filter(Boolean);
  if (words.length === 0) return () => true;
  // As in an address, two capitals after a comma are a state, and not the start of a name.
  const wantedState = /,\s*([A-Z]{2})\b/.exec(query)?.[1];
  return ({ zip, city, county, state }) => {
    if (wantedState && state !== wantedState) return false;
    const terms = ` ${zip} ${state.toLowerCase()}${termsOf(city)}${termsOf(county)}`;
    // A word may also continue the one before it, so that "De Witt" finds "Dewitt".
    return words.every(
      (word, at) => terms.includes(` ${word}`) || (at > 0 && terms.includes(` ${words[at - 1]}${word}`)),
    );
  };
}

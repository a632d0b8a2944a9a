// Rows of text and numbers. The texts are in the same order by any of the tables' ways to compare them.
const WORDS = ['Ash', 'Bay', 'Cove', 'Dale', 'Elm', 'Ford', 'Glen', 'Hill', 'Isle', 'Lake', 'Mill', 'Oak', 'Port'];
/** The fields after the first three repeat after this many rows. */
const PATTERNS = 997;

let seed = 1;
export const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
export const randomTotal = () => random(1e7) / 100;
const word = () => WORDS[random(WORDS.length)];
/** `join` makes one flat string, as parsing a response does. */
const randomName = () => [word(), word(), 100_000 + random(900_000)].join(' ');

export const makeFields = (count) =>
  Array.from({ length: count }, (_, at) => ['id', 'name', 'total'][at] ?? `field${at}`);

export function makeRows(count, fields) {
  const valueAt = (at) => (at % 2 ? [word(), word()].join(' ') : at % 4 ? randomTotal() : random(1e5));
  const makePattern = () => Object.fromEntries(fields.map((field, at) => [field, valueAt(at)]));
  const patterns = JSON.parse(JSON.stringify(Array.from({ length: PATTERNS }, makePattern)));
  // Rows with very many fields inherit them, so that they fit the heap.
  const copy = fields.length > 100 ? Object.create : (pattern) => ({ ...pattern });
  return Array.from({ length: count }, (_, id) =>
    Object.assign(copy(patterns[id % PATTERNS]), { id, name: randomName(), total: randomTotal() }),
  );
}

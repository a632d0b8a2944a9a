// Stands in for a database of ten million rows: one for each of 2,000 days, 50 stores and 100 products. A field belongs
// to one of those three lists, so a filter only shortens a list, and a page of any order is found by counting.

/** @typedef {Record<string, string | number>} Fields */
/** @typedef {Omit<import('../../components/index.js').TableRequest, 'signal'>} Request */

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MATERIALS = ['Ash', 'Bamboo', 'Birch', 'Cherry', 'Maple', 'Oak', 'Pine', 'Steel', 'Teak', 'Walnut'];
const PRICES = {
  bed: 420,
  bench: 130,
  cabinet: 310,
  chair: 65,
  desk: 240,
  lamp: 38,
  mirror: 72,
  shelf: 54,
  stool: 29,
  table: 280,
};
const CITIES = {
  France: 'Bordeaux Dijon Lille Lyon Marseille Nantes Nice Paris Rennes Toulouse',
  Germany: 'Berlin Bonn Bremen Dresden Essen Hamburg Kiel Leipzig Mainz Ulm',
  Italy: 'Bari Bologna Catania Genoa Milan Naples Palermo Rome Turin Verona',
  Poland: 'Gdańsk Katowice Kraków Lublin Łódź Opole Poznań Toruń Warsaw Wrocław',
  Spain: 'Barcelona Bilbao Córdoba Granada Madrid Málaga Murcia Seville Valencia Vigo',
};

/** The field that tells the entries of each list apart. */
const KEYS = ['date', 'store', 'product'];
/** @type {Fields[][]} */
const LISTS = [
  Array.from({ length: 2000 }, (_, at) => {
    const day = new Date(Date.UTC(2020, 0, 1 + at));
    return { date: day.toISOString().slice(0, 10), weekday: WEEKDAYS[day.getUTCDay()] };
  }),
  Object.entries(CITIES).flatMap(([country, cities]) => cities.split(' ').map((store) => ({ store, country }))),
  MATERIALS.flatMap((material, at) =>
    Object.entries(PRICES).map(([kind, price]) => ({
      product: `${material} ${kind}`,
      material,
      price: Math.round(price * (1 + ((at * 7) % 10) / 8)) - 0.5,
    })),
  ),
];

/** @param {string} path */
const listWith = (path) => LISTS.findIndex(([first]) => Object.hasOwn(first, path));
/** @param {Fields[][]} lists */
const rowCount = (lists) => lists.reduce((count, { length }) => count * length, 1);

/**
 * Yields the rows in the order of `paths`, but for the first `skip`. A run of equal values is skipped by its size.
 * @param {Fields[][]} lists Each is sorted. @param {string[]} paths @param {number} skip
 * @returns {Generator<Fields>}
 */
function* rowsOf(lists, [path, ...laterPaths], skip) {
  if (!path) {
    const row = Object.assign({}, ...lists.flat());
    return yield { id: KEYS.map((key) => row[key]).join('/'), ...row };
  }
  const at = listWith(path);
  const list = lists[at];
  for (let start = 0, end = 0; start < list.length; start = end) {
    while (list[end]?.[path] === list[start][path]) end++;
    const narrowed = lists.with(at, list.slice(start, end));
    if (skip < rowCount(narrowed)) yield* rowsOf(narrowed, laterPaths, skip);
    skip = Math.max(0, skip - rowCount(narrowed));
  }
}

/** The quick filter seeks in the products. @param {Request} request */
export function answer({ start, count, sort, filter, filters }) {
  const order = [...sort, ...KEYS.map((path) => ({ path }))];
  const lists = LISTS.map((list, at) => {
    const view = new Mullion.CollectionView(list);
    view.sort = order.filter(({ path }) => listWith(path) === at);
    view.filters = filters.filter(({ path }) => listWith(path) === at);
    if (KEYS[at] === 'product') view.filter = filter;
    return [...view];
  });
  const items = [];
  for (const row of rowsOf(
    lists,
    order.map(({ path }) => path),
    start,
  ))
    if (items.push(row) === count) break;
  return { items, total: rowCount(lists) };
}

// Searching, sorting and counting postal codes. No DOM.
import { matcherFor } from './search.js';

/** @typedef {{ zip: string, city: string, county: string, state: string, latitude: number, longitude: number }} Place */

/** The divisions of the US Census Bureau. An empty list stands for every state. */
export const REGIONS = {
  Everywhere: '',
  'New England': 'CT ME MA NH RI VT',
  'Middle Atlantic': 'NJ NY PA',
  'East North Central': 'IL IN MI OH WI',
  'West North Central': 'IA KS MN MO NE ND SD',
  'South Atlantic': 'DE DC FL GA MD NC SC VA WV',
  'East South Central': 'AL KY MS TN',
  'West South Central': 'AR LA OK TX',
  Mountain: 'AZ CO ID MT NV NM UT WY',
  Pacific: 'AK CA HI OR WA',
};

const { compare } = new Intl.Collator('en');
/** @type {Record<string, (a: Place, b: Place) => number>} */
const ORDERS = {
  zip: (a, b) => Number(a.zip) - Number(b.zip),
  city: (a, b) => compare(a.city, b.city),
  north: (a, b) => b.latitude - a.latitude,
};

/** @param {Place[]} places @param {string} order */
export const sortPlaces = (places, order) => places.toSorted(ORDERS[order]);

/** The places in these states that match the query. @param {Place[]} places @param {string} states @param {string} query */
export function findPlaces(places, states, query) {
  const matches = matcherFor(query);
  return places.filter((place) => (!states || states.includes(place.state)) && matches(place));
}

/** Names repeat from state to state, so each is counted with its state. @param {Place[]} places @param {keyof Place} field */
export const countDistinct = (places, field) => new Set(places.map((place) => `${place[field]} ${place.state}`)).size;

/** Place names, by the number of states that have one. @param {Place[]} places @param {number} limit */
export function commonNames(places, limit) {
  /** @type {Map<string, Set<string>>} */
  const states = new Map();
  for (const { city, state } of places) states.set(city, (states.get(city) ?? new Set()).add(state));
  const counts = [...states].map(([name, { size }]) => ({ name, count: size }));
  return counts.sort((a, b) => b.count - a.count).slice(0, limit);
}

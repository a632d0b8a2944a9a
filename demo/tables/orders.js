// Made-up orders for the playgrounds.
const CUSTOMERS = [
  'Alder & Sons',
  'Brightwater',
  'Copper Kettle',
  'Dune Outfitters',
  'Elm Street Books',
  'Fjord Foods',
  'Granite Works',
];
const REGIONS = ['North', 'South', 'East', 'West'];
const STATUSES = ['Shipped', 'New', 'Shipped', 'Packed', 'Returned'];

/** @param {number} count */
export const makeOrders = (count) =>
  Array.from({ length: count }, (_, at) => ({
    id: 1001 + at,
    customer: CUSTOMERS[(at * 3) % 7],
    region: REGIONS[(at + (at >> 2)) % 4],
    status: STATUSES[at % 5],
    date: new Date(Date.UTC(2024, 0, 1 + ((at * 37) % 366))).toISOString().slice(0, 10),
    paid: at % 3 !== 1,
    total: (((at + 3) * 79193) % 250000) / 100,
  }));

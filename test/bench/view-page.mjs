// Items of several kinds, and the actions to time on a CollectionView of them.
import { CollectionView } from '../../dist/components/data/collection-view.js';
import { liveItemsOf } from '../../dist/components/data/live-items.js';
import { sortInPeer } from './view-peer.mjs';

const WORDS = ['Café', 'harbour', 'Bridge', 'Müller', 'Station', "O'Neil", 'Garden', 'van Dyk', 'Øst', 'Market'];
let seed = 1;
const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const word = () => WORDS[random(WORDS.length)];
const NAMES = { distinct: () => `${word()} ${word()} ${random(1e9)}`, few: () => `${word()} ${random(100)}` };

const { compare } = new Intl.Collator('en', { numeric: true });
const snapshotOf = (view) => liveItemsOf(view).snapshot();
const viewOf = (items) => new CollectionView(items, { key: 'id', locale: 'en' });

function sorted(view, path) {
  view.sort = [{ path }];
  snapshotOf(view);
  return view;
}

function updates(items, path, makeValue, readsEach) {
  const view = sorted(viewOf(items), path);
  const changes = Array.from({ length: 1000 }, () => [items[random(items.length)].id, { [path]: makeValue() }]);
  return () => {
    for (const [key, change] of changes) {
      view.update(key, change);
      if (readsEach) view.at(0);
    }
    return snapshotOf(view);
  };
}

/** Each prepares an action, and returns it. */
const ACTIONS = {
  toSorted: (items) => () => items.toSorted((a, b) => compare(a.name, b.name)),
  create: (items) => () => snapshotOf(viewOf(items)),
  'sort by text': (items) => () => sorted(viewOf(items), 'name'),
  'sort by number': (items) => () => sorted(viewOf(items), 'total'),
  '1,000 updates': (items, makeName) => updates(items, 'name', makeName, false),
  '1,000 updates, read after each': (items, makeName) => updates(items, 'name', makeName, true),
  '1,000 updates, text keys': (items, makeName) =>
    updates(JSON.parse(JSON.stringify(items.map((item) => ({ ...item, id: `k${item.id}` })))), 'name', makeName, false),
  'first filter letter'(items) {
    const view = sorted(viewOf(items), 'name');
    return () => snapshotOf(Object.assign(view, { filter: 'm' }));
  },
  'next filter letter'(items) {
    const view = sorted(Object.assign(viewOf(items), { filter: 'm' }), 'name');
    return () => snapshotOf(Object.assign(view, { filter: 'mu' }));
  },
  'TanStack: sort by text': (items) => () => sortInPeer(items, 'name', compare),
  'TanStack: sort by number': (items) => () => sortInPeer(items, 'total', (a, b) => a - b),
};

let items, kind, action;

/** The items come from JSON, as in an application. */
window.makeItems = (count, names) => {
  kind = names;
  const makeItem = (_, id) => ({ id, name: NAMES[kind](), total: random(1e7) / 100 });
  items = JSON.parse(JSON.stringify(Array.from({ length: count }, makeItem)));
};

window.prepare = (name) => {
  window.result = undefined;
  action = ACTIONS[name](items, NAMES[kind]);
};

/** The result is kept, so that its memory can be measured. */
window.act = () => void (window.result = action());

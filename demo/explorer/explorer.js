import { byId, create } from '../site/dom.js';
import { download } from '../site/download.js';
import '../site/site-bar.js';
import { drawMap } from './map.js';
import { REGIONS, commonNames, countDistinct, findPlaces, sortPlaces } from './places.js';
import { makeTabs } from './region-tabs.js';

/** @typedef {import('./places.js').Place} Place */

const list = byId('rich-items', 'list');
const search = byId('input', 'search');
const details = byId('adorner-layer', 'details');
const mapObserver = byId('visible-observer', 'map-observer');
const namesObserver = byId('visible-observer', 'names-observer');
const { format } = new Intl.NumberFormat('en');

/** @type {Place[]} */
let places = [];
/** @type {Place[]} */
let matches = [];
/** @type {Place[] | undefined} */
let counted;
let states = '';
let order = 'zip';
let isTouch = false;

function showMatches() {
  if (places.length === 0) return;
  list.items = matches = findPlaces(places, states, search.value);
  if (matches.length > 0) void list.scrollToIndex(0);
  details.open = false;
  byId('output', 'matches').value = `${format(matches.length)} of ${format(places.length)}`;
  for (const field of /** @type {const} */ (['zip', 'city', 'county', 'state'])) {
    byId('p', `${field}-count`).textContent = format(countDistinct(matches, field));
  }
  showMap();
  showNames();
}

function showMap() {
  if (!mapObserver.visible) return;
  drawMap(
    byId('canvas', 'map'),
    places,
    matches,
    matches.find(({ zip }) => zip === list.selected[0]),
  );
}

function showNames() {
  if (!namesObserver.visible || counted === matches || places.length === 0) return;
  counted = matches;
  const names = commonNames(matches, 12);
  const rows = names.map(({ name, count }) => {
    const bar = create('span', { class: 'bar' });
    bar.style.width = `${(100 * count) / names[0].count}%`;
    return create('li', {}, create('span', {}, name), bar, String(count));
  });
  byId('ol', 'names').replaceChildren(...rows);
  byId('p', 'names-status').textContent =
    'By the number of states that have one. Counted only while this panel is seen.';
}

/** @param {number} index */
function showDetails(index) {
  const { zip, city, county, state, latitude, longitude } = matches[index];
  const siblings = places.filter((place) => place.city === city && place.state === state).length;
  const position = `${Math.abs(latitude)}° ${latitude < 0 ? 'S' : 'N'}, ${Math.abs(longitude)}° ${longitude < 0 ? 'W' : 'E'}`;
  details.target = list.querySelector(`[data-index="${index}"]`);
  // Filled once it shows, so that a screen reader announces it.
  details.open = true;
  void details.updateComplete.then(() =>
    byId('div', 'details-text').replaceChildren(
      create('strong', {}, `${city}, ${state} ${zip}`),
      create('p', {}, `${county} · ${position}`),
      create(
        'p',
        { class: 'muted' },
        siblings === 1 ? 'The only code of this place' : `One of ${siblings} codes of this place`,
      ),
    ),
  );
}

// The list loads the data itself, perhaps before this script runs. It has a range as soon as it has rows.
function takeData() {
  if (!list.itemAt(0)) return;
  list.removeEventListener('range-change', takeData);
  places = sortPlaces(/** @type {Place[]} */ (list.items), order);
  showMatches();
}

list.addEventListener('range-change', takeData);
takeData();
list.addEventListener('item-activate', ({ detail }) => showDetails(detail.index));
// A finger has no double click. Not every browser's click says what made it, so the press tells.
list.addEventListener('pointerdown', ({ pointerType }) => (isTouch = pointerType !== 'mouse'));
list.addEventListener('click', ({ target }) => {
  const row = /** @type {Element} */ (target).closest('[data-index]');
  if (row && isTouch) showDetails(Number(row.getAttribute('data-index')));
});
list.addEventListener('selection-change', () => {
  details.open = false;
  showMap();
});
mapObserver.addEventListener('visible-change', showMap);
mapObserver.addEventListener('size-change', showMap);
namesObserver.addEventListener('visible-change', showNames);
addEventListener('theme-change', showMap);
search.addEventListener('input', showMatches);

makeTabs(byId('squeeze-stack', 'regions'), byId('div', 'results'), Object.keys(REGIONS), (name) => {
  states = REGIONS[/** @type {keyof REGIONS} */ (name)];
  showMatches();
});

const sortButtons = byId('div', 'sort').querySelectorAll('button');
for (const button of sortButtons) {
  button.addEventListener('click', () => {
    for (const other of sortButtons) other.ariaPressed = String(other === button);
    order = button.value;
    places = sortPlaces(places, order);
    showMatches();
  });
}

byId('button', 'surprise').addEventListener('click', async () => {
  if (matches.length === 0) return;
  const index = Math.floor(Math.random() * matches.length);
  list.selected = [matches[index].zip];
  await list.scrollToIndex(index, { align: 'center' });
  showMap();
  showDetails(index);
});

byId('button', 'download').addEventListener('click', () => {
  if (places.length > 0) download('postal-codes.json', 'application/json', JSON.stringify(matches));
});

const compact = byId('button', 'compact');
compact.addEventListener('click', () => (compact.ariaPressed = String(list.classList.toggle('compact'))));

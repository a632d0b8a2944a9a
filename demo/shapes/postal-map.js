import { byId } from '../site/dom.js';
import { loadData } from '../site/load-data.js';
import '../site/site-bar.js';

const map = byId('shape-canvas', 'map');
const callout = byId('span', 'callout');
const SIZE = 7;
const COLOURS = [
  '#d9534f',
  '#e08a1e',
  '#b3a11b',
  '#4ba35a',
  '#25a5a0',
  '#3b8fe0',
  '#7a72e6',
  '#b964d0',
  '#db5e9c',
  '#8c7b6b',
];
const styles = COLOURS.map((fill) => ({ fill, opacity: 0.8 }));

/** @param {number} x @param {number} y @param {number} zoom */
function centreOn(x, y, zoom) {
  map.view = { x: x - map.clientWidth / 2 / zoom, y: y - map.clientHeight / 2 / zoom, zoom };
}

/** @param {number} factor */
function zoomBy(factor) {
  const { x, y, zoom } = map.view;
  centreOn(
    x + map.clientWidth / 2 / zoom,
    y + map.clientHeight / 2 / zoom,
    Math.min(64, Math.max(0.01, zoom * factor)),
  );
}

centreOn(-96 * 80, -3700, Math.min(map.clientWidth / 4900, map.clientHeight / 2700));
byId('button', 'in').onclick = () => zoomBy(2);
byId('button', 'out').onclick = () => zoomBy(0.5);
byId('button', 'all').onclick = () => map.zoomToFit();
map.addEventListener('selection-change', () => (callout.hidden = true));
map.addEventListener('shape-activate', ({ detail: { shape } }) => {
  Object.assign(callout.dataset, { x: shape.x + SIZE / 2, y: shape.y });
  Object.assign(callout, { hidden: false, textContent: shape.label });
});

/** @type {import('../explorer/places.js').Place[]} */
const places = await loadData('data/postal-codes.json', map);
// A degree of longitude is about 0.8 of one of latitude there. The first digit of a code gives its colour.
map.shapes = places.map(({ zip, city, state, latitude, longitude }) => ({
  id: zip,
  type: /** @type {const} */ ('ellipse'),
  x: longitude * 80,
  y: -latitude * 100,
  width: SIZE,
  height: SIZE,
  label: `${zip} ${city}, ${state}`,
  style: styles[Number(zip[0])],
}));

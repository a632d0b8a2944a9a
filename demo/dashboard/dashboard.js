import { byId, create } from '../site/dom.js';
import { loadData } from '../site/load-data.js';
import { remember } from '../site/remember.js';
import '../site/site-bar.js';
import { drawBars } from './chart.js';

/** @typedef {{ date: string, rain: number, high: number, low: number, wind: number }} Day */

const { reset } = remember(byId('tile-panel', 'board'), ['tile-move', 'tile-resize'], byId('span', 'status'));
byId('button', 'reset').addEventListener('click', reset);

const year = byId('select', 'year');
/** @type {Day[]} */
const allDays = await loadData('data/weather.json', byId('tile-panel', 'board'), year);
year.append(
  ...[...new Set(allDays.map(({ date }) => date.slice(0, 4)))].reverse().map((each) => create('option', {}, each)),
);

/** @type {Map<HTMLCanvasElement, [number, number][]>} */
const charts = new Map();
const drawCharts = () => charts.forEach((bars, canvas) => drawBars(canvas, bars));
const sizes = new ResizeObserver(drawCharts);
addEventListener('theme-change', drawCharts);

/** @param {string} id @param {string} unit @param {[number, number][]} bars */
function showChart(id, unit, bars) {
  const canvas = byId('canvas', id);
  canvas.ariaLabel = `Bars that reach ${Math.max(...bars.flat()).toFixed(1)} ${unit}`;
  charts.set(canvas, bars);
  sizes.observe(canvas);
}

/** @param {Day[]} days @param {'rain' | 'wind'} field */
const total = (days, field) => days.reduce((sum, day) => sum + day[field], 0);
const dayName = new Intl.DateTimeFormat('en', { month: 'long', day: 'numeric', timeZone: 'UTC' });

function showYear() {
  const days = allDays.filter(({ date }) => date.startsWith(year.value));
  const months = Array.from({ length: 12 }, (_, month) =>
    days.filter(({ date }) => Number(date.slice(5, 7)) === month + 1),
  );
  const wetDays = days.filter(({ rain }) => rain > 0).sort((a, b) => b.rain - a.rain);
  byId('b', 'hottest').textContent = `${Math.max(...days.map(({ high }) => high))} °C`;
  byId('b', 'coldest').textContent = `${Math.min(...days.map(({ low }) => low))} °C`.replace('-', '−');
  byId('b', 'total').textContent = `${Math.round(total(days, 'rain'))} mm`;
  byId('b', 'dry').textContent = `${days.length - wetDays.length} days`;
  byId('rich-items', 'wettest').items = wetDays.map(({ date, rain }) => ({
    day: dayName.format(new Date(date)),
    amount: `${rain.toFixed(1)} mm`,
  }));
  showChart(
    'temperature',
    '°C',
    days.map(({ low, high }) => [low, high]),
  );
  showChart(
    'rain',
    'mm',
    months.map((month) => [0, total(month, 'rain')]),
  );
  showChart(
    'wind',
    'm/s',
    months.map((month) => [0, total(month, 'wind') / month.length]),
  );
  drawCharts();
}

year.addEventListener('change', showYear);
showYear();

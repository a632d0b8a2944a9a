import { byId } from '../site/dom.js';
import '../site/site-bar.js';

/** @type {[Record<'time' | 'temperature' | 'wind', number[]>, [minute: number, miles: number, delay: number][]]} */
const [weather, flights] = await Promise.all([
  fetch('data/hourly-weather.json').then((reply) => reply.json()),
  fetch('data/flights.json').then((reply) => reply.json()),
]);

byId('plot-layer', 'weather').series = [
  { id: 'temperature', label: 'Temperature, °C', x: weather.time, y: weather.temperature },
  { id: 'wind', label: 'Wind, m/s', x: weather.time, y: weather.wind },
];

byId('plot-layer', 'flights').series = ['Under 1,000 miles', 'Longer'].map((label, at) => {
  const some = flights.filter(([, miles]) => Number(miles >= 1000) === at);
  return {
    id: label,
    kind: 'points',
    width: 3,
    color: `color-mix(in srgb, var(--mullion-color-series-${at + 1}) 30%, transparent)`,
    x: some.map(([minute]) => minute / 60),
    y: some.map(([, , delay]) => delay),
  };
});

import { byId } from '../site/dom.js';
import { loadData } from '../site/load-data.js';
import '../site/site-bar.js';

const MINUTE = 60_000;

async function showWeather() {
  const plot = byId('plot-layer', 'weather');
  /** @type {Record<'time' | 'temperature' | 'wind', number[]>} */
  const weather = await loadData('data/hourly-weather.json', plot);
  plot.series = [
    { id: 'temperature', label: 'Temperature, °C', x: weather.time, y: weather.temperature },
    { id: 'wind', label: 'Wind, m/s', x: weather.time, y: weather.wind },
  ];
}

async function showFlights() {
  const plot = byId('plot-layer', 'flights');
  /** @type {[minute: number, miles: number, delay: number][]} */
  const flights = await loadData('data/flights.json', plot);
  plot.series = ['Under 1,000 miles', 'Longer'].map((label, at) => {
    const some = flights.filter(([, miles]) => Number(miles >= 1000) === at);
    return {
      id: label,
      kind: 'points',
      width: 3,
      color: `color-mix(in srgb, var(--mullion-color-series-${at + 1}) 30%, transparent)`,
      x: some.map(([minute]) => minute * MINUTE),
      y: some.map(([, , delay]) => delay),
    };
  });
}

await Promise.all([showWeather(), showFlights()]);

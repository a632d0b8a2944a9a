import { byId } from '../site/dom.js';
import '../site/playground.js';

/** @param {number} count @param {(seconds: number) => number} valueAt */
function overAMinute(count, valueAt) {
  const x = Float64Array.from({ length: count }, (_, at) => (60 * at) / count);
  return { x, y: x.map(valueAt) };
}

const wave = (/** @type {number} */ seconds) => Math.sin(seconds / 3) + Math.sin(seconds) / 4;
const sensor = overAMinute(300_000, (seconds) => wave(seconds) + (Math.random() - Math.random()) * 0.2);
sensor.y.fill(NaN, 100_000, 112_000);
sensor.y[200_000] = 2.4;

byId('plot-layer', 'example').series = [
  { id: 'sensor', label: 'Sensor', ...sensor },
  { id: 'model', label: 'Model', ...overAMinute(600, (seconds) => Math.sin(seconds / 3)) },
  {
    id: 'checks',
    label: 'Spot checks',
    kind: 'points',
    width: 7,
    ...overAMinute(30, (seconds) => Math.cos(seconds / 5)),
  },
];

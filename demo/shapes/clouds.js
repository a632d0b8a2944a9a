import { byId } from '../site/dom.js';
import '../site/site-bar.js';

/** @typedef {import('../../components/index.js').Shape} Shape */

const sky = byId('shape-canvas', 'sky');
const [wind, pause] = [byId('input', 'wind'), byId('button', 'pause')];
const { width, height } = sky;
/** A cloud leaves altogether before it comes back. */
const MARGIN = 260;

/** @param {string} fill @param {number} at @returns {Shape} */
function hill(fill, at) {
  const ridge = Array.from({ length: 61 }, (_, step) => ({
    x: step * 20,
    y: 380 + at * 55 + 34 * Math.sin(step / (7 + 2 * at) + at * 2.2),
  }));
  const points = [...ridge, { x: width, y: height }, { x: 0, y: height }];
  return { id: `hill-${at}`, type: 'polygon', layer: 'hills', x: 0, y: 0, width, height, points, style: { fill } };
}

/** @param {number} at @returns {Shape} */
function cloud(at) {
  const scale = 0.6 + ((at * 7) % 5) / 6;
  // prettier-ignore
  const puffs = [[0, 35, 80, 45], [30, 5, 80, 70], [80, 18, 70, 58], [105, 38, 85, 42], [30, 45, 130, 37]];
  const children = puffs.map((puff, index) => {
    const [x, y, width, height] = puff.map((length) => length * scale);
    return /** @type {Shape} */ ({ id: `puff-${at}-${index}`, type: 'ellipse', x, y, width, height });
  });
  const box = { x: at * 205 - 120, y: 20 + ((at * 97) % 270), width: 190 * scale, height: 82 * scale };
  return {
    id: `cloud-${at}`,
    type: 'group',
    layer: 'clouds',
    ...box,
    children,
    style: { fill: 'light-dark(#fff, #767aa3)' },
  };
}

const hills = ['light-dark(#a9d39a, #2c4550)', 'light-dark(#7cbb72, #223843)', 'light-dark(#559c5b, #192b34)'].map(
  hill,
);
let clouds = Array.from({ length: 7 }, (_, at) => cloud(at));
sky.layers = [{ id: 'clouds' }, { id: 'hills' }];
sky.shapes = [...hills, ...clouds];

let frame = 0;
/** @param {number} last */
function drift(last) {
  frame = requestAnimationFrame((now) => {
    const way = (wind.valueAsNumber * Math.min(Math.max(0, now - last), 100)) / 1000;
    const lap = width + MARGIN;
    clouds = clouds.map((each) => ({
      ...each,
      x: ((each.x + (way * each.width) / 190 + MARGIN + lap) % lap) - MARGIN,
    }));
    sky.shapes = [...hills, ...clouds];
    drift(now);
  });
}

/** @param {boolean} isPaused */
function setPaused(isPaused) {
  pause.ariaPressed = String(isPaused);
  cancelAnimationFrame(frame);
  if (!isPaused) drift(performance.now());
}
pause.onclick = () => setPaused(pause.ariaPressed !== 'true');
setPaused(matchMedia('(prefers-reduced-motion: reduce)').matches);

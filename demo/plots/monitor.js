import { byId } from '../site/dom.js';
import '../site/site-bar.js';

const [CHANNELS, POINTS, PERIOD] = [64, 500, 50];
const plot = byId('plot-layer', 'monitor');
const pause = byId('button', 'pause');
const mainThread = byId('input', 'main-thread');
const channels = Array.from({ length: CHANNELS }, (_, at) => ({
  id: at + 1,
  label: `Channel ${at + 1}`,
  y: new Float32Array(POINTS),
  width: 1,
}));
/** Updates that share a picture share its promise. @type {Set<Promise<void>>} */
const pictures = new Set();
const fresh = () => ({ since: performance.now(), frames: 0, longest: 0, pictures: 0 });
let tally = fresh();

function update() {
  const time = performance.now() / 300;
  for (const { id, y } of channels) {
    for (let at = 0; at < POINTS; at++)
      y[at] = CHANNELS + 1 - id + 0.3 * Math.sin(at / (3 + (id % 11)) + time + id) + 0.25 * (Math.random() - 0.5);
  }
  plot.series = channels;
  const { drawn } = plot;
  if (pictures.has(drawn)) return;
  pictures.add(drawn);
  drawn.then(() => (pictures.delete(drawn), tally.pictures++));
}

/** @param {number} last @param {number} now */
function onFrame(last, now) {
  const seconds = (now - tally.since) / 1000;
  tally.frames++;
  tally.longest = Math.max(tally.longest, now - last);
  if (seconds >= 1) {
    byId('p', 'meter').textContent =
      `The page: ${Math.round(tally.frames / seconds)} frames a second, the longest ${Math.round(tally.longest)} ms. ` +
      `The plot: ${Math.round(tally.pictures / seconds)} pictures a second, by ${plot.renderer}.`;
    tally = fresh();
  }
  requestAnimationFrame((next) => onFrame(now, next));
}

pause.ariaPressed = String(matchMedia('(prefers-reduced-motion: reduce)').matches);
pause.addEventListener('click', () => (pause.ariaPressed = String(pause.ariaPressed !== 'true')));
mainThread.addEventListener('input', () => (plot.mainThread = mainThread.checked));
update();
setInterval(() => pause.ariaPressed === 'true' || update(), PERIOD);
requestAnimationFrame((now) => onFrame(now, now));

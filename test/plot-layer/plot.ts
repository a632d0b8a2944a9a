import { guardWindow, mount, onCleanup, openFrame, part, range, screenshot } from '../support/index.js';

export const RED = '#f00';
export const BLUE = '#00f';
/** With these attributes, a sample's x and y are its distances from the plot's left and bottom. */
export const FIXED = 'x-min="0" x-max="400" y-min="0" y-max="200"';

export const line = (y, more = {}) => ({ id: 'a', y, color: RED, width: 2, ...more });
export const flat = (level, more = {}) => line([level, level], { x: [0, 400], ...more });
export const wave = (count) => range(count, (at) => 100 + 80 * Math.sin((at / count) * 20));

/** Mounts a plot of 400 by 200 pixels at the page's top left. */
export async function plotWith(series, attributes = '', children = '') {
  const { plot } = await mount(
    `<plot-layer id="plot" ${attributes} style="width: 400px; height: 200px">${children}</plot-layer>`,
  );
  plot.series = series;
  await plot.drawn;
  return plot;
}

/** Takes a screenshot after the plots have drawn. */
export async function picture(...plots) {
  await Promise.all(plots.map(({ drawn }) => drawn));
  const pixel = await screenshot();
  const nameAt = (x, y) => {
    const [red, green, blue] = pixel(x, y);
    return Math.min(red, green, blue) > 200 ? 'white' : red > blue ? 'red' : 'blue';
  };
  const inkIn = (x, height = 200) => range(height).filter((y) => nameAt(x, y) !== 'white');
  return { pixel, nameAt, inkIn };
}

export const labels = (plot, axis) => [...part(plot, `${axis}-axis`).children].map((label) => label.textContent);
export const readout = (plot) => part(plot, 'readout')?.textContent.trim().replace(/\s+/g, ' ');
export const spoken = (plot) => plot.shadowRoot.querySelector('[aria-live]').textContent.trim();

/** Records the workers that are started from now on, and the messages that are sent to each. */
export function watchWorkers(view = window) {
  const workers = [];
  const Original = view.Worker;
  view.Worker = class extends Original {
    sent = [];
    hasEnded = false;
    constructor(...args) {
      super(...args);
      workers.push(this);
    }
    postMessage(message, transfer) {
      this.sent.push({ picture: structuredClone(message.picture) });
      super.postMessage(message, transfer);
    }
    terminate() {
      this.hasEnded = true;
      super.terminate();
    }
  };
  onCleanup(() => (view.Worker = Original));
  return workers;
}

/** Opens a frame at the page's top left with its own copy of Mullion. `prepare` runs before that copy loads. */
export async function frameWithScript(prepare = () => {}) {
  const view = await openFrame();
  const page = view.document;
  guardWindow(view);
  prepare(view);
  page.body.style.margin = '0';
  await new Promise((onload) =>
    page.head.append(Object.assign(page.createElement('script'), { src: '/dist/mullion.js', onload })),
  );
  return view;
}

import { drag, expect, frame, mount, record, settle } from '../support/index.js';

export const box = (id, x, y, width = 60, height = 40, more = {}) => ({
  id,
  type: 'rect',
  x,
  y,
  width,
  height,
  ...more,
});
export const fixture = async () => (await fetch('/test/fixtures/shape-canvas-1.json')).text();

/** Mounts a canvas of 400 by 300 pixels at the page's top left, so that canvas points are client points. */
export async function canvasWith(shapes, attributes = 'editable', children = '') {
  const { canvas } = await mount(
    `<shape-canvas id="canvas" ${attributes} width="400" height="300" style="width: 400px; height: 300px; background: white">${children}</shape-canvas>`,
  );
  canvas.shapes = shapes;
  await settle();
  return { canvas, changes: record(canvas, 'shapes-change') };
}

export async function pull(...points) {
  await drag(points, () => frame());
  await settle();
}

export const shape = (canvas, id) => canvas.shapes.find((each) => each.id === id);
export const ids = (canvas) => canvas.shapes.map(({ id }) => id);
export const spoken = (canvas) => canvas.shadowRoot.querySelector('[aria-live]').textContent.trim();
export const options = (canvas) => [...canvas.shadowRoot.querySelectorAll('[role=option]')];

export function expectNear(actual, expected, slack = 0.01) {
  for (const name in expected) expect(actual[name], name).to.be.closeTo(expected[name], slack);
}

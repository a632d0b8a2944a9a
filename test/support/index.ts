import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../components/index.js';
import { expectQuiet } from './guard.js';

export { expect } from '@open-wc/testing';
export { guardWindow, takeErrors, takeWarnings } from './guard.js';

const cleanups = [];
let hasUsedMouse = false;

export const onCleanup = (cleanup) => cleanups.push(cleanup);
export const frame = (view = window) => new Promise((resolve) => view.requestAnimationFrame(resolve));

/** Two whole frames: one for observers to report, and one for what that sets off. */
export async function settle(view = window) {
  for (let count = 0; count < 3; count++) await frame(view);
}

export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + 10_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await frame();
  }
}

/** Puts the markup in a box of its own at the page's top left, and returns that box. */
export function insert(markup) {
  const box = document.createElement('div');
  box.innerHTML = markup;
  document.body.append(box);
  onCleanup(() => box.remove());
  return box;
}

/** Inserts the markup and lets it settle. Returns its elements by id. */
export async function mount(markup) {
  const box = insert(markup);
  await settle();
  return { box, ...Object.fromEntries([...box.querySelectorAll('[id]')].map((element) => [element.id, element])) };
}

/** An array that fills with the `detail` of each such event. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

export const rect = (element) => element.getBoundingClientRect();
export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);
export const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
export const range = (count, make = (index) => index) => Array.from({ length: count }, (_, index) => make(index));

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** WebKit's driver can answer before the page has had the input, so this waits for the input's last event. */
async function delivered(type, action, isLast = () => true) {
  let hasArrived = false;
  const note = (event) => (hasArrived ||= isLast(event));
  addEventListener(type, note, true);
  await action();
  await until(() => hasArrived, type);
  removeEventListener(type, note, true);
}

async function holding(modifiers, action) {
  for (const down of modifiers) await sendKeys({ down });
  await action();
  for (const up of modifiers) await sendKeys({ up });
}

/** Presses keys such as `Tab` and `Shift+ArrowDown`, one after another. */
export async function press(...keys) {
  for (const key of keys) {
    const modifiers = key.split('+');
    const last = modifiers.pop();
    await holding(modifiers, () =>
      delivered(
        'keyup',
        () => sendKeys({ press: last }),
        (event) => !/Shift|Control/.test(event.key),
      ),
    );
    await frame();
  }
}

export function type(text) {
  let count = 0;
  return delivered(
    'keyup',
    () => sendKeys({ type: text }),
    ({ key }) => key.length === 1 && ++count === text.length,
  );
}

function pointAt(target) {
  hasUsedMouse = true;
  if (Array.isArray(target)) return target;
  const { left, top, width, height } = rect(target);
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export async function click(target, ...modifiers) {
  await holding(modifiers, () => delivered('pointerup', () => sendMouse({ type: 'click', position: pointAt(target) })));
  await frame();
}

export async function doubleClick(target) {
  const [x, y] = pointAt(target);
  await delivered('dblclick', () => executeServerCommand('double-click', { x, y }));
  await frame();
}

function elementAt(x, y) {
  const element = document.elementFromPoint(x, y);
  return element.shadowRoot?.elementFromPoint(x, y) ?? element;
}

const hasFullDriver = /Chrome|Firefox/.test(navigator.userAgent);

/** WebKitGTK's driver never lets the right button go, which spoils all later clicks. So there the event is made up. */
export async function rightClick(target) {
  const [clientX, clientY] = pointAt(target);
  const event = new MouseEvent('contextmenu', { clientX, clientY, bubbles: true, cancelable: true, composed: true });
  if (hasFullDriver)
    await delivered('contextmenu', () => sendMouse({ type: 'click', position: [clientX, clientY], button: 'right' }));
  else elementAt(clientX, clientY).dispatchEvent(event);
  await frame();
}

/** WebKitGTK's driver has no touch input, so there the finger's pointer events, and the click of a tap, are made up. */
export async function touch(target) {
  const [x, y] = pointAt(target);
  if (hasFullDriver) {
    await delivered('pointerdown', () => executeServerCommand('touch-start', { x, y }));
    return {
      move: (dx, dy) => executeServerCommand('touch-move', { x: x + dx, y: y + dy }),
      lift: () => executeServerCommand('touch-end', {}),
    };
  }
  const touched = elementAt(x, y);
  const init = { bubbles: true, composed: true, cancelable: true, pointerType: 'touch', isPrimary: true, detail: 1 };
  const send = (type, dx = 0, dy = 0) =>
    touched.dispatchEvent(
      Object.assign(new PointerEvent(type, { ...init, clientX: x + dx, clientY: y + dy }), { touches: [] }),
    );
  send('pointerdown');
  return {
    move: (dx, dy) => send('pointermove', dx, dy),
    lift: () => send('pointerup') && send('touchend') && send('click'),
  };
}

export const tap = async (target) => (await touch(target)).lift();

/** Returns a function that gives the red, green and blue of a pixel of the viewport. */
export async function screenshot() {
  const image = Object.assign(new Image(), {
    src: `data:image/png;base64,${await executeServerCommand('screenshot', {})}`,
  });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const { width } = image;
  return (x, y) => [0, 1, 2].map((channel) => data[4 * (y * width + x) + channel]);
}

/** WebKitGTK's driver drops modifier keys from the wheel, so there such an event is made up. */
export async function wheel(target, deltaY, ...modifiers) {
  const [x, y] = pointAt(target);
  if (hasFullDriver || modifiers.length === 0)
    return holding(modifiers, () => delivered('wheel', () => executeServerCommand('wheel', { x, y, deltaY })));
  const keys = { shiftKey: modifiers.includes('Shift'), ctrlKey: modifiers.includes('Control') };
  const init = { ...keys, deltaY, clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
  document.elementFromPoint(x, y).dispatchEvent(new WheelEvent('wheel', init));
  await frame();
}

export const hover = (target) => sendMouse({ type: 'move', position: pointAt(target) });

/** Presses at the first point, moves through the others, and lets go. `atEach` runs after each move. */
export async function drag([start, ...path], atEach = () => {}) {
  await hover(start);
  await sendMouse({ type: 'down' });
  for (const point of path) {
    await hover(point);
    await atEach(point);
  }
  await sendMouse({ type: 'up' });
}

/** A reset alone leaves Firefox's pointer where it was, hovering over whatever the next test puts there. */
async function parkMouse() {
  await resetMouse();
  await delivered(
    'pointermove',
    () => hover([1, 1]),
    ({ clientX, clientY }) => clientX + clientY <= 2,
  );
}

/** Loads the web font `Late`, and lets the page settle. */
export async function loadLateFont() {
  const font = new FontFace(
    'Late',
    'url(/node_modules/@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2)',
  );
  document.fonts.add(font);
  onCleanup(() => document.fonts.delete(font));
  await font.load();
  await settle();
}

/** An iframe that has loaded this address or, without one, an empty page. */
export async function openFrame(src = '/test/support/empty.html') {
  const iframe = Object.assign(document.createElement('iframe'), { src, width: 700, height: 450 });
  iframe.style.border = '0';
  document.body.append(iframe);
  onCleanup(() => iframe.remove());
  await new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
  return iframe.contentWindow;
}

document.body.style.cssText = 'margin: 0; font: 16px/20px sans-serif';

// A hook that throws ends the whole file, so the check is part of each test.
beforeEach(function () {
  const test = this.currentTest;
  const body = test.fn;
  test.fn = async function () {
    try {
      await body.call(this);
      await frame();
    } finally {
      for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
      if (hasUsedMouse) await parkMouse();
      hasUsedMouse = false;
      scrollTo(0, 0);
      await frame();
      expectQuiet();
    }
  };
});

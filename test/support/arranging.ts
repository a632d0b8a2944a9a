// What the tests of everything that is arranged by hand have in common.
import { expect, rect, settle } from './index.js';

export const fixture = async (name) => (await fetch(`/test/fixtures/${name}.json`)).text();

/** A point of an element, as shares of its width and height. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = rect(element);
  return [Math.round(left + width * across), Math.round(top + height * down)];
}

export const offset = ([x, y], dx, dy = 0) => [x + dx, y + dy];

/** The start, and then evenly spaced points up to the end. */
export const line = ([x, y], [toX, toY], steps = 4) =>
  Array.from({ length: steps + 1 }, (_, at) =>
    [x + ((toX - x) * at) / steps, y + ((toY - y) * at) / steps].map(Math.round),
  );

export const spoken = (host) => host.shadowRoot.querySelector('[aria-live]').textContent.trim();

/** Waits for all glides to end. */
export async function atRest() {
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await settle();
}

/** Left, top, width and height, from the corner of `origin`. */
export function boxIn(origin, element) {
  const [{ x, y, width, height }, from] = [rect(element), rect(origin)];
  return [x - from.x, y - from.y, width, height].map((value) => Math.round(value) + 0);
}

/** A scroller that loses its position if the box around it takes the height of its content, even for a moment. */
export const FILLING_SCROLLER =
  '<div id="scroller" style="height: 100%; overflow: auto"><div style="height: 5000px"></div></div>';

/** Gives `parent` an iframe, a field and a scroller that are in use. Returns the check that they are as they were. */
export async function addLiveContent(parent) {
  parent.insertAdjacentHTML(
    'beforeend',
    `<iframe title="Page" src="/test/support/empty.html" style="width: 60px; height: 40px; border: 0"></iframe>
    <input aria-label="Text" style="width: 40px">
    <div style="width: 60px; height: 30px; overflow: auto"><div style="height: 900px"></div></div>`,
  );
  const [iframe, input, scroller] = [...parent.children].slice(-3);
  await new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
  await settle();
  const page = iframe.contentDocument;
  input.value = 'typed';
  scroller.scrollTop = 300;
  await settle();
  return {
    iframe,
    input,
    expectKept: () =>
      expect([iframe.contentDocument === page, input.value, scroller.scrollTop]).to.deep.equal([true, 'typed', 300]),
  };
}

/** `refusals` are pairs of a state and what the error must say. */
export async function expectRefusals(element, refusals) {
  const before = element.save();
  const boxes = () => [...element.children].map((child) => boxIn(element, child));
  const layout = boxes();
  for (const [state, message] of refusals) {
    expect(() => element.restore(state), String(message)).to.throw(message);
    await element.updateComplete;
    expect(element.save()).to.deep.equal(before);
    expect(boxes()).to.deep.equal(layout);
  }
}

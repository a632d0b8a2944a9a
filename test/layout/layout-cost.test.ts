import { elements, specimen } from '../contract/specimen.js';
import { spy } from '../support/activity.js';
import { expect, mount, onCleanup, range, settle } from '../support/index.js';
import { CHILDREN, STACK, resize } from './stacks.js';

/** Returns a function that counts the reads, observations and style changes that a change sets off. */
function startCounting() {
  let count = 0;
  const note = () => count++;
  spy(window, 'getComputedStyle', note);
  spy(Element.prototype, 'getBoundingClientRect', note);
  spy(CSSStyleSheet.prototype, 'replaceSync', note);
  for (const name of ['observe', 'unobserve']) spy(ResizeObserver.prototype, name, note);
  const original = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'offsetWidth');
  const counted = { ...original };
  spy(counted, 'get', note);
  Object.defineProperty(HTMLElement.prototype, 'offsetWidth', counted);
  onCleanup(() => Object.defineProperty(HTMLElement.prototype, 'offsetWidth', original));
  return async (change) => {
    await settle();
    count = 0;
    await change();
    return count;
  };
}

it('resizing a stack costs the same beside few or many idle elements of every kind', async () => {
  const costOf = startCounting();
  const { style, idle } = await mount(
    `<style id="style">#room { width: 500px }</style><div id="room">${STACK}</div><div id="idle"></div>`,
  );
  const costs = [];
  for (const added of [3, 9]) {
    for (const definition of elements) {
      for (const { stage, element } of range(added, () => specimen(definition))) {
        if ('open' in element) element.open = false;
        idle.append(stage);
      }
    }
    await settle();
    await costOf(() => resize(style, [400]));
    costs.push(await costOf(() => resize(style, [150, 100, 400])));
  }
  expect(costs[0]).to.be.above(0);
  expect(costs[1]).to.be.at.most(costs[0] * 1.1);
});

it('resizing nested stacks costs in step with their depth', async () => {
  const costOf = startCounting();
  const costs = [];
  for (const depth of [3, 30]) {
    const nested = range(depth).reduce(
      (inner) => `<squeeze-stack><span>Title</span>${inner}</squeeze-stack>`,
      CHILDREN,
    );
    const { style, box } = await mount(
      `<style id="style">#room { width: 500px }</style><div id="room">${nested}</div>`,
    );
    costs.push(await costOf(() => resize(style, [150, 100, 400])));
    box.remove();
  }
  expect(costs[1]).to.be.at.most(costs[0] * 13);
});

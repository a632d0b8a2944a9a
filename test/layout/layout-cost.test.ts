import { elements, specimen } from '../contract/specimen.js';
import { spy } from '../support/activity.js';
import { expect, insert, mount, onCleanup, range, rect, settle } from '../support/index.js';

const CHILDREN = '<span data-priority="1">A first title</span><span>A second, longer title</span>';
const STACK = `<squeeze-stack>${CHILDREN}</squeeze-stack>`;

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

/** A rule changes the width, so that only the observer tells of it. */
async function resize(style, widths) {
  for (const width of widths) {
    style.sheet.cssRules[0].style.width = `${width}px`;
    await settle();
  }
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

describe('in a large page, a layout that the observer starts', () => {
  const FITTED = '<fit-box id="fit" fit="width"><div style="width: 100px; height: 50px"></div></fit-box>';
  const COLUMN = `<squeeze-stack id="other" orientation="vertical" style="flex: 1; min-height: 0; height: 100%"><div data-priority="1" style="height: 150px"></div><div style="height: 150px"></div></squeeze-stack>`;
  const ROW = `<squeeze-stack id="other"><div data-priority="1" style="width: 200px"></div><div style="width: 200px"></div></squeeze-stack>`;

  /** Each has a box that is fitted to `#room`, and a stack that is shallower, so that the observer cannot report it. */
  const CASES = {
    'shares a flex column with': [
      `<div style="display: flex; flex-direction: column; height: 350px"><div><div id="room">${FITTED}</div></div>${COLUMN}</div>`,
      'height',
    ],
    'brings a scrollbar to': [
      `<style>#outer::-webkit-scrollbar { width: 12px }</style>
      <div id="outer" style="width: 300px; height: 100px; overflow: auto"><div><div id="room">${FITTED}</div></div>${ROW}</div>`,
      'width',
    ],
    'has a listener that resizes': [
      `<div><div id="room">${FITTED}</div></div><div id="outer" style="width: 300px">${ROW}</div>`,
      'width',
      ({ fit, outer }) => fit.addEventListener('fit-change', () => (outer.style.width = '250px')),
    ],
    'shares a font size with a box beside': [
      `<div><div id="room"><fit-box mode="text" group="all" style="height: 200px">Text</fit-box></div></div>
      <div style="display: flex; flex-direction: column; height: 300px"><fit-box mode="text" group="all" style="flex: none">Text</fit-box>${COLUMN}</div>`,
      'height',
    ],
  };

  for (const [name, [markup, side, prepare]] of Object.entries(CASES)) {
    it(`raises no error if it ${name} another stack`, async () => {
      insert(`<div style="position: absolute; top: 500px">${STACK.repeat(40)}</div>`);
      const made = await mount(`<style id="style">#room { width: 100px }</style>${markup}`);
      await settle();
      prepare?.(made);
      await resize(made.style, [250]);
      const [first, second] = [...made.other.children].map((child) => rect(child)[side]);
      expect(first + second).to.be.closeTo(rect(made.other)[side], 1);
      expect(first).to.be.above(second);
    });
  }
});

import { expect, insert, mount, rect, settle } from '../support/index.js';
import { STACK, resize } from './stacks.js';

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

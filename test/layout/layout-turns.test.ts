import { LayoutPanel } from '../../components/index.js';
import { workDuring } from '../support/activity.js';
import { expect, mount, settle, takeWarnings } from '../support/index.js';

/** Ends the loop, so that a fault fails the test and does not freeze the browser. */
const MOST = 2100;

describe('a page that changes an element whenever it is laid out', () => {
  async function expectSurvival(tag, start) {
    let turns = 0;
    let turnsBeforeTask;
    setTimeout(() => (turnsBeforeTask = turns));
    start(() => ++turns < MOST);
    while (turns < MOST) await new Promise((resolve) => setTimeout(resolve));
    await settle();
    expect(turnsBeforeTask).to.be.within(1, 200);
    expect(takeWarnings()).to.deep.equal([
      `<${tag}> is laid out without end: does the page change it in answer to its layout?`,
    ]);
    expect(await workDuring(3)).to.deep.equal([]);
  }

  it('goes on answering, and is warned, when a listener does it a few microtasks later', async () => {
    const { box } = await mount(
      '<fit-box id="box" mode="text" style="width: 200px; height: 400px">Wide text</fit-box>',
    );
    const change = () => (box.textContent = box.textContent === 'Thin' ? 'Wide text' : 'Thin');
    await expectSurvival('fit-box', (goesOn) => {
      box.addEventListener('fit-change', async () => {
        for (let count = 0; count < 5; count++) await null;
        if (goesOn()) change();
      });
      change();
    });
  });

  it("goes on answering, and is warned, when a panel's method does it", async () => {
    customElements.define(
      'test-marker',
      class extends LayoutPanel {
        arrangeChildren() {
          if (this.goesOn?.()) this.dataset.columns = 1;
          return [];
        }
      },
    );
    const { panel } = await mount('<test-marker id="panel"></test-marker>');
    await expectSurvival('test-marker', (goesOn) => Object.assign(panel, { goesOn }).invalidate());
  });
});

it('layouts in separate tasks all run in a microtask, however many there are', async () => {
  const { box } = await mount('<fit-box id="box" mode="text" style="width: 200px; height: 400px">Text</fit-box>');
  for (let count = 0; count < 120; count++) {
    await new Promise((resolve) => setTimeout(resolve));
    const before = box.fontSize;
    box.textContent = count % 2 ? 'Thin' : 'Wide text';
    for (let hops = 0; hops < 3; hops++) await null;
    expect(box.fontSize, `change ${count}`).not.to.equal(before);
  }
});

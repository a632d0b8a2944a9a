import { LayoutPanel, measure } from '../../components/index.js';
import { workDuring } from '../support/activity.js';
import { expect, frame, insert, mount, range, record, rect, settle } from '../support/index.js';

/** A panel with no children that remembers each size that it was arranged for, and calls `answer` with it. */
customElements.define(
  'test-panel',
  class extends LayoutPanel {
    sizes = [];
    wanted = { width: 0, height: 0 };
    measureChildren() {
      return this.wanted;
    }
    arrangeChildren(size) {
      this.sizes.push(size);
      this.answer?.(size);
      return [];
    }
  },
);

/** The styles of a sheet's rules. A change to one is no mutation, so only the sizes tell of it. */
const rulesOf = (style) => [...style.sheet.cssRules].map((rule) => rule.style);

for (const [size, clientSize, other] of [
  ['width', 'clientWidth', 'height'],
  ['height', 'clientHeight', 'width'],
]) {
  it(`a layout follows a neighbour whose last step changes its ${size} with a scrollbar`, async () => {
    const { scroller, panel, neighbour, pusher } = await mount(
      `<div id="scroller" style="position: relative; width: 200px; height: 200px; overflow: auto">
        <div style="height: 100%"><test-panel id="panel" style="height: 100%"></test-panel></div>
        <test-panel id="neighbour" style="position: absolute; top: 0"></test-panel>
        <div id="pusher" style="position: absolute; top: 0; width: 1px; height: 1px"></div>
      </div>
      <style>#scroller::-webkit-scrollbar { width: 12px; height: 12px }</style>`,
    );
    neighbour.answer = () => (pusher.style[other] = '900px');
    panel.invalidate();
    neighbour.invalidate();
    await panel.updateComplete;
    expect(pusher.style[other]).to.equal('900px');
    expect(panel.sizes.at(-1)[size]).to.equal(scroller[clientSize]);
  });
}

it('a layout ends right, and the page hears only of that, when a neighbour takes its room for a while', async () => {
  const { outer, fit, neighbour } = await mount(
    `<div id="outer" style="width: 300px">
      <fit-box id="fit" fit="width"><div style="width: 100px; height: 10px"></div></fit-box>
      <test-panel id="neighbour"></test-panel>
    </div>`,
  );
  const changes = record(fit, 'fit-change');
  neighbour.answer = () => (outer.style.width = '200px');
  outer.style.width = '150px';
  fit.requestUpdate();
  neighbour.invalidate();
  await fit.updateComplete;
  expect(fit.scale).to.equal(2);
  await settle();
  expect(changes).to.deep.equal([{ scale: 2, fontSize: null }]);
});

it('a list follows a neighbour that takes its room in the same turn', async () => {
  const { list, neighbour } = await mount(
    `<div style="display: flex; flex-direction: column; height: 400px">
      <rich-items id="list" style="flex: 1; min-height: 0"></rich-items>
      <test-panel id="neighbour" style="flex: none"></test-panel>
    </div>`,
  );
  list.items = range(1000);
  await settle();
  const { last } = list.range;
  for (const height of [300, 0]) {
    neighbour.wanted = { width: 0, height };
    neighbour.invalidate();
    list.refresh();
    await settle();
    if (height) expect(list.range.last).to.be.below(last / 2);
    else expect(list.range.last).to.equal(last);
  }
});

it('measuring an element at another size tells the page nothing, and leaves it as it was', async () => {
  const { holder, stack, bar } = await mount(
    `<div id="holder" style="max-width: 600px">
      <squeeze-stack id="stack"><span>A text that is too long for a narrow stack</span></squeeze-stack>
      <nav-toolbar id="bar"><button>Print the page</button><button>Export everything</button></nav-toolbar>
    </div>`,
  );
  const events = [record(stack, 'squeeze-change'), record(bar, 'overflow-change')];
  expect(measure(holder, { width: 100, stretch: true }).width).to.equal(100);
  await settle();
  expect(events.flat()).to.deep.equal([]);
  expect([stack.squeezed, bar.overflowItems]).to.deep.equal([false, []]);
});

it('a layout runs once when nothing else changes, however many run beside it', async () => {
  const panels = [...insert('<test-panel></test-panel>'.repeat(20)).children];
  await settle();
  expect(panels.map(({ sizes }) => sizes.length)).to.deep.equal(panels.map(() => 1));
});

it('layouts that undo each other come to rest, and still follow a later change', async () => {
  const { outer, inner, rules } = await mount(
    `<style id="rules">#outer { width: 100px } #inner { width: 100px }</style>
    <squeeze-stack orientation="vertical"><test-panel id="inner"></test-panel></squeeze-stack>
    <test-panel id="outer"></test-panel>`,
  );
  const [outerRule, innerRule] = rulesOf(rules);
  outer.answer = ({ width }) => (innerRule.width = `${width}px`);
  inner.answer = ({ width }) => (outerRule.width = `${300 - width}px`);
  outerRule.width = '200px';
  for (let count = 0; count < 12; count++) await frame();
  expect(await workDuring(3)).to.deep.equal([]);
  expect(new Set(inner.sizes.slice(1).map(({ width }) => width))).to.have.all.keys(100, 200);
  outer.answer = inner.answer = undefined;
  outerRule.width = '50px';
  await settle();
  expect([outer.sizes.at(-1).width, rect(outer).width]).to.deep.equal([50, 50]);
});

it('layouts that keep resizing each other let frames pass, and go on to their end', async () => {
  const { one, two, rules } = await mount(
    `<style id="rules">#one { width: 100px } #two { width: 100px }</style>
    <test-panel id="one"></test-panel><test-panel id="two"></test-panel>`,
  );
  const [first, second] = rulesOf(rules);
  one.answer = ({ width }) => (second.width = `${Math.min(width + 1, 300)}px`);
  two.answer = ({ width }) => (first.width = `${Math.min(width + 1, 300)}px`);
  one.invalidate();
  two.invalidate();
  await one.updateComplete;
  expect(rect(one).width).to.be.within(101, 299);
  for (let frames = 0; rect(one).width < 300; frames++) {
    expect(frames).to.be.below(100);
    await frame();
  }
  await settle();
  expect([one, two].map(({ sizes }) => sizes.at(-1).width)).to.deep.equal([300, 300]);
});

import { LayoutPanel } from '../../components/index.js';
import { runJobs, watchSizes } from '../../components/layout/layout-scheduler.js';
import { workDuring } from '../support/activity.js';
import { expect, frame, mount, rect, settle } from '../support/index.js';

for (const [size, clientSize, other] of [
  ['width', 'clientWidth', 'height'],
  ['height', 'clientHeight', 'width'],
]) {
  it(`a layout runs again when a neighbour's last step changes its ${size} with a scrollbar`, async () => {
    const { scroller, host, neighbour } = await mount(
      `<div id="scroller" style="position: relative; width: 200px; height: 200px; overflow: auto">
        <div style="height: 100%"><div id="host" style="height: 100%"></div></div>
        <div id="neighbour" style="position: absolute; top: 0; width: 1px; height: 1px"></div>
      </div>
      <style>#scroller::-webkit-scrollbar { width: 12px; height: 12px }</style>`,
    );
    const rooms = [];
    const job = (host, step) => ({
      host,
      sizes: new Map(),
      *run() {
        yield 'room';
        yield* step();
      },
    });
    runJobs([
      job(host, function* () {
        rooms.push(host[clientSize]);
        yield;
      }),
      job(neighbour, function* () {
        yield;
        neighbour.style[other] = '900px';
      }),
    ]);
    // Where scrollbars lie over the content, once is enough.
    expect(rooms).to.deep.equal([...new Set([200, scroller[clientSize]])]);
  });
}

it('a layout runs alone in the end if a neighbour takes its room at each attempt', async () => {
  const { box, host, neighbour } = await mount(
    '<div id="box" style="width: 200px"><div id="host"></div><div id="neighbour"></div></div>',
  );
  const widths = [];
  const relying = {
    host,
    sizes: new Map(),
    *run() {
      watchSizes(relying, [host]);
      yield 'room';
      widths.push(host.offsetWidth);
      relying.basis = [host, { width: host.offsetWidth }];
    },
  };
  const trying = {
    host: neighbour,
    sizes: new Map(),
    *run() {
      box.style.width = '150px';
      yield 'room';
      yield;
      box.style.width = '200px';
    },
  };
  runJobs([relying, trying]);
  watchSizes(relying, []);
  expect(widths).to.deep.equal([150, 150, 200]);
});

it('layouts that undo each other come to rest, and still follow a later change', async () => {
  let runs = 0;
  customElements.define(
    'test-rival',
    class extends LayoutPanel {
      measureChildren() {
        return { width: 0, height: 0 };
      }
      arrangeChildren({ width }) {
        runs++;
        this.arrangedFor = width;
        this.answer?.(width);
        return [];
      }
    },
  );
  const rival = (id) => `<test-rival id="${id}"></test-rival>`;
  const { outer, inner, rules } = await mount(
    `<style id="rules">#outer { width: 100px } #inner { width: 100px }</style>
    <squeeze-stack orientation="vertical">${rival('inner')}</squeeze-stack>${rival('outer')}`,
  );
  // By rules, so that only the sizes tell.
  const [outerRule, innerRule] = [...rules.sheet.cssRules].map(({ style }) => style);
  outer.answer = (width) => (innerRule.width = `${width}px`);
  inner.answer = (width) => (outerRule.width = `${300 - width}px`);
  outerRule.width = '200px';
  for (let count = 0; count < 12; count++) await frame();
  expect(await workDuring(3)).to.deep.equal([]);
  expect(runs).to.be.above(8);
  outer.answer = inner.answer = undefined;
  outerRule.width = '50px';
  await settle();
  expect([outer.arrangedFor, rect(outer).width]).to.deep.equal([50, 50]);
});

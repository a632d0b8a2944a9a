import { runJobs } from '../../components/foundation/layout-scheduler.js';
import { expect, mount } from '../support/index.js';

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

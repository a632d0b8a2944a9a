import { expect, mount, settle } from '../support/index.js';

it('a toolbar that wraps leaves the scroll position of its neighbour alone when it measures', async () => {
  const { bar, below } = await mount(
    `<div style="display: flex; flex-direction: column; width: 220px; height: 300px">
      <nav-toolbar id="bar" overflow="wrap" style="flex: none">
        ${'<button style="width: 150px; height: 60px">Go</button>'.repeat(3)}
      </nav-toolbar>
      <div id="below" style="flex: 1; min-height: 0; overflow: auto"><div style="height: 900px"></div></div>
    </div>`,
  );
  below.scrollTop = 900;
  const { scrollTop } = below;
  expect(scrollTop).to.be.above(750);
  bar.label = 'Changed';
  await settle();
  expect(below.scrollTop).to.equal(scrollTop);
});

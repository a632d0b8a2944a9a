import { spy } from '../support/activity.js';
import { expect, mount, part, rect, settle } from '../support/index.js';
import { block, dock, pane, splitters, win } from './dock.js';

// Two sides ask for 500 px each in a panel of 600 px. Each gets its minimum, and half of what is then left.
const sides = (content) =>
  win('a', 'data-dock="left" data-size="500px"', content) + pane('b', 'data-dock="right" data-size="500px"');
const widthFor = (contentWidth) => (600 + contentWidth + 2) / 2;

describe("a window's minimum", () => {
  it('follows content that changes while the window is larger than it', async () => {
    const { panel, a } = await dock(sides(block(120, 20)));
    for (const width of [120, 240, 160]) {
      a.firstElementChild.style.width = `${width}px`;
      await settle();
      expect([rect(a).width, splitters(panel)[0].ariaValueMin]).to.deep.equal([widthFor(width), `${width + 2}`]);
    }
  });

  it('follows a font size that is set outside the panel', async () => {
    const { box, a } = await dock(sides('<div style="width: 10em; height: 20px"></div>'));
    box.style.fontSize = '24px';
    await settle();
    expect(rect(a).width).to.equal(widthFor(240));
  });

  it('follows content that wraps differently in a wider window', async () => {
    const content = `<div style="display: flex; flex-wrap: wrap">${block(350, 40).repeat(2)}</div>`;
    const { panel } = await dock(win('a', 'data-dock="top" data-size="200px"', content));
    const before = Number(splitters(panel)[0].ariaValueMin);
    panel.style.width = '750px';
    await settle();
    expect(Number(splitters(panel)[0].ariaValueMin)).to.equal(before - 40);
  });

  it('waits while the user has scrolled, and catches up at the start', async () => {
    const { a } = await dock(sides(block(120, 900)));
    const client = part(a, 'client');
    client.scrollTop = 100;
    await settle();
    a.firstElementChild.style.width = '240px';
    await settle();
    expect([rect(a).width, client.scrollTop]).to.deep.equal([widthFor(120), 100]);
    client.scrollTop = 0;
    await settle();
    expect(rect(a).width).to.equal(widthFor(240));
  });

  it('is not measured again for a line that is added to a scrolling log', async () => {
    const { log } = await dock(sides('<div id="log" style="height: 100%; overflow: auto"></div>'));
    // Measuring holds each scrolling box with an animation.
    let measurements = 0;
    spy(Element.prototype, 'animate', () => measurements++);
    log.append('A line');
    await settle();
    expect(measurements).to.equal(0);
    log.style.padding = '4px';
    await settle();
    expect(measurements).to.be.above(0);
  });
});

it("a panel follows a child's setting that changes its padding but not its size", async () => {
  const { bar } = await mount(
    `<dock-panel style="width: 300px; height: 200px">
      <nav-toolbar id="bar" data-dock="top" data-size="1px"><button>Go</button></nav-toolbar><div data-dock="fill"></div>
    </dock-panel>`,
  );
  expect(rect(bar).height).to.be.above(1);
  bar.plain = true;
  await settle();
  expect(rect(bar).height).to.equal(1);
});

import { line, offset, pointIn } from '../support/arranging.js';
import {
  doubleClick,
  drag,
  expect,
  focused,
  mount,
  part,
  press,
  settle,
  takeWarnings,
  touch,
  until,
} from '../support/index.js';
import { SIZED, block, clientSize, dock, pane, splitters, win } from './dock.js';

const SIDES =
  pane('t', 'data-dock="top" style="height: 40px"') +
  pane('l', 'data-dock="left" style="width: 100px; min-width: 60px"') +
  pane('main', 'style="min-width: 150px"') +
  pane('b', 'data-dock="bottom" data-size="25%"') +
  pane('r', 'data-dock=" Right " data-size="80" style="max-width: 120px"');

const pull = async (splitter, dx, dy = 0) => {
  await drag(line(pointIn(splitter, 0.5, 0.4), offset(pointIn(splitter, 0.5, 0.4), dx, dy), 2));
  await settle();
};

describe('docking', () => {
  for (const around of ['', 'dir="rtl"']) {
    it(`gives each child a side of what is left, and the rest to the filler ${around}`, async () => {
      const { at, t, l, b, r, main } = await dock(SIDES, 'gap: 10px', around);
      expect([t, l, b, r, main].map(at)).to.deep.equal([
        [0, 0, 600, 40],
        [0, 50, 100, 350],
        [110, 300, 490, 100],
        [520, 50, 80, 240],
        [110, 50, 400, 240],
      ]);
    });
  }

  it('follows children that come, go, hide and change sides', async () => {
    const { panel, at, t, l, b, r, main } = await dock(SIDES);
    t.remove();
    b.hidden = true;
    l.dataset.dock = 'right';
    panel.insertAdjacentHTML('afterbegin', '<template></template><div popover>Note</div>');
    await settle();
    expect([l, r, main].map(at)).to.deep.equal([
      [500, 0, 100, 400],
      [420, 0, 80, 400],
      [0, 0, 420, 400],
    ]);
    l.dataset.dock = 'sideways';
    await settle();
    expect(takeWarnings()).to.have.length(1);
    expect(at(l)[0]).to.equal(500);
  });

  it('squeezes the sides down to their minimums, and then scrolls', async () => {
    const { panel, l, main } = await dock(
      pane('l', 'data-dock="left" style="width: 200px; min-width: 60px"') + pane('main', 'style="min-width: 150px"'),
    );
    for (const [width, expected] of [
      [300, [150, 150, 300]],
      [100, [60, 150, 210]],
      [600, [200, 400, 600]],
    ]) {
      panel.style.width = `${width}px`;
      await settle();
      expect([l.offsetWidth, main.offsetWidth, panel.scrollWidth]).to.deep.equal(expected);
    }
  });

  it('takes the height of its children when it has none, and stretches in a flex column', async () => {
    const content = `<div data-dock="top">${block(10, 30)}</div><div>${block(10, 70)}</div>`;
    const { own, flexed } = await mount(`<dock-panel id="own">${content}</dock-panel>
      <div style="display: flex; flex-direction: column; min-height: 300px"><dock-panel id="flexed" style="flex: 1">${content}</dock-panel></div>`);
    expect([own.offsetHeight, flexed.lastElementChild.offsetHeight]).to.deep.equal([100, 270]);
  });

  it('gives a docked window its design size from its side, and an iframe all of its place', async () => {
    const { a, page, at } = await dock(
      win('a', `data-dock="left" ${SIZED}`) + '<iframe id="page" title="Page"></iframe>',
    );
    expect([clientSize(a)[0], at(page)]).to.deep.equal([200, [202, 0, 398, 400]]);
  });
});

describe('a splitter', () => {
  it('is there for each docked child of a resizable panel that does not refuse one', async () => {
    const { panel, t } = await dock(SIDES);
    t.dataset.resize = 'none';
    await settle();
    expect(
      splitters(panel).map((each) =>
        [each.ariaOrientation, each.ariaValueMin, each.ariaValueNow, each.ariaValueMax, each.ariaLabel].join(),
      ),
    ).to.deep.equal([
      'vertical,60,100,370,Size of l',
      'horizontal,24,100,336,Size of b',
      'vertical,24,80,120,Size of r',
    ]);
    panel.resizable = false;
    await settle();
    expect(splitters(panel)).to.be.empty;
  });

  it('is dragged as far as the minimums on both sides allow', async () => {
    const { panel, l, r, main, actions } = await dock(SIDES);
    const [, left, , right] = splitters(panel);
    const widths = [];
    for (const [splitter, dx] of [
      [left, 50],
      [left, 500],
      [left, -360],
      [right, -200],
    ]) {
      await pull(splitter, dx);
      widths.push([l, main, r].map((child) => child.offsetWidth));
    }
    expect(widths).to.deep.equal([
      [150, 370, 80],
      [370, 150, 80],
      [60, 460, 80],
      [60, 420, 120],
    ]);
    expect(actions()).to.deep.equal(['resize l', 'resize l', 'resize l', 'resize r']);
    expect(l.style.width).to.equal('100px');
    await doubleClick(left);
    expect(l.offsetWidth).to.equal(100);
  });

  it('follows the pointer under a scale, from right to left, and over an iframe', async () => {
    const content = pane('l', 'data-dock="left" data-size="100"') + '<iframe title="Page"></iframe>';
    const { panel, l } = await dock(content, '', 'dir="rtl" style="width: 600px; scale: 0.5; transform-origin: 0 0"');
    await pull(splitters(panel)[0], 60);
    expect(l.offsetWidth).to.equal(220);
  });

  it('follows a finger', async () => {
    const { panel, b } = await dock(SIDES);
    const finger = await touch(splitters(panel)[2]);
    for (const dy of [-20, -50]) await finger.move(0, dy);
    await finger.lift();
    await until(() => b.offsetHeight === 150);
  });

  it('goes back on Escape', async () => {
    const { panel, l, actions } = await dock(SIDES);
    await drag([pointIn(splitters(panel)[1]), [200, 200]], async () => {
      await until(() => l.offsetWidth === 200);
      await press('Escape');
    });
    expect([l.offsetWidth, actions()]).to.deep.equal([100, []]);
  });

  it('is reached by Tab, and moved by keys', async () => {
    const { panel, l, b } = await dock(SIDES);
    splitters(panel)[0].focus();
    await press('Tab');
    const widths = [];
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'Home', 'End', 'Enter']) {
      await press(key);
      widths.push(l.offsetWidth);
      expect(focused().ariaValueNow).to.equal(`${l.offsetWidth}`);
    }
    expect(widths).to.deep.equal([116, 116, 100, 60, 370, 100]);
    await press('Tab', 'ArrowUp');
    expect(b.offsetHeight).to.equal(116);
  });

  it("cuts no window's content, on either side", async () => {
    const { panel, a, c } = await dock(
      win('a', 'data-dock="left" width="250"', block(170, 10)) + win('c', 'min-client-width="12em"'),
    );
    splitters(panel)[0].focus();
    await press('Home');
    expect(clientSize(a)[0]).to.equal(170);
    await press('End');
    expect(clientSize(c)[0]).to.equal(192);
  });

  it('is not stopped by content that is meant to scroll', async () => {
    const { panel, a } = await dock(
      win('a', 'data-dock="bottom" height="150" min-client-height="40"', block(10, 2000)),
    );
    splitters(panel)[0].focus();
    await press('Home');
    expect([clientSize(a)[1], part(a, 'client').tabIndex]).to.deep.equal([40, 0]);
  });

  for (const inWindow of [false, true]) {
    it(`respects what is docked in a nested panel${inWindow ? ' inside a window' : ''}, and moves only its own`, async () => {
      const nested = `<dock-panel id="inner" resizable style="height: 100%">
        ${pane('x', 'data-dock="right" data-size="100" style="min-width: 90px"')}${pane('y', 'style="min-width: 130px"')}</dock-panel>`;
      const { panel, inner, l, x, actions } = await dock(
        pane('l', 'data-dock="left" data-size="100"') + (inWindow ? win('w', '', nested) : nested),
      );
      await pull(splitters(inner)[0], -50);
      expect([x.offsetWidth, l.offsetWidth, actions()]).to.deep.equal([150, 100, []]);
      await pull(splitters(panel)[0], 480);
      expect([inner.offsetWidth, x.offsetWidth, inner.scrollWidth]).to.deep.equal([220, 90, 220]);
    });
  }
});

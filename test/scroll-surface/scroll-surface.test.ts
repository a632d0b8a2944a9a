import {
  click,
  drag,
  expect,
  frame,
  hover,
  mount,
  press,
  record,
  rect,
  screenshot,
  settle,
  takeWarnings,
  touch,
  until,
  wheel,
} from '../support/index.js';

const VAST = 1e12;
const surfaceWith = (attributes = '', content = '', extent = VAST) =>
  mount(
    `<scroll-surface id="surface" extent-width="${extent}" extent-height="${extent}" ${attributes} style="width: 400px; height: 300px">${content}</scroll-surface>`,
  );
const scrollerOf = (surface) => surface.shadowRoot.querySelector('[tabindex]');
const isAtEnd = ({ view }, axis) => Math.abs(view[axis] + view[axis === 'x' ? 'width' : 'height'] - VAST) < 0.01;
const isChromium = navigator.userAgent.includes('Chrome');

/** Until a smooth scroll has ended. */
async function rested(surface) {
  for (let still = 0, last; still < 20; await frame()) {
    const now = `${surface.x} ${surface.y} ${scrollerOf(surface).scrollTop}`;
    [still, last] = [now === last ? still + 1 : 0, now];
  }
}

describe('<scroll-surface>', () => {
  it('goes back to its own size when it is sized by its content again', async () => {
    const { surface } = await mount('<scroll-surface id="surface" style="width: fit-content"></scroll-surface>');
    const { width, height } = rect(surface);
    Object.assign(surface.style, { width: '500px', height: '450px' });
    await until(() => surface.view.width === 500);
    Object.assign(surface.style, { width: 'fit-content', height: '' });
    await settle();
    expect([rect(surface).width, rect(surface).height]).to.deep.equal([width, height]);
  });

  it('moves as far for a wheel notch at any extent and place, and sideways with Shift', async () => {
    const moves = [];
    for (const [extent, start] of [
      [5000, 1000],
      [VAST, 0],
      [VAST, VAST / 3],
    ]) {
      const { surface, box } = await surfaceWith(`x="${start}" y="${start}"`, '', extent);
      const { x, y } = surface;
      await wheel(surface, 120);
      await until(() => surface.y > y);
      await rested(surface);
      await wheel(surface, 120, 'Shift');
      await until(() => surface.x > x);
      await rested(surface);
      moves.push([surface.x - x, surface.y - y]);
      box.remove();
    }
    for (const move of moves) for (const axis of [0, 1]) expect(move[axis]).to.be.closeTo(moves[0][axis], 1.01);
  });

  it('reaches both ends by wheel', async () => {
    const { surface } = await surfaceWith(`y="${VAST - 400}"`);
    await wheel(surface, 240);
    await until(() => isAtEnd(surface, 'y'));
    await rested(surface);
    surface.y = 70;
    await settle();
    await wheel(surface, -240);
    await until(() => surface.y === 0);
  });

  it('reaches both ends by keys, and steps by arrows and pages', async () => {
    const { surface } = await surfaceWith();
    await press('Tab', 'End');
    await until(() => isAtEnd(surface, 'x') && isAtEnd(surface, 'y'));
    const { x, y } = surface;
    await press('ArrowLeft');
    await rested(surface);
    await press('PageUp');
    await rested(surface);
    expect(x - surface.x).to.be.within(10, 100);
    expect(y - surface.y).to.be.within(150, 300);
    await press('Home');
    await until(() => surface.x === 0 && surface.y === 0);
    surface.extentHeight = 0;
    await press('PageDown');
    expect(surface.x).to.equal(360);
  });

  it('reaches both ends, and the middle, by the thumb', async () => {
    const { surface } = await surfaceWith();
    const grip = isChromium ? 22 : 10;
    // An overlay scrollbar shows only once the pointer is near.
    await hover([396, 100]);
    await wheel([396, 100], -1);
    // Chromium takes one move of a thumb in each frame, and drops a move that shares its frame with the release.
    const dragThumb = (...heights) =>
      drag(
        heights.map((y) => [396, y]),
        () => settle(),
      );
    await dragThumb(grip, 60, 140);
    await rested(surface);
    expect(surface.y / VAST).to.be.within(0.4, 0.65);
    await dragThumb(140, 200, 320);
    await until(() => isAtEnd(surface, 'y'));
    await rested(surface);
    await dragThumb(scrollerOf(surface).clientHeight - grip - 8, 100, 0);
    await until(() => surface.y === 0);
  });

  // Only Chromium's driver makes a finger scroll.
  (isChromium ? it : it.skip)('reaches both ends by touch', async () => {
    const { surface } = await surfaceWith();
    for (const [y, way] of [
      [VAST - 350, -1],
      [50, 1],
    ]) {
      surface.y = y;
      await settle();
      const finger = await touch([200, 150]);
      for (const step of [30, 60, 90, 120]) await finger.move(0, step * way);
      await finger.lift();
      await until(() => (way > 0 ? surface.y === 0 : isAtEnd(surface, 'y')));
      await rested(surface);
    }
  });

  it('takes x and y exactly, clamps them, and tells of each real change once', async () => {
    const { surface } = await surfaceWith();
    const events = record(surface, 'view-change');
    const { width, height } = surface.view;
    Object.assign(surface, { x: 123_456_789_012.25, y: -5 });
    await rested(surface);
    surface.y = 0;
    await settle();
    expect(events).to.deep.equal([{ x: 123_456_789_012.25, y: 0, width, height, zoom: 1 }]);
    expect(scrollerOf(surface).scrollLeft / scrollerOf(surface).scrollWidth).to.be.closeTo(0.1235, 0.01);
    surface.extentWidth = 4 * width;
    await settle();
    expect([surface.x, scrollerOf(surface).scrollWidth]).to.deep.equal([3 * width, Math.round(4 * width)]);
    surface.extentWidth = 2e12;
    expect(takeWarnings()[0]).to.contain('0 to 1e12');
  });

  it('keeps its place while it is hidden or moved', async () => {
    const { surface, box } = await surfaceWith('y="5e11"');
    surface.hidden = true;
    await settle();
    surface.hidden = false;
    await settle();
    box.append(surface);
    await rested(surface);
    expect(surface.y).to.equal(5e11);
    expect(scrollerOf(surface).scrollTop / scrollerOf(surface).scrollHeight).to.be.closeTo(0.5, 0.01);
  });

  it('holds its content still and its children exact, in every frame of a scroll', async () => {
    const far = VAST - 9e6;
    const { surface, still, pin } = await surfaceWith(
      `x="${far}" y="${far}"`,
      `<div id="still" style="height: 100%; box-sizing: border-box; border: 1px solid #000"></div><b id="pin" data-x="${far + 33}" data-y="${far + 250}">Pin</b>`,
    );
    const faults = [];
    surface.addEventListener('view-change', ({ detail }) => {
      if (
        rect(still).top !== 0 ||
        rect(still).left !== 0 ||
        Math.abs(rect(pin.assignedSlot).top - (far + 250 - detail.y)) > 0.02
      )
        faults.push(detail);
    });
    await wheel(surface, 120);
    await until(() => surface.y > far);
    await rested(surface);
    const pixel = await screenshot();
    expect([faults, rect(pin).left, rect(still).height]).to.deep.equal([[], 33, surface.view.height]);
    expect([pixel(99, 0)[0], pixel(99, 1)[0], pixel(0, 20)[0], pixel(1, 20)[0]]).to.deep.equal([0, 255, 0, 255]);
    pin.dataset.x = far + 50;
    await settle();
    const clicks = record(pin, 'click');
    await click(pin);
    expect([rect(pin).left, clicks.length]).to.deep.equal([50, 1]);
  });

  it('holds content with margins still', async () => {
    const { surface, still } = await surfaceWith('', '<p id="still" style="margin: 16px">Still</p>');
    const tops = [rect(still).top];
    for (const y of [5, 500, VAST]) {
      surface.y = y;
      await settle();
      tops.push(rect(still).top);
    }
    expect(tops).to.deep.equal([16, 16, 16, 16]);
  });

  it('lets the browser bounce beyond its start', async () => {
    const { surface } = await surfaceWith('y="40"');
    // Only Safari on Apple's systems bounces, so its positions are made up.
    const written = [];
    let top;
    Object.defineProperty(scrollerOf(surface), 'scrollTop', { get: () => top, set: (to) => written.push(to) });
    for (top of [10, -30, -10, 0, 20]) {
      scrollerOf(surface).dispatchEvent(new Event('scroll'));
      await surface.updateComplete;
    }
    expect([written, surface.y]).to.deep.equal([[], 20]);
  });

  it('fills its box whatever its display', async () => {
    const { surface } = await surfaceWith();
    for (const display of ['block', 'flex', 'inline-block']) {
      Object.assign(surface.style, { display, height: '200px' });
      await settle();
      expect(rect(scrollerOf(surface)).toJSON()).to.deep.equal(rect(surface).toJSON());
    }
  });

  it('mirrors itself when the direction changes', async () => {
    const { surface, pin } = await surfaceWith('x="5e11"', '<b id="pin" data-x="500000000030">Pin</b>');
    surface.dir = 'rtl';
    await rested(surface);
    expect([surface.x, Math.round(rect(surface).right - rect(pin).right)]).to.deep.equal([5e11, 30]);
  });

  it('has rulers that follow one axis, or stay to be drawn on', async () => {
    const made = await surfaceWith(
      '',
      `<div id="drawn" slot="top" style="height: 20px"></div><div id="mark" slot="top" data-x="500">A</div>
       <div id="long" slot="start" style="width: 30px; height: 5000px"></div><div id="cell" data-x="500" data-y="400">B</div>`,
      5000,
    );
    Object.assign(made.surface, { x: 450, y: 300 });
    await settle();
    const corners = ['drawn', 'mark', 'long', 'cell'].map((id) => [rect(made[id]).left, rect(made[id]).top]);
    expect(corners).to.deep.equal([
      [30, 0],
      [80, 0],
      [0, -280],
      [80, 120],
    ]);
    expect(rect(made.drawn).width).to.equal(made.surface.view.width);
  });

  it('stays where it is when Tab enters it, and has a role there that gets the arrows from a screen reader', async () => {
    const { surface } = await surfaceWith('x="5000" y="5000"');
    surface.style.scrollPadding = '40px';
    await press('Tab');
    await rested(surface);
    expect([surface.x, surface.y, surface.shadowRoot.activeElement.role]).to.deep.equal([5000, 5000, 'toolbar']);
  });

  it('brings a child into view when it gets the focus', async () => {
    const { surface, button } = await surfaceWith('', '<button id="button" data-x="7e11" data-y="2e11">Far</button>');
    await press('Tab', 'Tab');
    await rested(surface);
    expect(document.elementFromPoint(rect(button).left + 5, rect(button).top + 5) === button).to.be.true;
    await press('Home');
    expect(surface.x).to.be.above(6e11);
  });

  for (const wrapper of ['', 'dir="rtl"', 'style="scale: .6; transform-origin: 0 0"']) {
    it(`zooms about the pointer, up to its limits, in <div ${wrapper}>`, async () => {
      const { surface, pin } =
        await mount(`<div ${wrapper}><scroll-surface id="surface" zoomable max-zoom="1.5" extent-width="1e12" extent-height="1e12"
        x="5e11" y="5e11" style="width: 400px; height: 300px"><div id="pin" data-x="${5e11 + 90}" data-y="${5e11 + 40}" style="width: 20px; height: 20px"></div></scroll-surface></div>`);
      const before = rect(pin);
      for (let count = 0; count < 3; count++) await wheel(pin, -120, 'Control');
      await until(() => surface.zoom === 1.5);
      await rested(surface);
      const after = rect(pin);
      expect(after.width).to.be.closeTo(before.width * 1.5, 0.01);
      expect(after.left + after.width / 2).to.be.closeTo(before.left + before.width / 2, 0.5);
      expect(after.top + after.height / 2).to.be.closeTo(before.top + before.height / 2, 0.5);
    });
  }

  it('zooms by keys about the middle, only when it is zoomable', async () => {
    const { surface } = await surfaceWith('x="1000" y="1000"');
    const middle = () => surface.view.x + surface.view.width / 2;
    const before = middle();
    await press('Tab', '=');
    expect(surface.zoom).to.equal(1);
    surface.zoomable = true;
    await press('=', '=', '-');
    expect([surface.zoom, Math.round(middle() - before)]).to.deep.equal([1.25, 0]);
    await press('0');
    expect(surface.zoom).to.equal(1);
  });

  it('zooms by a pinch', async () => {
    const { surface, still } = await surfaceWith('zoomable x="1000" y="1000"', '<div id="still"></div>');
    // The drivers have one finger.
    const fingers = (type, ...xs) =>
      still.dispatchEvent(
        Object.assign(new Event(type, { bubbles: true }), {
          touches: xs.map((clientX) => ({ clientX, clientY: 100 })),
        }),
      );
    fingers('touchstart', 150, 250);
    fingers('touchmove', 100, 300);
    await settle();
    expect([surface.zoom, surface.x, surface.y]).to.deep.equal([2, 1100, 1050]);
  });
});

it('a surface under a CSS zoom keeps the point under the pointer still as it zooms', async () => {
  const { box, surface } = await surfaceWith('x="1000" y="1000" zoomable');
  box.style.zoom = 1.5;
  await settle();
  await wheel([300, 150], -120, 'Control');
  await until(() => surface.zoom > 1);
  expect(surface.x + 200 / surface.zoom).to.be.closeTo(1200, 1);
});

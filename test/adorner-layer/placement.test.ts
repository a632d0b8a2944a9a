import { workDuring } from '../support/activity.js';
import { click, expect, frame, openFrame, part, record, rect, settle, takeWarnings, until } from '../support/index.js';
import { adorner, expectAt, mountAdorner, target } from './adorner.js';

describe('<adorner-layer> placement', () => {
  it('takes each placement', async () => {
    const { layer, surface } = await mountAdorner(target() + adorner('for="target" open'));
    // prettier-ignore
    const places = {
      bottom: [320, 298], 'bottom-start': [300, 298], 'bottom-end': [340, 298],
      top: [320, 212], 'top-start': [300, 212], 'top-end': [340, 212],
      left: [232, 255], 'left-start': [232, 250], 'left-end': [232, 260],
      right: [408, 255], 'right-start': [408, 250], 'right-end': [408, 260],
      center: [320, 255], cover: [300, 250],
    };
    for (const [placement, at] of Object.entries(places)) {
      layer.placement = placement.toUpperCase();
      await frame();
      expectAt(surface, ...at);
      expect(layer.currentPlacement).to.equal(placement);
      expect(layer.matches(`:state(${placement}):state(${placement.split('-')[0]})`)).to.be.true;
    }
    expect([rect(surface).width, rect(surface).height]).to.deep.equal([100, 40]);
  });

  it('starts at the right in right-to-left text, at its offset', async () => {
    const { surface } = await mountAdorner(
      `<div dir="rtl">${target()}${adorner('for="target" open placement="bottom-start" offset="-5"')}</div>`,
    );
    expectAt(surface, 340, 285);
  });

  it('matches the width of its target', async () => {
    const { surface, target: button } = await mountAdorner(
      target() + adorner('for="target" open match-width', 'Words that need more than one line'),
    );
    expect(rect(surface).width).to.equal(100);
    button.style.width = '700px';
    button.style.left = '20px';
    await settle();
    expect(rect(surface).width).to.equal(700);
  });

  it('flips, tells of it once, and turns its arrow', async () => {
    const { layer, surface, target: button } = await mountAdorner(target() + adorner('for="target" open arrow'));
    const arrow = part(layer, 'arrow');
    const changes = record(layer, 'placement-change');
    expect(rect(arrow).top).to.be.below(rect(surface).top);
    for (const top of [540, 550]) {
      button.style.top = `${top}px`;
      await settle();
    }
    expect(changes).to.deep.equal([{ placement: 'top' }]);
    expect([layer.matches(':state(top)'), layer.matches(':state(bottom)')]).to.deep.equal([true, false]);
    expect(rect(arrow).bottom).to.be.above(rect(surface).bottom);
  });

  it('tries its fallbacks in order', async () => {
    const { layer } = await mountAdorner(
      target(0, 550) + adorner('for="target" open fallback-placements="left, RIGHT top"'),
    );
    expect(layer.currentPlacement).to.equal('right');
    layer.fallbackPlacements = ['sideways'];
    expect(takeWarnings()).to.have.length(1);
  });

  it('shifts, with its arrow still on the target, and then limits its size', async () => {
    const boundary =
      '<div id="limit" style="position: absolute; left: 290px; top: 200px; width: 300px; height: 200px"></div>';
    const content = '<div style="width: 200px; height: 500px"></div>';
    const { layer, surface, limit } = await mountAdorner(
      boundary + target() + adorner('for="target" open arrow boundary="limit"', content),
    );
    expectAt(surface, 290, 298);
    expect(rect(surface).bottom).to.equal(400);
    const arrow = rect(part(layer, 'arrow'));
    expect(arrow.left + arrow.width / 2).to.be.closeTo(350, 1);

    const scroller = surface.firstElementChild;
    scroller.scrollTop = 120;
    limit.style.height = '250px';
    await settle();
    expect([rect(surface).bottom, scroller.scrollTop]).to.deep.equal([450, 120]);
  });

  it('follows a boundary that scrolls apart from its target', async () => {
    const { surface, scroller } = await mountAdorner(
      `<div id="scroller" style="position: absolute; left: 290px; top: 100px; width: 300px; height: 400px; overflow: hidden">
        <div id="limit" style="width: 300px; height: 400px"></div><div style="height: 500px"></div>
      </div>` +
        target() +
        adorner('for="target" open boundary="limit"'),
    );
    expectAt(surface, 320, 298);
    scroller.scrollTop = 190;
    await settle();
    expectAt(surface, 320, 212);
  });

  it('stays in a visual viewport that an on-screen keyboard has shrunk', async () => {
    const { layer, surface } = await mountAdorner(target() + adorner('for="target" open'));
    // No driver can show an on-screen keyboard.
    Object.defineProperty(visualViewport, 'height', { value: 300, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
    await settle();
    delete visualViewport.height;
    expect(layer.currentPlacement).to.equal('top');
    expect(rect(surface).bottom).to.be.below(300);
  });

  it('escapes clipping, stacking and transforms, and takes no room', async () => {
    const around =
      'position: relative; overflow: hidden; width: 220px; height: 60px; transform: scale(.5); transform-origin: 0 0';
    const cover = '<div style="position: fixed; inset: 0; z-index: 2147483647"></div>';
    const { layer, surface, box } = await mountAdorner(
      `<div style="${around}">${target(100, 20)}${adorner('for="target" open')}</div>${cover}`,
    );
    expectAt(surface, 45, 38);
    expect(document.elementFromPoint(75, 50) === layer.firstChild).to.be.true;
    expect(rect(box).height).to.equal(60);
  });

  it('is in place under CSS zoom', async () => {
    const { surface, target: button } = await mountAdorner(
      `<div style="zoom: 2">${target(100, 50)}${adorner('for="target" open placement="bottom-start"')}</div>`,
    );
    expect(document.elementFromPoint(202, 200) === surface.getRootNode().host.firstChild).to.be.true;
    expect(document.elementFromPoint(202, 178) === button).to.be.true;
  });

  it('is at a target in a frame, also a scaled one, and follows when that scrolls', async () => {
    const view = await openFrame();
    view.frameElement.style.cssText = 'border: 10px solid; padding: 10px; scale: 0.5; transform-origin: 0 0';
    view.document.body.innerHTML = `${target()}<div style="height: 2000px"></div>`;
    const { layer, surface } = await mountAdorner(adorner('placement="bottom-start"'));
    layer.target = view.document.getElementById('target');
    await layer.show();
    expectAt(surface, 160, 163);
    view.scrollTo(0, 100);
    await until(() => rect(surface).top === 113);
  });

  it('is in place in a right-to-left frame with a scrollbar, and in a page with a margin', async () => {
    const view = await openFrame();
    const {
      box,
      layer,
      surface,
      target: button,
    } = await mountAdorner(target() + adorner('for="target" placement="cover"'));
    view.document.body.append(box);
    box.style.height = '2000px';
    for (const style of ['direction: rtl', 'margin: 20px']) {
      view.document.documentElement.style.cssText = style;
      await layer.show();
      await settle(view);
      expect(rect(surface).left, style).to.equal(rect(button).left);
    }
  });

  it('is on top and clickable inside a modal dialog', async () => {
    const { dialog, layer, inner } = await mountAdorner(
      `<dialog id="dialog"><button id="target">Open</button>${adorner('for="target"', '<button id="inner">In</button>')}</dialog>`,
    );
    dialog.showModal();
    await layer.show();
    const clicks = record(inner, 'click');
    await click(inner);
    expect(clicks).to.have.length(1);
  });

  it('takes a Range, or anything with a rectangle, over `for`', async () => {
    const { layer, surface, text } = await mountAdorner(
      `<p id="text" style="margin: 100px">One two three</p>${target()}${adorner('for="target" open')}`,
    );
    const words = new Range();
    words.setStart(text.firstChild, 4);
    words.setEnd(text.firstChild, 7);
    layer.target = words;
    text.style.marginLeft = '200px';
    await settle();
    expect(rect(surface).left + 30).to.be.closeTo(rect(words).left + rect(words).width / 2, 1);
    layer.target = { getBoundingClientRect: () => new DOMRect(500, 100, 0, 0) };
    await settle();
    expectAt(surface, 470, 108);
    layer.target = undefined;
    await settle();
    expectAt(surface, 320, 298);
  });

  it('ends where it was last told, however soon after the time before', async () => {
    const { layer, surface, target: button } = await mountAdorner(target() + adorner('open placement="center"'));
    layer.style.setProperty('--mullion-motion-duration', '0s');
    for (let ticks = 0; ticks < 40; ticks += 3) {
      layer.target = button;
      for (let tick = 0; tick < ticks; tick++) await undefined;
      layer.target = null;
      await frame();
      expectAt(surface, 370, 285);
    }
  });

  it('goes beside or over a target that leaves it no room', async () => {
    const {
      layer,
      surface,
      target: button,
    } = await mountAdorner(target(0, 0, 'position: fixed; height: 100vh') + adorner('for="target" open'));
    expect([layer.currentPlacement, rect(surface).left, rect(surface).height]).to.deep.equal(['right', 108, 30]);
    button.style.width = '100vw';
    await settle();
    const { top, bottom, left, right, height } = rect(surface);
    expect([Math.min(top, left, innerHeight - bottom, innerWidth - right) >= 0, height]).to.deep.equal([true, 30]);
  });

  it('says so of an id with a #', async () => {
    await mountAdorner(target() + adorner('for="#target"'));
    expect(takeWarnings()).to.deep.equal(['<adorner-layer> finds no element with the id "#target": leave out the #.']);
  });

  it('lies in the viewport when it has no target', async () => {
    const { layer, surface } = await mountAdorner(adorner('open placement="top-end"'));
    await layer.show();
    expectAt(surface, 732, 8);
    layer.placement = 'center';
    await frame();
    expectAt(surface, 370, 285);
  });
});

describe('<adorner-layer> following', () => {
  const scroller = (content) =>
    `<div id="scroller" style="position: relative; height: 400px; overflow: auto"><div style="height: 2000px"></div>${content}</div>`;

  it('follows scrolling, hides while its target is scrolled out, and rests meanwhile', async () => {
    const made = await mountAdorner(scroller(target()) + adorner('for="target" open'));
    made.scroller.scrollTop = 100;
    await frame();
    expectAt(made.surface, 320, 198);
    made.scroller.scrollTop = 600;
    await until(() => !made.isUp());
    // The pointer events that follow a scroll come late.
    while ((await workDuring(30)).length > 0);
    expect(await workDuring(80)).to.be.empty;
    made.scroller.scrollTop = 0;
    await until(made.isUp);
    expectAt(made.surface, 320, 298);
    expect(made.layer.open).to.be.true;
  });

  it('follows a target that is pushed or animated, and content that grows', async () => {
    const {
      surface,
      layer,
      above,
      target: button,
    } = await mountAdorner(
      `<div id="above"></div>${target(300, 100, 'position: relative; display: block')}${adorner('for="target" open placement="top"')}`,
    );
    above.style.height = '50px';
    await settle();
    expectAt(surface, 320, 112);
    await button.animate({ translate: '70px 0' }, { duration: 100, fill: 'forwards' }).finished;
    await until(() => rect(surface).left === 390);
    layer.firstChild.style.height = '80px';
    await settle();
    expectAt(surface, 390, 62);
  });

  const ways = {
    'display: none': [(button) => (button.hidden = true), (button) => (button.hidden = false)],
    'visibility: hidden': [
      (button) => (button.parentNode.style.visibility = 'hidden'),
      (button) => (button.parentNode.style.visibility = ''),
    ],
    removal: [(button) => button.remove(), (button, parent) => parent.append(button)],
  };
  for (const [name, [hide, restore]] of Object.entries(ways)) {
    it(`goes with its target on ${name}, never to a corner, and returns with it`, async () => {
      const {
        isUp,
        surface,
        parent,
        target: button,
      } = await mountAdorner(`<div id="parent">${target()}</div>${adorner('for="target" open')}`);
      hide(button);
      await until(() => !isUp() || expectAt(surface, 320, 298));
      restore(button, parent);
      await until(isUp);
      expectAt(surface, 320, 298);
    });
  }

  it('takes an htmlFor that was set before it was upgraded', async () => {
    const { box, later } = await mountAdorner(
      `${target()}${adorner('')}<template id="later"><adorner-layer open>Hi</adorner-layer></template>`,
    );
    const early = Object.assign(later.content.firstChild, { htmlFor: 'target' });
    box.append(early);
    await settle();
    expect([early.for, rect(part(early, 'surface')).top]).to.deep.equal(['target', 298]);
  });

  it('binds to an id that appears later or is replaced, in its own tree', async () => {
    const { box, layer, isUp, surface, host } = await mountAdorner(`<div id="host"></div>${adorner('open')}`);
    layer.htmlFor = 'target other';
    host.attachShadow({ mode: 'open' }).innerHTML = target(0, 0);
    await settle();
    expect([layer.for, isUp()]).to.deep.equal(['target other', false]);
    box.insertAdjacentHTML('beforeend', target());
    await until(isUp);
    box.lastChild.outerHTML = target(100, 100);
    await settle();
    expectAt(surface, 120, 148);
  });
});

import { visibilityOf } from '../../components/index.js';
import { workDuring } from '../support/activity.js';
import { expect, hover, mount, openFrame, record, settle, until } from '../support/index.js';

const OVER = 'position: absolute; left: 0; top: 0; width: 200px; height: 100px';
const observer = (attributes = '', style = '', content = '') =>
  `<visible-observer id="watcher" occlusion ${attributes} style="width: 200px; height: 100px; ${style}">${content}</visible-observer>`;
const cover = (style = '', content = '') =>
  `<div id="cover" style="${OVER}; background: teal; ${style}">${content}</div>`;

/** Waits until the observer reports these values, and checks that `visibilityOf` agrees. */
async function reach(watcher, ratio, coveredBy = null, reason = ratio > 0 ? null : 'covered') {
  const says = (answer) =>
    Math.abs(answer.ratio - ratio) < 0.011 && answer.coveredBy === coveredBy && answer.reason === reason;
  await until(() => says(watcher), `${ratio} ${reason}`).catch(() =>
    expect.fail(`It says ${watcher.ratio} ${watcher.reason} ${watcher.coveredBy?.id}, not ${ratio} ${reason}`),
  );
  if (watcher.threshold === 0 && !watcher.root) expect(says(visibilityOf(watcher)), 'visibilityOf').to.be.true;
}

describe('occlusion', () => {
  const ratios = {
    '': 0,
    'pointer-events: none': 0,
    'background: #0001': 0,
    'background: linear-gradient(red, blue)': 0,
    'background: none; backdrop-filter: blur(4px)': 0,
    'width: 50px': 0.75,
    'border-radius: 50%': 1 - Math.PI / 4,
    'background: none; box-sizing: border-box; border-left: 100px solid': 0.5,
    'background: none': 1,
    'background: oklch(0.5 0.1 20 / 0); border: 9px solid transparent': 1,
    'clip: rect(auto, 50px, auto, 0)': 0.75,
    'backface-visibility: hidden; rotate: y 180deg': 1,
    'backface-visibility: hidden': 0,
    'opacity: 0': 1,
    'visibility: hidden': 1,
    'z-index: -1': 1,
    'left: 200px': 1,
  };
  for (const [style, ratio] of Object.entries(ratios)) {
    it(`leaves ${ratio.toFixed(2)} under a box with "${style}"`, async () => {
      const made = await mount(observer() + cover(style));
      await reach(made.watcher, ratio, ratio < 1 ? made.cover : null);
    });
  }

  it('never says "visible" before it has looked for covers', async () => {
    const { box, cover: lid } = await mount(cover('z-index: 1'));
    box.insertAdjacentHTML('beforeend', observer());
    const events = record(box.lastChild, 'visible-change');
    await reach(box.lastChild, 0, lid);
    expect(events).to.deep.equal([{ visible: false, ratio: 0, reason: 'covered', coveredBy: lid }]);
  });

  it('is off until it is asked for', async () => {
    const made = await mount(observer().replace('occlusion', '') + cover());
    await until(() => made.watcher.visible);
    made.watcher.occlusion = true;
    await reach(made.watcher, 0, made.cover);
  });

  it('counts overlapping covers once, names the largest, and holds them to the threshold', async () => {
    const made = await mount(
      observer('threshold=".5"') +
        cover('width: 80px') +
        `<p style="${OVER}; margin: 0; height: 25px; background: red"></p>`,
    );
    await reach(made.watcher, 0.45, made.cover, 'covered');
  });

  it('sees a target that takes no pointer events and is painted on top', async () => {
    const { watcher } = await mount(cover() + observer('', 'position: relative; pointer-events: none'));
    await reach(watcher, 1);
  });

  it('takes its own content for no cover, and sees that content above one', async () => {
    const made = await mount(
      cover() + observer('', '', `<p style="position: relative; margin: 0; height: 50px">Title</p>`),
    );
    await reach(made.watcher, 0.5, made.cover);
  });

  it('counts pictures and generated boxes, and the ink of text', async () => {
    const made =
      await mount(`<style>.veiled::after { content: ''; position: absolute; inset: 0 50% 0 0; background: red }</style>
      <div id="card" style="position: relative; width: 200px">${observer()}</div>`);
    made.card.className = 'veiled';
    await reach(made.watcher, 0.5, made.card);
    const rule = made.box.appendChild(document.createElement('style'));
    rule.textContent = '.veiled::after { translate: -25%; scale: .5 1 }';
    await reach(made.watcher, 0.75, made.card);
    made.card.className = '';
    made.box.insertAdjacentHTML('beforeend', `<svg style="${OVER}"><path d="M0 0H200V100Z" /></svg>`);
    await reach(made.watcher, 0.5, made.box.querySelector('path'));
    made.box.lastChild.outerHTML = `<div style="${OVER}; overflow: hidden">${'word '.repeat(60)}</div>`;
    await until(() => made.watcher.coveredBy === made.box.lastChild);
    expect(made.watcher.ratio).to.be.within(0.75, 0.9);
  });

  it('follows a scroll under a sticky bar and a fixed one', async () => {
    const made = await mount(`<div id="bar" style="position: sticky; top: 0; height: 100px; background: teal"></div>
      <div style="height: 600px"></div>${observer()}<div style="height: 2000px"></div>
      <div id="foot" style="position: fixed; inset: auto 0 0; height: 50px; background: teal"></div>`);
    const events = record(made.watcher, 'visible-change');
    scrollTo(0, 800 - innerHeight);
    await reach(made.watcher, 0.5, made.foot);
    scrollTo(0, 625);
    await reach(made.watcher, 0.75, made.bar);
    scrollTo(0, 750);
    await reach(made.watcher, 0, made.bar);
    scrollTo(0, 900);
    await reach(made.watcher, 0, null, 'offscreen');
    expect(events.map(({ reason }) => reason)).to.deep.equal([null, 'covered', 'offscreen']);
  });

  it('follows a drawing that scrolls under a fixed target', async () => {
    const made = await mount(`${observer('', 'position: fixed; top: 0')}<div style="height: 2000px"></div>
      <svg style="${OVER}; top: 300px"><defs></defs><rect id="shape" width="200" height="100" /></svg>`);
    await reach(made.watcher, 1);
    scrollTo(0, 250);
    await reach(made.watcher, 0.5, made.shape);
  });

  it('follows a cover that scrolls, and is clipped, inside a shadow tree', async () => {
    const { watcher, host } = await mount(`${observer()}<div id="host"></div>`);
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<div style="${OVER}; height: 50px; overflow: hidden"><div style="height: 50px"></div><p style="margin: 0; height: 900px; background: red"></p></div>`;
    host.className = 'ready';
    await reach(watcher, 1);
    await settle();
    host.shadowRoot.firstChild.scrollTop = 200;
    await reach(watcher, 0.5, host.shadowRoot.querySelector('p'));
    host.shadowRoot.querySelector('p').hidden = true;
    await reach(watcher, 1);
  });

  it('is covered by a modal dialog, by its backdrop and by a popover, but not inside them', async () => {
    const made = await mount(`${observer('', 'position: relative; z-index: 99999')}
      <dialog id="dialog"><p id="inner" style="background: gold">Hello</p></dialog>
      <div id="popover" popover style="margin: 0; padding: 0; border: 0; width: 100px; height: 100px"><p style="margin: 0; height: 100%; background: red"></p></div>`);
    made.dialog.showModal();
    await reach(made.watcher, 0, made.dialog);
    expect(visibilityOf(made.inner).ratio).to.equal(1);
    made.dialog.close();
    await reach(made.watcher, 1);
    made.popover.showPopover();
    await reach(made.watcher, 0.5, made.popover);
    made.popover.hidePopover();
    await reach(made.watcher, 1);
  });

  for (const [kind, show] of [
    ['dialog', 'showModal'],
    ['div popover="manual"', 'showPopover'],
  ]) {
    it(`knows which <${kind}> opened last`, async () => {
      const made = await mount(
        ['a', 'b']
          .map((id) => `<${kind} id="${id}" style="width: 99px; height: 99px"></${kind.split(' ')[0]}>`)
          .join(''),
      );
      made.b[show]();
      made.a[show]();
      expect([visibilityOf(made.a).ratio, visibilityOf(made.b).coveredBy]).to.deep.equal([1, made.a]);
    });
  }

  it('notices a cover that comes, moves, shows on hover and goes', async () => {
    const { watcher, box } = await mount(
      `<style>#watcher:hover + div { translate: 100px; pointer-events: none }</style>${observer()}`,
    );
    await reach(watcher, 1);
    box.insertAdjacentHTML('beforeend', cover());
    const lid = box.lastChild;
    await reach(watcher, 0, lid);
    lid.style.left = '50px';
    await reach(watcher, 0.25, lid);
    await hover([20, 50]);
    await reach(watcher, 0.75, lid);
    lid.remove();
    await reach(watcher, 1);
  });

  it('notices a cover that the address shows', async () => {
    const made = await mount(`<style>#cover:not(:target) { display: none }</style>${observer()}${cover()}`);
    await reach(made.watcher, 1);
    location.hash = 'cover';
    await reach(made.watcher, 0, made.cover);
    location.hash = '';
    await reach(made.watcher, 1);
  });

  const passes = {
    'a transition': (lid) => Object.assign(lid.style, { transition: 'translate 1.5s linear', translate: '-600px' }),
    'a CSS animation': (lid) => (lid.style.animation = 'pass 1.5s linear forwards'),
    'a script': (lid) => lid.animate({ translate: ['0', '-600px'] }, { duration: 1500, fill: 'forwards' }),
    'a margin': (lid) => lid.animate({ marginLeft: ['0', '-600px'] }, { duration: 1500, fill: 'forwards' }),
  };
  for (const [means, start] of Object.entries(passes)) {
    it(`follows a cover that passes by ${means}, and then rests`, async () => {
      // The pointer is kept out of the cover's way, because its events would start one more scan.
      await hover([20, 300]);
      const made = await mount(
        `<style>@keyframes pass { to { translate: -600px } }</style>${observer()}${cover('left: 200px; width: 400px')}`,
      );
      await reach(made.watcher, 1);
      const events = record(made.watcher, 'visible-change');
      start(made.cover);
      await made.cover.getAnimations()[0].finished;
      await reach(made.watcher, 1);
      expect(events.map(({ reason }) => reason)).to.deep.equal(['covered', null]);
      await until(() => made.watcher.coveredBy === null);
      await settle();
      await settle();
      expect((await workDuring(20)).filter((name) => name !== 'getAnimations')).to.be.empty;
    });
  }

  it('takes a root and a margin', async () => {
    const made = await mount(
      `<div id="root" style="position: relative; height: 40px; overflow: hidden">${observer('root="root" margin="0 0 50%"')}${cover('height: 10px')}</div>`,
    );
    await reach(made.watcher, 0.5, made.cover);
  });

  it('in a frame, counts the part of the frame that is out of view', async () => {
    const view = await openFrame();
    const { watcher } = await mount(observer());
    view.document.body.style.margin = '0';
    view.document.body.append(watcher);
    view.frameElement.style.cssText += 'position: absolute; top: -25px';
    await until(() => Math.abs(watcher.ratio - 0.75) < 0.011);
  });
});

describe('visibilityOf', () => {
  const reasons = {
    'display: none': 'hidden',
    'opacity: 0': 'transparent',
    'width: 0': 'empty',
    'height: 0; overflow: hidden': 'clipped',
    'height: 0; overflow: clip visible; margin-top: -99px': 'offscreen',
    'height: 0; overflow: visible clip': 'clipped',
    'clip-path: inset(50%)': 'clipped',
    'position: absolute; width: 99px; clip: rect(0, 0, 0, 0)': 'clipped',
    'translate: 0 5000px': 'offscreen',
    'margin-top: 9000px; content-visibility: auto': 'offscreen',
  };
  for (const [style, reason] of Object.entries(reasons)) {
    it(`says "${reason}" at once under "${style}"`, async () => {
      const { parent, target } = await mount('<div id="parent"><div id="target" style="height: 50px"></div></div>');
      expect(visibilityOf(target)).to.deep.equal({ visible: true, ratio: 1, reason: null, coveredBy: null });
      parent.style.cssText = style;
      expect(visibilityOf(target)).to.deep.equal({ visible: false, ratio: 0, reason, coveredBy: null });
    });
  }

  it('says "detached", and refuses what is no element', () => {
    expect(visibilityOf(document.createElement('p')).reason).to.equal('detached');
    expect(() => visibilityOf('#id')).to.throw(TypeError, 'element must be an element, not "#id"');
  });
});

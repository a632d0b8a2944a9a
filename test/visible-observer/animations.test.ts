import { spy, workDuring } from '../support/activity.js';
import { expect, mount, onCleanup, openFrame, settle, until } from '../support/index.js';

const OBSERVER = '<visible-observer id="watcher" occlusion style="width: 200px; height: 100px"></visible-observer>';
const COVER =
  '<div id="cover" style="position: absolute; left: 200px; top: 0; width: 200px; height: 100px; background: teal"></div>';
const SLIDE = { translate: ['0', '-200px'] };

/** Returns a function that lists the periods of the intervals that were started since, and still run. */
function trackIntervals(view = window) {
  const periods = new Map();
  const { setInterval: start } = view;
  view.setInterval = (action, period) => {
    const id = start.call(view, action, period);
    periods.set(id, period);
    return id;
  };
  onCleanup(() => (view.setInterval = start));
  spy(view, 'clearInterval', (_, id) => periods.delete(id));
  return () => [...periods.values()];
}

/** Waits until the target is visible and the observer has nothing left to do, so that only the check can wake it. */
async function rested(watcher) {
  await until(() => watcher.ratio === 1);
  while ((await workDuring(8)).some((name) => name !== 'getAnimations'));
}

describe('occlusion by an animation that a script controls', () => {
  it('changes no built-in method', async () => {
    const methods = () => [
      Element.prototype.animate,
      ...['play', 'reverse', 'finish', 'cancel'].map((name) => Animation.prototype[name]),
    ];
    const before = methods();
    const { watcher } = await mount(OBSERVER);
    await until(() => watcher.visible);
    expect(methods()).to.have.ordered.members(before);
  });

  it('checks nothing for a target that is within its margin of a scroller, but clipped', async () => {
    const intervals = trackIntervals();
    const { watcher } = await mount(`<div style="height: 100px; overflow: auto"><div style="height: 150px"></div>
      ${OBSERVER.replace('occlusion', 'occlusion margin="100px"')}</div>`);
    await until(() => watcher.reason === 'clipped');
    expect(intervals()).to.be.empty;
  });

  it('notices one that ended between two checks, and that it is cancelled', async () => {
    const { watcher, cover } = await mount(OBSERVER + COVER);
    await rested(watcher);
    const animation = cover.animate(SLIDE, { duration: 0, fill: 'forwards' });
    await until(() => watcher.reason === 'covered');
    animation.cancel();
    await until(() => watcher.ratio === 1);
  });

  it('notices that a paused one is moved to another time', async () => {
    const { watcher, cover } = await mount(OBSERVER + COVER);
    await rested(watcher);
    const animation = cover.animate(SLIDE, 1000);
    animation.pause();
    for (const time of [500, 750]) {
      animation.currentTime = time;
      await until(() => Math.abs(watcher.ratio - (1 - time / 1000)) < 0.011);
    }
  });

  it('notices one in a shadow tree', async () => {
    const { watcher, host } = await mount(`${OBSERVER}<div id="host"></div>`);
    host.attachShadow({ mode: 'open' }).innerHTML = COVER;
    host.className = 'ready';
    await rested(watcher);
    host.shadowRoot.firstChild.animate(SLIDE, { duration: 100, fill: 'forwards' });
    await until(() => watcher.reason === 'covered');
  });

  it('notices one in a frame, with a timer of that frame', async () => {
    const view = await openFrame();
    const { watcher, cover } = await mount(OBSERVER + COVER);
    const [outside, inside] = [trackIntervals(), trackIntervals(view)];
    view.document.body.style.margin = '0';
    view.document.body.append(watcher, cover);
    await settle();
    await rested(watcher);
    cover.animate(SLIDE, { duration: 100, fill: 'forwards' });
    await until(() => watcher.reason === 'covered');
    expect([outside(), inside()]).to.deep.equal([[], [250]]);
  });

  it('notices what one did while the target was out of view', async () => {
    const { watcher, cover } = await mount(`${OBSERVER}${COVER}<div style="height: 3000px"></div>`);
    await rested(watcher);
    scrollTo(0, 1000);
    await until(() => watcher.reason === 'offscreen');
    cover.animate(SLIDE, { duration: 0, fill: 'forwards' });
    scrollTo(0, 0);
    await until(() => watcher.reason !== 'offscreen');
    expect(watcher.reason).to.equal('covered');
  });

  for (const [name, keyframes] of Object.entries({
    turns: { rotate: ['0deg', '360deg'] },
    grows: { width: ['0px', '20px'] },
  })) {
    it(`does not follow a distant one that ${name} for ever in each frame, until it comes near`, async () => {
      const holder =
        '<div id="holder" style="position: absolute; top: 5000px; width: 50px"><div style="width: 20px; height: 20px; background: teal"></div></div>';
      const made = await mount(`${OBSERVER}${holder}`);
      made.holder.firstChild.animate(keyframes, { duration: 500, iterations: Infinity });
      let [checks, reads] = [0, 0];
      spy(Document.prototype, 'getAnimations', () => checks++);
      await until(() => made.watcher.visible && checks > 2);
      spy(
        Element.prototype,
        'getBoundingClientRect',
        (element) => (reads += Number(element === made.holder.firstChild)),
      );
      checks = 0;
      await until(() => checks >= 2);
      expect(reads).to.be.below(4);
      made.holder.style.top = '40px';
      await until(() => made.watcher.ratio < 1);
    });
  }

  it('has one timer for all targets, and only while one is in view in a visible page', async () => {
    const intervals = trackIntervals();
    const { box } = await mount(`${OBSERVER.repeat(3)}<div style="height: 3000px"></div>`);
    const watchers = [...box.querySelectorAll('visible-observer')];
    async function expectTimers(reason, periods) {
      await until(() => watchers.every((watcher) => watcher.reason === reason && watcher.visible === !reason));
      await settle();
      expect(intervals(), reason).to.deep.equal(periods);
    }
    function setPageHidden(value) {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }
    onCleanup(() => delete document.hidden);

    await expectTimers(null, [250]);
    scrollTo(0, 1000);
    await expectTimers('offscreen', []);
    expect(await workDuring(20)).to.be.empty;
    scrollTo(0, 0);
    await expectTimers(null, [250]);
    setPageHidden(true);
    await expectTimers('page-hidden', []);
    setPageHidden(false);
    await expectTimers(null, [250]);
    for (const watcher of watchers) watcher.occlusion = false;
    await expectTimers(null, []);
    watchers[0].occlusion = true;
    await expectTimers(null, [250]);
    box.remove();
    await expectTimers('detached', []);
  });
});

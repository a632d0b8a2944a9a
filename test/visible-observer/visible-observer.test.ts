import { expect, insert, mount, onCleanup, openFrame, record, settle, until } from '../support/index.js';

const observer = (attributes = '', style = 'height: 100px', content = '') =>
  `<visible-observer id="watcher" ${attributes} style="${style}">${content}</visible-observer>`;
const space = (height) => `<div style="height: ${height}px"></div>`;
const scroller = (content) => `<div id="scroller" style="height: 200px; overflow: auto">${content}</div>`;

/** Mounts the markup with a listener in place from the start, and waits for the first report. */
async function watch(markup) {
  const box = insert(markup);
  const made = Object.fromEntries([...box.querySelectorAll('[id]')].map((element) => [element.id, element]));
  const events = record(made.watcher, 'visible-change');
  const reasons = () => events.map(({ reason, visible }) => reason ?? (visible ? 'visible' : 'dwelling'));
  await until(() => events.length > 0);
  return {
    ...made,
    box,
    events,
    reasons,
    reach: (reason) => until(() => reasons().at(-1) === reason, `${reason} after ${reasons()}`),
  };
}

describe('<visible-observer>', () => {
  it('reports once at the start, and then only when the answer changes', async () => {
    const { watcher, events, reach } = await watch(space(1000) + observer() + space(2000));
    for (const [top, ratio] of [
      [425, 0.25],
      [475, 0.75],
      [600, 1],
    ]) {
      scrollTo(0, top);
      await until(() => Math.abs(watcher.ratio - ratio) < 0.011);
    }
    expect(watcher.matches(':state(visible)')).to.be.true;
    scrollTo(0, 1100);
    await reach('offscreen');
    expect(events).to.deep.equal([
      { visible: false, ratio: 0, reason: 'offscreen', coveredBy: null },
      { visible: true, ratio: 0.25, reason: null, coveredBy: null },
      { visible: false, ratio: 0, reason: 'offscreen', coveredBy: null },
    ]);
    scrollTo(0, 1099);
    await reach('visible');
  });

  it('reports each change of its ratio', async () => {
    const { box, watcher } = await watch(space(1000) + observer() + space(2000));
    const events = record(watcher, 'ratio-change');
    const steps = [() => scrollTo(0, 425), () => (box.firstChild.style.height = '950px'), () => (box.hidden = true)];
    for (const [at, step] of steps.entries()) {
      step();
      await until(() => events.length > at);
    }
    await settle();
    expect(events).to.deep.equal([0.25, 0.75, 0].map((ratio) => ({ ratio })));
  });

  const reasonsByStyle = {
    'display: none': 'hidden',
    'visibility: hidden': 'hidden',
    'content-visibility: hidden': 'hidden',
    'opacity: 0': 'transparent',
    'opacity: 0; visibility: hidden': 'hidden',
    'width: 0': 'empty',
    'height: 0; overflow: hidden': 'clipped',
    'height: 0; contain: paint': 'clipped',
    'translate: -2000px 0': 'offscreen',
  };
  for (const [style, reason] of Object.entries(reasonsByStyle)) {
    it(`says "${reason}" while an ancestor has "${style}"`, async () => {
      const { parent, reach, reasons } = await watch(
        `<style>.away { ${style} }</style><div id="parent"><div>${observer()}</div></div>`,
      );
      parent.className = 'away';
      await reach(reason);
      parent.className = '';
      await reach('visible');
      expect(reasons()).to.deep.equal(['visible', reason, 'visible']);
    });
  }

  it('notices a fade that ends, and a change outside its shadow root', async () => {
    const { host, box } = await mount('<div id="host" style="transition: opacity 50ms"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = observer();
    const watcher = host.shadowRoot.firstChild;
    await until(() => watcher.visible);
    host.style.opacity = '0';
    await until(() => watcher.reason === 'transparent');
    box.style.visibility = 'hidden';
    await until(() => watcher.reason === 'hidden');
  });

  it('tells a scroller that clips from a viewport that is elsewhere', async () => {
    const made = await watch(space(1000) + scroller(space(500) + observer()));
    made.scroller.scrollTop = 400;
    await made.reach('offscreen');
    scrollTo(0, 1000);
    await made.reach('visible');
    expect(made.reasons()).to.deep.equal(['clipped', 'offscreen', 'visible']);
  });

  it('knows that it is clipped inside a closed shadow tree, and inside a drawing', async () => {
    const { box, reach } = await watch(`<closed-card>${observer()}</closed-card>`);
    box.firstChild.attachShadow({ mode: 'closed' }).innerHTML =
      '<div style="height: 0; overflow: hidden"><slot></slot></div>';
    await reach('clipped');
    box.remove();
    // WebKit's IntersectionObserver does not clip at an <svg>, so there only occlusion can tell.
    const extra = /Chrome|Firefox/.test(navigator.userAgent) ? '' : 'occlusion';
    const drawn = await watch(
      `<svg width="50" height="50"><rect id="shape" x="90" width="9" height="9" /></svg>${observer(`for="shape" ${extra}`)}`,
    );
    expect(drawn.reasons()).to.deep.equal(['clipped']);
  });

  it('sees a target that takes no pointer events, or has escaped a clip', async () => {
    const { reasons } = await watch(
      `<div style="height: 0; overflow: hidden">${observer('', 'position: fixed; width: 50px; height: 50px; pointer-events: none')}</div>`,
    );
    expect(reasons()).to.deep.equal(['visible']);
  });

  it('waits for its threshold', async () => {
    const made = await watch(scroller(space(160) + observer('threshold=" 50 %"') + space(500)));
    expect(made.watcher.ratio).to.be.closeTo(0.4, 0.001);
    made.scroller.scrollTop = 10;
    await made.reach('visible');
    made.watcher.threshold = 0.75;
    await made.reach('clipped');
    expect(made.reasons()).to.deep.equal(['clipped', 'visible', 'clipped']);
  });

  it('with threshold 1, sees a target taller than the viewport or its scroller when it fills it', async () => {
    const made = await watch(space(100) + observer('threshold="1"', 'height: 5000px') + space(1000));
    expect(made.reasons()).to.deep.equal(['offscreen']);
    scrollTo(0, 100);
    await made.reach('visible');
    scrollTo(0, 4520);
    await made.reach('offscreen');
    made.box.remove();

    const inner = await watch(scroller(space(20) + observer('threshold="1"', 'height: 900px')));
    inner.scroller.scrollTop = 20;
    await inner.reach('visible');
    expect(inner.reasons()).to.deep.equal(['clipped', 'visible']);
  });

  it('takes a root and a margin', async () => {
    const { watcher, reach, reasons } = await watch(space(2000) + scroller(space(250) + observer('root="scroller"')));
    watcher.margin = '100PX 0';
    await reach('visible');
    expect(reasons()).to.deep.equal(['clipped', 'visible']);
  });

  for (const [name, style] of Object.entries({ down: '', across: 'display: flex' })) {
    it(`with no content, is visible when a feed is scrolled ${name} to it`, async () => {
      const feed = `<div style="flex: none; width: 900px; height: 500px"></div>${observer('', '', ' ')}`;
      const made = await watch(
        `<div id="feed" style="width: 300px; height: 200px; overflow: auto; ${style}">${feed}</div>`,
      );
      made.feed.scrollTo(style ? { left: 2000 } : { top: 2000 });
      await made.reach('visible');
      expect(made.reasons()).to.deep.equal(['clipped', 'visible']);
    });
  }

  for (const [name, make] of Object.entries({
    'a scroller': () => mount(scroller('<div id="home"></div>')),
    'a frame': async () => {
      const view = await openFrame();
      view.frameElement.height = 200;
      view.document.body.style.margin = '0';
      return { home: view.document.body };
    },
  })) {
    it(`grows ${name} by its margin, where the browser can`, async () => {
      const [{ home }, { watcher }] = [await make(), await watch(observer('margin="100px"'))];
      home.innerHTML = space(275);
      home.append(watcher);
      const expected = 'scrollMargin' in IntersectionObserver.prototype ? 0.25 : 0;
      await until(() => Math.abs(watcher.ratio - expected) < 0.011);
    });
  }

  it('grows the viewport by its margin only once when it is in a scroller', async () => {
    const { watcher } = await watch(space(innerHeight + 75) + scroller(observer('margin="100px"')));
    expect(watcher.ratio).to.be.closeTo(0.25, 0.011);
  });

  it('watches another element, whenever it comes, goes or is replaced', async () => {
    const { box, watcher, reach, reasons } = await watch(observer('for="later"', 'display: none'));
    box.insertAdjacentHTML('beforeend', '<p id="later">Here</p>');
    await reach('visible');
    box.lastChild.outerHTML = '<p id="later" hidden></p>';
    await reach('hidden');
    const other = (watcher.target = Object.assign(document.createElement('p'), { textContent: 'Other' }));
    await reach('detached');
    box.append(other);
    await reach('visible');
    other.remove();
    await reach('detached');
    expect(reasons()).to.deep.equal(['detached', 'visible', 'hidden', 'detached', 'visible', 'detached']);
  });

  it('says when it is itself removed, but not when it is moved', async () => {
    const { box, watcher, reach, reasons } = await watch(observer());
    box.append(watcher);
    await settle();
    watcher.remove();
    await reach('detached');
    expect(reasons()).to.deep.equal(['visible', 'detached']);
  });

  it('says when the page is hidden, without waiting for a frame', async () => {
    const { watcher, reach } = await watch(observer());
    // No driver can send the page to the background and go on running the test.
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    onCleanup(() => delete document.hidden);
    document.dispatchEvent(new Event('visibilitychange'));
    expect([watcher.visible, watcher.reason]).to.deep.equal([false, 'page-hidden']);
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
    await reach('visible');
  });

  it('starts its dwell again after each interruption', async () => {
    const { watcher, reach, reasons } = await watch(observer('dwell="1000"'));
    watcher.hidden = true;
    await reach('hidden');
    const shownAt = performance.now();
    watcher.hidden = false;
    await reach('visible');
    expect(performance.now() - shownAt).to.be.at.least(1000);
    expect(reasons()).to.deep.equal(['dwelling', 'hidden', 'dwelling', 'visible']);
  });

  it('stops after the first time with once', async () => {
    const { watcher, reach, reasons } = await watch(observer('once hidden'));
    watcher.hidden = false;
    await reach('visible');
    watcher.hidden = true;
    await settle();
    watcher.remove();
    await settle();
    expect([watcher.visible, reasons()]).to.deep.equal([true, ['hidden', 'visible']]);
  });

  it('stamps its template once, when first visible, though it has no size until then', async () => {
    const { watcher, reach } = await watch(
      space(1000) + observer('', '', '<template><p>Late</p></template>') + space(1000),
    );
    expect(watcher.querySelector('p')).to.be.null;
    for (const [top, reason] of [
      [600, 'visible'],
      [0, 'offscreen'],
      [600, 'visible'],
    ]) {
      scrollTo(0, top);
      await reach(reason);
    }
    expect(watcher.querySelectorAll('p')).to.have.length(1);
  });

  it('reports its size in layout pixels, and its orientation', async () => {
    const watcher = insert(`<div style="scale: .5">${observer('', 'width: 200px; height: 100px')}</div>`).querySelector(
      '#watcher',
    );
    const sizes = record(watcher, 'size-change');
    await settle();
    expect(watcher.matches(':state(landscape)')).to.be.true;
    watcher.style.width = '50px';
    await settle();
    expect(watcher.matches(':state(portrait):not(:state(landscape))')).to.be.true;
    expect(sizes).to.deep.equal([
      { width: 200, height: 100, orientation: 'landscape' },
      { width: 50, height: 100, orientation: 'portrait' },
    ]);
  });
});

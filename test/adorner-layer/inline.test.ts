import { spy, workDuring } from '../support/activity.js';
import { expect, frame, insert, mount, part, range, rect, settle, until } from '../support/index.js';
import { adorner, expectAt, mountAdorner, target } from './adorner.js';

const edges = (element) => ['left', 'top', 'width', 'height'].map((side) => Math.round(rect(element)[side]));
const isOn = (x, y) => !!document.elementFromPoint(x, y).closest('adorner-layer');
const VEIL = adorner('for="target" inline open placement="cover"', '');
const scroller = (style, after = '') =>
  `<div id="scroller" style="width: 300px; height: 200px; margin: 50px; overflow: auto; ${style}">
    <div id="target" style="height: 80px; margin: 100px 20px 2000px; border-radius: 12px"></div>${after}</div>`;

describe('<adorner-layer> inline', () => {
  for (const [name, markup] of [
    ['in a positioned scroller', scroller('position: relative', VEIL)],
    ['in a plain scroller', scroller('', VEIL)],
    ['outside its scroller', scroller('') + VEIL],
  ]) {
    it(`covers its target ${name}, and is clipped as that is`, async () => {
      const { scroller, surface, target } = await mountAdorner(markup);
      expect([edges(surface), getComputedStyle(surface).borderRadius]).to.deep.equal([edges(target), '12px']);
      scroller.scrollTop = 140;
      await settle();
      expect([edges(surface), isOn(150, 55), isOn(150, 45)]).to.deep.equal([edges(target), true, false]);
      scroller.scrollTop = 1000;
      await settle();
      expect([isOn(150, 55), isOn(150, 45), document.documentElement.scrollHeight]).to.deep.equal([
        false,
        false,
        innerHeight,
      ]);
      scroller.scrollTop = 0;
      await until(() => isOn(150, 190));
      scroller.style.height = '120px';
      await until(() => !isOn(150, 190) && isOn(150, 160));
    });
  }

  it('is in place inside the shadow tree of a modal adorner, and of a list that has scrolled', async () => {
    const pair = (id) =>
      `<p id="${id}">Text</p><adorner-layer for="${id}" inline open placement="cover"></adorner-layer>`;
    const { box, list } = await mount(`<style>[inline]::part(surface) { padding: 0 }</style>
      <rich-items id="list" style="height: 130px"><template>${pair('p{{.}}')}</template></rich-items>
      <adorner-layer modal open placement="center">${pair('inner')}</adorner-layer>`);
    list.items = range(1000);
    await list.scrollToIndex(500, { align: 'start' });
    list.scrollTop += 700;
    await settle();
    for (const id of ['inner', `p${list.range.first + 1}`]) {
      const text = box.querySelector(`#${id}`);
      expect(edges(part(text.nextSibling, 'surface'))).to.deep.equal(edges(text));
    }
  });

  it('lies over its target, and under what covers that', async () => {
    await mountAdorner(
      `<div style="position: fixed; z-index: 7; left: 0; top: 0; width: 350px; height: 400px"></div>${VEIL}${target(300, 250, 'z-index: 5')}`,
    );
    expect([isOn(340, 270), isOn(360, 270)]).to.deep.equal([false, true]);
  });

  it('scales with its target, and neither flips nor shifts at the edge of the viewport', async () => {
    const {
      layer,
      surface,
      target: button,
    } = await mountAdorner(
      `<div style="scale: 0.5; transform-origin: 0 0; height: 10px">${target(0, 10)}${adorner('for="target" inline open placement="top-end" offset="0"')}</div>`,
    );
    expect([edges(surface), layer.currentPlacement]).to.deep.equal([[20, -10, 30, 15], 'top-end']);
    layer.placement = 'cover';
    await settle();
    expect(edges(surface)).to.deep.equal(edges(button));
  });

  it('follows a target that moves, sticks or goes, and can change to the top layer and back', async () => {
    const {
      layer,
      surface,
      target: button,
      isUp,
    } = await mountAdorner(`${target()}${VEIL}<div style="height: 3000px"></div>`);
    await button.animate({ translate: '50px 20px' }, { duration: 150, fill: 'forwards' }).finished;
    await settle();
    expectAt(surface, 350, 270);
    button.style.position = 'fixed';
    scrollTo(0, 900);
    await settle();
    expectAt(surface, 350, 270);
    for (const inline of [false, true]) {
      layer.inline = inline;
      await settle();
      expect([surface.matches(':popover-open'), edges(surface)]).to.deep.equal([!inline, edges(button)]);
    }
    button.hidden = true;
    await until(() => !isUp());
    button.hidden = false;
    await until(isUp);
    await layer.hide();
    expect(isUp()).to.be.false;
  });

  for (const [dir, placement] of [
    ['ltr', 'bottom-start'],
    ['rtl', 'bottom-start'],
    ['ltr', 'right'],
  ]) {
    it(`wraps long text inside what clips it, at ${placement} in ${dir}`, async () => {
      const text = 'Please give an address that has a street, a number, a postal code and a town';
      const { pane, surface } = await mountAdorner(
        `<div id="pane" dir="${dir}" style="position: relative; width: 240px; height: 300px; margin: 50px; overflow: auto">
          <input id="target" style="width: 60px; margin: 100px 50px">${adorner(`for="target" inline open placement="${placement}"`, text)}</div>
          <style>#layer::part(surface) { padding: 4px }</style>`,
      );
      const sticksOut = () => Math.max(rect(pane).left - rect(surface).left, rect(surface).right - rect(pane).right);
      expect([sticksOut() <= 0.5, rect(surface).height > 20, pane.scrollWidth]).to.deep.equal([true, true, 240]);
      pane.style.width = '700px';
      await until(() => rect(surface).width > 400 && sticksOut() <= 0.5);
    });
  }

  it('moves the badges of a scrolling list in each frame, and neither measures them again nor fades them in', async () => {
    const { box, list } =
      await mount(`<rich-items id="list" style="height: 400px"><template><div style="height: 20.5px">
      <b id="b{{.}}">Row</b><adorner-layer for="b{{.}}" inline open placement="right-start">1</adorner-layer></div></template></rich-items>`);
    list.items = range(1000);
    await list.scrollToIndex(100, { align: 'start' });
    await settle();
    const text = box.querySelector('#b117');
    const surface = part(text.nextSibling, 'surface');
    const scroll = async (frames) => {
      for (let count = 0; count < frames; count++) {
        list.scrollTop += 21;
        await frame();
        await new Promise((resolve) => setTimeout(resolve));
        expect(rect(surface).top).to.be.closeTo(rect(text).top, 0.51);
      }
    };
    await settle();
    await scroll(3);
    const work = [];
    spy(window, 'getComputedStyle', (_, element) => element === surface && work.push('style'));
    spy(IntersectionObserver.prototype, 'observe', (_, element) => element === text && work.push('observe'));
    for (let count = 0; count < 10; count++) {
      list.scrollTop += 21;
      await frame();
    }
    expect([
      work,
      [...box.querySelectorAll('adorner-layer')].flatMap(({ shadowRoot }) => shadowRoot.getAnimations()),
    ]).to.deep.equal([[], []]);
    await scroll(1);
  });

  const BADGES = `<rich-items id="list" style="height: 400px"><template><div style="height: 40px">
    <b id="b{{.}}">Row</b><adorner-layer for="b{{.}}" inline open placement="left">1</adorner-layer></div></template></rich-items>
    <style>b { margin-left: 150px }</style>`;

  /** Scrolls at the start of each frame, so that the rows never stand still. */
  async function keepScrolling(list, frames, step) {
    for (let count = 0; count < frames; count++) {
      list.scrollTop += step;
      await frame();
    }
  }

  it('gives the badges of rows that scroll past no observers, no scroll listeners and no unused nodes', async () => {
    const { list } = await mount(BADGES);
    list.items = range(1000);
    await settle();
    await keepScrolling(list, 10, 120);
    const before = new Set(list.querySelectorAll('b'));
    const work = [];
    const note = (name) => (_, element) => element.localName === 'b' && !before.has(element) && work.push(name);
    spy(IntersectionObserver.prototype, 'observe', note('intersection'));
    spy(ResizeObserver.prototype, 'observe', note('resize'));
    spy(EventTarget.prototype, 'addEventListener', (element, type) => note(type)(null, element));
    await keepScrolling(list, 15, 120);
    const added = [...list.querySelectorAll('b')].filter((text) => !before.has(text));
    expect([work, added.length > 9, added[0].nextSibling.shadowRoot.querySelectorAll('*').length]).to.deep.equal([
      [],
      true,
      5,
    ]);
    await until(() => work.includes('intersection') && work.includes('resize'));
  });

  it('follows changes to a badge and its target while their row has never stood still, and then fades out', async () => {
    const { list } = await mount(BADGES);
    list.items = range(1000);
    await settle();
    list.scrollTop = 8000;
    await keepScrolling(list, 3, 1);
    const [text, other] = [203, 204].map((index) => list.querySelector(`#b${index}`));
    const surface = part(text.nextSibling, 'surface');
    for (const change of [() => text.nextSibling.append('23'), () => (text.style.marginLeft = '200px')]) {
      change();
      await keepScrolling(list, 2, 1);
      expect(rect(text).left - rect(surface).right).to.be.closeTo(8, 0.51);
    }
    text.style.visibility = 'hidden';
    await keepScrolling(list, 2, 1);
    other.nextSibling.open = false;
    await other.nextSibling.updateComplete;
    const { transitionProperty } = getComputedStyle(part(other.nextSibling, 'surface'));
    expect([surface.checkVisibility(), transitionProperty]).to.deep.equal([false, 'opacity']);
  });

  it('does not glide into place if the page sets only the time of its transition', async () => {
    const box = insert(`<style>::part(surface) { transition-duration: 9s }</style>${target()}${VEIL}`);
    await frame();
    expectAt(part(box.querySelector('adorner-layer'), 'surface'), 300, 250);
  });

  it('keeps three hundred in place, also those that moved while far from the view, and then rests', async () => {
    const rows = range(
      300,
      (at) => `<p id="p${at}">Row</p><adorner-layer for="p${at}" inline open placement="cover"></adorner-layer>`,
    );
    const { box, p0, p250 } = await mount(`<style>::part(surface) { padding: 0 }</style>${rows.join('')}`);
    p0.style.height = '77px';
    p250.scrollIntoView();
    await until(() => String(edges(part(p250.nextSibling, 'surface'))) === String(edges(p250)));
    await Promise.allSettled([...box.querySelectorAll('adorner-layer')].map((layer) => layer.show()));
    await settle();
    await settle();
    expect(await workDuring(10)).to.be.empty;
  });
});

describe('many <adorner-layer> elements', () => {
  /** Counts the measurements that follow a change to any surface. Each of them makes the browser lay the page out. */
  function countLayouts(layers) {
    let [count, isDirty] = [0, false];
    const observer = new MutationObserver(() => (isDirty = true));
    for (const { shadowRoot } of layers) observer.observe(shadowRoot, { subtree: true, attributes: true });
    spy(Element.prototype, 'getBoundingClientRect', () => {
      if (observer.takeRecords().length > 0 || isDirty) count++;
      isDirty = false;
    });
    return () => count;
  }

  for (const mode of ['', 'inline']) {
    it(`share their layouts when they are mounted and scrolled ${mode}`, async () => {
      const sides = ['top', 'left', 'bottom-end'];
      const box = insert(
        range(
          90,
          (at) =>
            `<p id="p${at}">Row</p><adorner-layer for="p${at}" open ${mode} placement="${sides[at % 3]}">Tip</adorner-layer>`,
        ).join(''),
      );
      const layouts = countLayouts(box.querySelectorAll('adorner-layer'));
      await settle();
      await settle();
      const mounted = layouts();
      scrollBy(0, 50);
      await settle();
      await settle();
      expect([mounted, layouts() - mounted].map((count) => Math.max(count, 30))).to.deep.equal([30, 30]);
    });
  }
});

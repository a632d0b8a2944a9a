import { measure } from '../../components/index.js';
import { expect, mount, rect, settle } from '../support/index.js';
import './panels.js';

const BRICKS = '<i style="float: left; width: 50px; height: 10px"></i>'.repeat(4);
const parse = (markup) => document.createRange().createContextualFragment(markup);

describe('measure', () => {
  const places = {
    attached: async (markup) =>
      (await mount(`<div style="width: 70px; scale: .5">${markup}</div>`)).box.firstChild.firstChild,
    detached: (markup) => parse(markup).firstChild,
    hidden: async (markup) => (await mount(`<div hidden>${markup}</div>`)).box.firstChild.firstChild,
  };
  for (const [name, make] of Object.entries(places)) {
    it(`gives the size that an element wants while it is ${name}`, async () => {
      const element = await make(`<div style="padding: 5px; margin: 7px">${BRICKS}</div>`);
      const [parent, markup] = [element.parentNode, element.outerHTML];
      expect(measure(element)).to.deep.equal({ width: 210, height: 20 });
      expect(measure(element, { width: 120, height: Infinity })).to.deep.equal({ width: 120, height: 30 });
      expect(measure(element, { width: 0 })).to.deep.equal({ width: 60, height: 50 });
      expect(measure(element, { width: 400, stretch: true })).to.deep.equal({ width: 400, height: 20 });
      expect([element.parentNode === parent, element.outerHTML]).to.deep.equal([true, markup]);
      expect(measure(await make('<div style="width: 123.5px; height: 45px"></div>'))).to.deep.equal({
        width: 123.5,
        height: 45,
      });
    });

    it(`lays out a panel that is ${name}`, async () => {
      const panel = await make(`<wrap-panel>${BRICKS}</wrap-panel>`);
      expect([measure(panel), measure(panel, { width: 100 })]).to.deep.equal([
        { width: 200, height: 10 },
        { width: 100, height: 20 },
      ]);
    });
  }

  it('measures text in the font that it has, and a fragment, which keeps its nodes', async () => {
    const { text } = await mount('<span id="text" style="font: bold 30px/40px serif">Some words</span>');
    expect(measure(text.firstChild).width).to.be.closeTo(rect(text).width, 0.1);
    expect(measure(text.firstChild, { width: 100 }).height).to.equal(80);
    const fragment = parse(BRICKS);
    expect([measure(fragment), fragment.childNodes.length]).to.deep.equal([{ width: 200, height: 10 }, 4]);
  });

  it('leaves no trace on the page', async () => {
    const made =
      await mount(`<div id="around" style="width: 99px; height: 99px; overflow: auto"><div id="target" style="transition: all 9s">
      <div id="inside" tabindex="0" style="max-height: 50px; overflow: auto">${'word '.repeat(60)}</div>${'word '.repeat(60)}</div></div>`);
    made.inside.focus();
    [made.around.scrollTop, made.inside.scrollTop] = [200, 100];
    const changes = new MutationObserver(() => {});
    changes.observe(document, { subtree: true, attributes: true, childList: true });
    const before = rect(made.target).toJSON();
    expect(measure(made.target).width).to.be.above(1000);
    expect(changes.takeRecords()).to.be.empty;
    changes.disconnect();
    await settle();
    expect([
      rect(made.target).toJSON(),
      made.inside.scrollTop,
      document.activeElement.id,
      document.getAnimations(),
    ]).to.deep.equal([before, 100, 'inside', []]);
  });

  it('refuses bad arguments by name', () => {
    for (const node of [null, 'text', document]) expect(() => measure(node)).to.throw(TypeError, 'node must be');
    expect(() => measure(document.body, 5)).to.throw(TypeError, 'available must be');
    expect(() => measure(document.body, { width: '5' })).to.throw(TypeError, 'available.width');
    expect(() => measure(document.body, { height: NaN })).to.throw(RangeError, 'available.height');
  });
});

import { setMessages } from '../../components/index.js';
import { click, expect, isShown, mount, record, rect, settle } from '../support/index.js';
import { button, buttons, ids, mountToolbar, showing } from './toolbar.js';

async function resize(element, size, side = 'width') {
  element.style[side] = `${size}px`;
  await settle();
}

describe('<nav-toolbar> overflow', () => {
  it('moves the last items to the menu and back, with one event for each change', async () => {
    const { toolbar, more } = await mountToolbar('width: 400px', buttons('abcde'));
    const changes = record(toolbar, 'overflow-change');
    for (const [width, inBar] of [
      [299, 'abcd'],
      [280, 'abcd'],
      [150, 'ab'],
      [10, ''],
      [300, 'abcde'],
    ]) {
      await resize(toolbar, width);
      expect([showing(toolbar), isShown(more)]).to.deep.equal([inBar, inBar !== 'abcde']);
    }
    expect(changes.map(({ items }) => ids(items))).to.deep.equal(['e', 'cde', 'abcde', '']);
  });

  it('follows priorities, pins and items that always overflow, as they change', async () => {
    const children =
      button('a', 'data-priority="-1"') +
      button('b', 'data-overflow="always"') +
      buttons('cd') +
      button('e', 'data-overflow="never"');
    const { toolbar, a } = await mountToolbar('width: 700px', children);
    expect(ids(toolbar.overflowItems)).to.equal('b');
    await resize(toolbar, 150);
    expect(showing(toolbar)).to.equal('ce');
    a.dataset.priority = '5';
    await settle();
    expect(showing(toolbar)).to.equal('ae');
  });

  it('never shows a separator first, last or doubled, and moves a group as one', async () => {
    const children = `<hr>${button('a')}<hr><hr>${button('b')}<hr><div id="g" role="group">${buttons('xy')}</div><hr>${button('c')}<hr>`;
    const { toolbar, more } = await mountToolbar('width: 700px', children);
    expect(showing(toolbar)).to.equal('a|b|g|c');
    await resize(toolbar, 260);
    expect([showing(toolbar), ids(toolbar.overflowItems)]).to.deep.equal(['a|b', 'g|c']);
    await click(more);
    expect(showing(toolbar)).to.equal('a|bg|c');
  });

  it('leaves out a hidden group, and the separator that it would double', async () => {
    const { toolbar } = await mountToolbar(
      '',
      `${button('a')}<hr><div id="g" role="group" hidden>${buttons('xy')}</div><hr>${button('b')}`,
    );
    expect(showing(toolbar)).to.equal('a|b');
  });

  it('takes a separator along with its neighbours, though an end item stays', async () => {
    const { toolbar } = await mountToolbar(
      'width: 180px',
      `${buttons('ab')}<hr>${button('c')}${button('z', 'data-align="end" data-overflow="never"')}`,
    );
    expect([showing(toolbar), ids(toolbar.overflowItems)]).to.deep.equal(['az', 'b|c']);
  });

  it('puts end items at the far end, before the more button', async () => {
    const { toolbar, a, z, more } = await mountToolbar(
      'width: 400px',
      button('z', 'data-align="end" data-priority="1"') + buttons('abc'),
    );
    expect([rect(a).left, rect(z).right]).to.deep.equal([0, 400]);
    await resize(toolbar, 200);
    expect([rect(z).right, rect(more).right]).to.deep.equal([170, 200]);
  });

  it('has its pinned items as min-content and everything as max-content, in any state', async () => {
    const { toolbar } = await mountToolbar('width: 150px', button('a', 'data-overflow="never"') + buttons('bcd'));
    for (const [keyword, width] of [
      ['max-content', 240],
      ['min-content', 90],
      ['max-content', 240],
    ]) {
      toolbar.style.width = keyword;
      expect(rect(toolbar).width).to.equal(width);
      await settle();
      expect(rect(toolbar).width).to.equal(width);
    }
    expect(showing(toolbar)).to.equal('abcd');
  });

  for (const [orientation, direction, side, sizes] of [
    ['horizontal', 'row', 'width', [200, 400]],
    ['vertical', 'column', 'height', [130, 300]],
  ]) {
    it(`collapses and expands as a plain child of a flex ${direction}`, async () => {
      const { parent, toolbar } = await mount(
        `<div id="parent" style="display: flex; flex-direction: ${direction}"><nav-toolbar id="toolbar" orientation="${orientation}">${buttons('abcde')}</nav-toolbar></div>`,
      );
      await resize(parent, sizes[0], side);
      expect([showing(toolbar), rect(toolbar)[side]]).to.deep.equal(['ab', sizes[0]]);
      await resize(parent, sizes[1], side);
      expect(showing(toolbar)).to.equal('abcde');
    });
  }

  it('overflows under a max-height', async () => {
    const { toolbar } = await mountToolbar('max-height: 100px', buttons('abcde'), 'orientation="vertical"');
    expect(showing(toolbar)).to.equal('ab');
  });

  it('notices items that are added, hidden or resized, also in the closed menu', async () => {
    const { toolbar, a, c } = await mountToolbar('width: 160px', buttons('abc'));
    expect(showing(toolbar)).to.equal('ab');
    c.style.width = '40px';
    await settle();
    expect(showing(toolbar)).to.equal('abc');
    toolbar.insertAdjacentHTML('beforeend', button('d'));
    await settle();
    expect(ids(toolbar.overflowItems)).to.equal('cd');
    a.hidden = true;
    await settle();
    expect(showing(toolbar)).to.equal('bcd');
  });

  it('notices a Lit element in the closed menu whose property changes its size', async () => {
    const { toolbar, cut } = await mountToolbar(
      'width: 160px',
      `${buttons('ab')}<span><nav-menu id="cut" label="A long, long name"><button>Cut</button></nav-menu></span>`,
    );
    expect(toolbar.overflowItems).to.deep.equal([cut.parentElement]);
    cut.context = true;
    await settle();
    expect(toolbar.overflowItems).to.deep.equal([]);
  });

  it('notices a steady-box in the closed menu whose values get shorter, and longer', async () => {
    const long = 'Go|A value that is far too long for the bar';
    const { toolbar, steady } = await mountToolbar(
      'width: 200px',
      `${buttons('ab')}<steady-box id="steady" values="${long}"><span>Go</span></steady-box>`,
    );
    expect(toolbar.overflowItems).to.deep.equal([steady]);
    for (const values of ['Go', long, 'Go|On']) {
      steady.values = values;
      await settle();
      expect(toolbar.overflowItems, values).to.deep.equal(values === long ? [steady] : []);
    }
  });

  for (const tag of ['squeeze-stack', 'fit-box']) {
    it(`notices a ${tag} in the closed menu that comes to ask for less`, async () => {
      const { toolbar, item } = await mountToolbar(
        'width: 200px',
        `${buttons('ab')}<${tag} id="item" ${tag === 'fit-box' ? '' : 'preferred-size="400"'}><div style="width: 400px; height: 9px"></div></${tag}>`,
      );
      expect(toolbar.overflowItems).to.deep.equal([item]);
      item.firstChild.style.width = '20px';
      item.removeAttribute('preferred-size');
      await settle();
      expect(toolbar.overflowItems).to.deep.equal([]);
    });
  }

  it('can be scrolled once `overflow` changes from menu to scroll', async () => {
    const { toolbar } = await mountToolbar('width: 120px', buttons('abcdefgh'));
    toolbar.overflow = 'scroll';
    await settle();
    expect(getComputedStyle(toolbar.shadowRoot.querySelector('[role=toolbar]')).overflowX).to.equal('auto');
  });

  it('lets an item grow, and shows bare text', async () => {
    const { toolbar, field } = await mountToolbar(
      'width: 500px',
      `Find <span id="field" style="flex: 1; min-width: 100px"></span>${button('a')}`,
    );
    expect(rect(field).left).to.be.within(20, 60);
    expect([rect(field).right, toolbar.overflowItems.length]).to.deep.equal([440, 0]);
  });

  it('wraps or scrolls instead when told to', async () => {
    const { toolbar, e, more } = await mountToolbar('width: 130px', buttons('abcde'), 'overflow="wrap"');
    expect([showing(toolbar), rect(toolbar).height, isShown(more)]).to.deep.equal(['abcde', 90, false]);
    toolbar.overflow = 'scroll';
    await settle();
    e.scrollIntoView();
    e.className = 'touched';
    await settle();
    expect([rect(toolbar).width, rect(e).right, rect(e).top]).to.deep.equal([130, 130, rect(toolbar).top]);
  });

  it('shrinks as a flex child when it scrolls', async () => {
    const { toolbar } = await mount(
      `<div style="display: flex; width: 150px"><nav-toolbar id="toolbar" overflow="scroll">${buttons('abcde')}</nav-toolbar></div>`,
    );
    expect(rect(toolbar).width).to.equal(150);
  });

  it('is readable on a dark page that sets no color-scheme', async () => {
    const { toolbar } = await mount(
      '<div style="background: #111; color: #eee"><nav-toolbar id="toolbar"><a href="#" style="color: inherit">Link</a></nav-toolbar></div>',
    );
    await expect(toolbar).to.be.accessible();
  });

  it('has no border, background or padding when plain', async () => {
    const { toolbar } = await mountToolbar('', buttons('a'));
    const look = () =>
      ['borderTopWidth', 'paddingTop', 'backgroundColor'].map((name) => getComputedStyle(toolbar)[name]);
    expect(look()).to.deep.equal(['0px', '0px', 'rgba(0, 0, 0, 0)']);
    toolbar.plain = false;
    await settle();
    expect(look()).to.deep.equal(['1px', '4px', 'rgb(255, 255, 255)']);
  });

  it('names the more button in the nearest language', async () => {
    const { box, more } = await mountToolbar('width: 100px', buttons('abc'));
    box.lang = 'de_AT';
    setMessages('de', { more: 'Mehr' });
    await settle();
    expect(more.ariaLabel).to.equal('Mehr');
    box.lang = 'fi';
    await settle();
    expect(more.ariaLabel).to.equal('More');
    expect(() => setMessages('', {})).to.throw(TypeError, 'lang');
    expect(() => setMessages('de', { more: 3 })).to.throw(TypeError, 'messages');
  });
});

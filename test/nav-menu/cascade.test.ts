import {
  click,
  expect,
  hover,
  isShown,
  mount,
  openFrame,
  part,
  press,
  range,
  record,
  rect,
  settle,
  until,
} from '../support/index.js';
import { ITEMS, buttonOf, focusedText, shown, surfaceOf } from './menu.js';

const nested = (depth) => (depth ? `<nav-menu label="Level">${nested(depth - 1)}</nav-menu>` : '<button>End</button>');

describe('<nav-menu> cascade', () => {
  it('stays inside its boundary, and keeps its direction once it has turned', async () => {
    const { box, frame } =
      await mount(`<div id="frame" style="width: 620px; height: 200px; margin: 40px; overflow: hidden; scale: 1">
      <nav-menu label="Top" boundary="frame" style="margin: 150px 170px">${nested(6)}</nav-menu></div>`);
    const menus = [...box.querySelectorAll('nav-menu')];
    buttonOf(menus[0]).focus();
    await press('Enter', ...range(6, () => 'ArrowRight'));
    const boxes = menus.map((menu) => rect(surfaceOf(menu)));
    expect(
      boxes
        .slice(1)
        .map(({ left }, at) => (left > boxes[at].left ? '→' : '←'))
        .join(''),
    ).to.equal('→←←→→←');
    for (const { left, right, top, bottom } of boxes)
      expect(Math.min(left - 40, rect(frame).right - right, top - 40, rect(frame).bottom - bottom)).to.be.at.least(0);
    expect(focusedText()).to.equal('End');
  });

  it('lays a submenu over its parent on a 320 px screen', async () => {
    const view = await openFrame();
    view.frameElement.width = 320;
    const { menu, share } = await mount(
      `<nav-menu id="menu" label="Edit" style="margin-left: 60px">${ITEMS}</nav-menu>`,
    );
    view.document.body.append(menu);
    for (const each of [menu, share]) {
      each.open = true;
      await settle(view);
    }
    const [outer, inner] = [menu, share].map((each) => rect(surfaceOf(each)));
    expect([inner.left >= 0, inner.right <= 320, inner.width]).to.deep.equal([true, true, 160]);
    expect(Math.min(inner.right, outer.right) - Math.max(inner.left, outer.left)).to.be.above(20);
  });

  it('keeps a submenu in place in every frame while the long menu above it is placed again', async () => {
    const { menu, share } = await mount(
      `<nav-menu id="menu" label="Edit" style="margin: 100px">${'<button>Item</button>'.repeat(60)}${ITEMS}</nav-menu>`,
    );
    buttonOf(menu).focus();
    await press('ArrowDown', 's', 'ArrowRight');
    await settle();
    const before = rect(surfaceOf(share)).toJSON();
    for (const change of [() => dispatchEvent(new Event('resize')), () => (menu.label = share.label = 'Edit')]) {
      change();
      await new Promise((resolve) => setTimeout(resolve));
      expect(rect(surfaceOf(share)).toJSON()).to.deep.equal(before);
    }
  });

  it('closes when its button goes out of sight, and does not open while disabled', async () => {
    const { menu, edit } = await mount(
      `<button id="edit">Edit</button><nav-menu id="menu" for="edit">${ITEMS}</nav-menu>`,
    );
    await click(edit);
    edit.hidden = true;
    await until(() => !menu.open);
    edit.hidden = false;
    menu.disabled = true;
    await click(edit);
    expect(menu.open).to.be.false;
  });
});

describe('<nav-menu> in a toolbar', () => {
  const mountBar = (width) =>
    mount(`<nav-toolbar id="bar" label="Menus" style="width: ${width}px">
      <nav-menu id="file" label="File"><button>New</button></nav-menu>
      <nav-menu id="edit" label="Edit">${ITEMS}</nav-menu>
      <nav-menu id="view" label="View of all"><button id="zoom">Zoom</button></nav-menu></nav-toolbar><button>After</button>`);

  it('makes a menu bar: one tab stop, with arrows that carry an open menu along', async () => {
    const { file } = await mountBar(500);
    buttonOf(file).focus();
    const path = [];
    for (const key of 'Right Down Right Right Left Left Down Right Right'.split(' ')) {
      await press(`Arrow${key}`);
      path.push(focusedText());
    }
    expect(path).to.deep.equal(['Edit', 'Cut', 'Zoom', 'New', 'Zoom', 'Cut', 'Share', 'Mail', 'Zoom']);
    await press('Escape', 'Home', 'ArrowDown', 'Tab');
    expect([focusedText(), document.querySelector('nav-menu[open]')]).to.deep.equal(['After', null]);
  });

  it('follows the pointer from menu to menu once one is open', async () => {
    const { file, edit, view } = await mountBar(500);
    await hover(buttonOf(edit));
    await click(buttonOf(file));
    await hover(buttonOf(view));
    await shown(view);
    expect([file.open, edit.open]).to.deep.equal([false, false]);
  });

  it('opens from the overflow from right to left too', async () => {
    const { box, bar } = await mountBar(170);
    box.dir = 'rtl';
    part(bar, 'more').focus();
    await press('Enter', 'ArrowLeft');
    expect(focusedText()).to.equal('Zoom');
  });

  it('opens to the side in the overflow, which a choice closes too', async () => {
    const { bar, view, zoom } = await mountBar(170);
    const chosen = record(view, 'menu-select');
    expect(bar.overflowItems).to.have.members([view]);
    part(bar, 'more').focus();
    await press('Enter', 'ArrowRight');
    expect([focusedText(), rect(surfaceOf(view)).left > rect(buttonOf(view)).right]).to.deep.equal(['Zoom', true]);
    await press('ArrowLeft', 'Enter', 'Escape');
    expect([focusedText(), isShown(part(bar, 'menu'))]).to.deep.equal(['View of all', true]);
    await click(buttonOf(view));
    await click(zoom);
    expect([chosen.length, isShown(part(bar, 'menu')), part(bar, 'more').matches(':focus')]).to.deep.equal([
      1,
      false,
      true,
    ]);
  });
});

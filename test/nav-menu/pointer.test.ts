import {
  click,
  expect,
  hover,
  mount,
  press,
  range,
  record,
  rect,
  rightClick,
  settle,
  tap,
  touch,
  until,
} from '../support/index.js';
import { ITEMS, buttonOf, focusedText, mountMenu, shown, surfaceOf } from './menu.js';

const mountArea = () =>
  mount(`<div id="area" style="height: 400px"><button id="inside" style="margin: 60px">Inside</button></div>
    <nav-menu id="menu" for="area" context label="Edit">${ITEMS}</nav-menu>`);

describe('<nav-menu> by pointer', () => {
  it('toggles by its button, and closes on a press outside or a choice', async () => {
    const { edit, menu, share, mail } = await mountMenu();
    const chosen = record(menu, 'menu-select');
    await click(edit);
    expect([menu.open, focusedText(), rect(surfaceOf(menu)).top]).to.deep.equal([
      true,
      'the menu',
      rect(edit).bottom + 4,
    ]);
    await click(edit);
    expect(menu.open).to.be.false;
    for (const end of [[700, 500], mail]) {
      await click(edit);
      await click(buttonOf(share));
      await click(end);
      expect([menu.open, share.open]).to.deep.equal([false, false]);
    }
    expect([chosen.length, focusedText()]).to.deep.equal([1, 'Edit']);
  });

  it('keeps a submenu while the pointer crosses a sibling on its way there, but not when it stops or turns away', async () => {
    const { edit, share, print, cut } = await mountMenu();
    await click(edit);
    const unfold = async () => {
      const { left, top } = rect(buttonOf(share));
      for (const step of range(5)) await hover([Math.round(left) + 20 + step, Math.round(top) + 15]);
      await shown(share);
      return [Math.round(left) + 24, Math.round(top) + 15];
    };
    const [x, y] = await unfold();
    const changes = record(share, 'open-change');
    for (const step of [1, 2, 3]) await hover([x + 35 * step, y + 22 * step]);
    await hover(print);
    await until(() => focusedText() === 'Print');
    expect(changes).to.be.empty;

    await unfold();
    await hover([x + 50, y + 30]);
    await until(() => !share.open && focusedText() === 'Paste');
    await unfold();
    await hover([x - 10, Math.round(rect(cut).top) + 10]);
    await settle();
    expect([share.open, focusedText()]).to.deep.equal([false, 'Cut']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`chooses nothing on a click on the item of a submenu that has no room beside it, in ${dir}`, async () => {
      const { menu, share, mail } = await mount(`<div id="limit" dir="${dir}" style="width: 200px; height: 500px">
        <nav-menu id="menu" label="Edit" boundary="limit">${ITEMS}</nav-menu></div>`);
      const chosen = record(menu, 'menu-select');
      await click(buttonOf(menu));
      await hover(buttonOf(share));
      await shown(share);
      await click(buttonOf(share));
      expect([chosen, share.open]).to.deep.equal([[], true]);
      await click(mail);
      expect(chosen.map(({ value }) => value)).to.deep.equal(['Mail']);
    });
  }

  it('works by taps', async () => {
    const { edit, menu, share, mail } = await mountMenu();
    const chosen = record(menu, 'menu-select');
    await tap(edit);
    await shown(menu);
    await tap(buttonOf(share));
    await shown(share);
    await tap(mail);
    await until(() => chosen.length === 1 && !menu.open);
  });
});

describe('<nav-menu> context', () => {
  it('opens at a right click, moves to the next, and knows what was clicked', async () => {
    const { area, inside, menu } = await mountArea();
    for (const [x, y, invoker] of [
      [400, 200, area],
      [80, 70, inside],
    ]) {
      await rightClick([x, y]);
      const { left, top } = rect(surfaceOf(menu));
      expect([left, top, menu.invoker === invoker, focusedText()]).to.deep.equal([x + 2, y, true, 'the menu']);
    }
    await click([600, 20]);
    expect([menu.open, area.ariaHasPopup]).to.deep.equal([false, null]);
  });

  // WebDriver has no Menu key, and only Chromium's driver adds one.
  for (const key of ['Shift+F10', ...(navigator.userAgent.includes('Chrome') ? ['ContextMenu'] : [])]) {
    it(`opens at the focus on ${key}, and gives it back`, async () => {
      const { inside, menu } = await mountArea();
      inside.focus();
      await press(key);
      expect([focusedText(), rect(surfaceOf(menu)).top]).to.deep.equal(['Cut', Math.round(rect(inside).bottom + 4)]);
      await press('Escape');
      expect(focusedText()).to.equal('Inside');
    });
  }

  it('opens on a long press and stays when the finger lifts, but not on a swipe', async () => {
    const { inside, menu } = await mountArea();
    const [changes, clicks] = [record(menu, 'open-change'), record(inside, 'click')];
    const swipe = await touch([500, 100]);
    await swipe.move(60, 0);
    await swipe.lift();
    const finger = await touch(inside);
    await shown(menu);
    await finger.lift();
    await press('ArrowDown');
    expect([changes, clicks, focusedText(), menu.invoker === inside]).to.deep.equal([
      [{ open: true }],
      [],
      'Cut',
      true,
    ]);
  });

  it('gives the focus to a list whose row has scrolled away under it', async () => {
    const { list, menu } = await mount(
      `<rich-items id="list" style="height: 200px"></rich-items><nav-menu id="menu" for="list" context>${ITEMS}</nav-menu>`,
    );
    list.items = range(1000);
    list.focus();
    await press('Shift+F10');
    list.scrollTop = 9000;
    await until(() => !menu.open);
    expect(list.matches(':focus-within')).to.be.true;
  });

  it('closes when the page or a scroller moves under it, but not for its own scrolling or an earlier one', async () => {
    const { area, menu } =
      await mount(`<div id="area" style="height: 300px; overflow: auto"><p style="height: 2000px"></p></div>
      <div style="height: 2000px"></div><nav-menu id="menu" for="area" context>${'<button>Item</button>'.repeat(40)}</nav-menu>`);
    for (const scroller of [window, area]) {
      scroller.scrollBy(0, 10);
      menu.showAt(100, 100);
      await shown(menu);
      surfaceOf(menu).firstElementChild.scrollTop = 50;
      await settle();
      expect(menu.open).to.be.true;
      scroller.scrollBy(0, 10);
      await until(() => !menu.open);
    }
  });

  it('shows at any point, inside the viewport', async () => {
    const { menu } = await mount(`<nav-menu id="menu">${ITEMS}</nav-menu>`);
    menu.showAt(5000, 5000);
    await shown(menu);
    expect([innerWidth - rect(surfaceOf(menu)).right, innerHeight - rect(surfaceOf(menu)).bottom]).to.deep.equal([
      3, 1,
    ]);
    expect(() => menu.showAt(1)).to.throw(TypeError, 'y must be a number');
  });
});

it('a context menu under a CSS zoom opens at the pointer', async () => {
  const { box, menu } = await mountArea();
  box.style.zoom = 1.5;
  await settle();
  await rightClick([300, 150]);
  expect(
    [document.elementFromPoint(310, 170), document.elementFromPoint(290, 140)].map((each) => menu.contains(each)),
  ).to.deep.equal([true, false]);
});

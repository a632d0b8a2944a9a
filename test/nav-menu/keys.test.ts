import { click, expect, focused, mount, press, range, record, rect, settle, type, until } from '../support/index.js';
import { ITEMS, buttonOf, focusedText, mountMenu, surfaceOf } from './menu.js';

async function expectPath(...steps) {
  for (const [key, text] of steps) {
    await press(key);
    expect(focusedText(), `after ${key}`).to.equal(text);
  }
}

describe('<nav-menu> by keyboard', () => {
  it('opens from its button, which says so, and gives the focus back', async () => {
    const { box, edit, menu } = await mountMenu();
    const changes = record(menu, 'open-change');
    expect([edit.ariaHasPopup, edit.ariaExpanded]).to.deep.equal(['menu', 'false']);
    edit.focus();
    for (const [key, text] of [
      ['Enter', 'Cut'],
      [' ', 'Cut'],
      ['ArrowDown', 'Cut'],
      ['ArrowUp', 'Large'],
    ])
      await expectPath([key, text], ['Escape', 'Edit']);
    expect(changes.map(({ open }) => open)).to.deep.equal(range(8, (at) => at % 2 === 0));
    await press('Enter', 'ArrowDown', 'ArrowRight');
    expect([edit.ariaExpanded, surfaceOf(menu).ariaLabel]).to.deep.equal(['true', 'Edit']);
    await expect(box).to.be.accessible();
  });

  it('moves, wraps, goes into submenus and out again, one at a time', async () => {
    const { edit, menu, share, more } = await mountMenu();
    edit.focus();
    await expectPath(['Enter', 'Cut'], ['ArrowUp', 'Large'], ['ArrowDown', 'Cut'], ['End', 'Large'], ['Home', 'Cut']);
    await expectPath(['ArrowLeft', 'Cut'], ['ArrowDown', 'Share'], ['ArrowRight', 'Mail'], ['ArrowLeft', 'Share']);
    await expectPath(
      ['Enter', 'Mail'],
      ['m', 'More'],
      ['ArrowDown', 'Post'],
      ['ArrowUp', 'More'],
      [' ', 'Fax'],
      ['Escape', 'More'],
    );
    expect([menu.open, share.open, more.open]).to.deep.equal([true, true, false]);
    await expectPath(['Tab', 'After']);
    expect([menu.open, share.open]).to.deep.equal([false, false]);
  });

  it('changes the sideways arrows from right to left', async () => {
    const { box, edit, menu, share } = await mountMenu();
    box.dir = 'rtl';
    edit.focus();
    await expectPath(['Enter', 'Cut'], ['ArrowDown', 'Share'], ['ArrowRight', 'Share'], ['ArrowLeft', 'Mail']);
    expect(rect(surfaceOf(share)).right).to.be.closeTo(rect(surfaceOf(menu)).left, 3);
    await expectPath(['ArrowRight', 'Share']);
  });

  it('finds items by their first letters, whatever their accents, and scrolls to them', async () => {
    const names = [...range(80, (at) => `Item ${at}`), 'Zone one', 'Zoné two'];
    const { edit, menu } = await mountMenu('', names.map((name) => `<button>${name}</button>`).join(''));
    edit.focus();
    await press('Enter');
    await type('zone t');
    expect([focusedText(), menu.open]).to.deep.equal(['Zoné two', true]);
    expect(rect(focused()).bottom)
      .to.be.below(rect(surfaceOf(menu)).bottom)
      .and.below(innerHeight);
  });

  it('tells the root of a choice, and lets the item do its own job', async () => {
    const { edit, menu, share, mail, link } = await mountMenu();
    const [chosen, inner, clicks] = [record(menu, 'menu-select'), record(share, 'menu-select'), record(mail, 'click')];
    edit.focus();
    await press('Enter', 'Enter', 'Enter', 'ArrowDown', 'ArrowRight', ' ');
    expect([menu.open, focusedText(), clicks.length]).to.deep.equal([false, 'Edit', 1]);
    await press('Enter', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter');
    expect(chosen.map(({ value }) => value)).to.deep.equal(['cut', 'Mail', 'Chat']);
    expect([chosen[2].item === link, inner, location.hash, menu.open]).to.deep.equal([true, [], '#chat', false]);
    history.replaceState(null, '', location.href.split('#')[0]);
  });

  it('toggles by Space and stays, toggles by Enter and closes, and does neither for a disabled item', async () => {
    const { edit, menu, wrap, small, large, paste } = await mountMenu();
    const [chosen, clicks] = [record(menu, 'menu-select'), record(paste, 'click')];
    const toggles = record(wrap, 'click');
    const checks = () => [wrap, small, large].map(({ ariaChecked }) => ariaChecked).join();
    edit.focus();
    await press('Enter', 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', ' ', 'End', ' ');
    expect([checks(), menu.open, clicks, toggles.length]).to.deep.equal(['true,false,true', true, [], 1]);
    await press('ArrowUp', 'Enter');
    expect([checks(), menu.open]).to.deep.equal(['true,true,false', false]);
    expect(chosen.map(({ value }) => value)).to.deep.equal(['Wrap', 'L', 'Small']);
  });

  it('gives the focus to items that come only once it is open', async () => {
    const { lazy } = await mount('<nav-menu id="lazy" label="Recent"></nav-menu>');
    lazy.addEventListener('open-change', () =>
      setTimeout(() => (lazy.innerHTML = '<button>One</button><button>Two</button>')),
    );
    buttonOf(lazy).focus();
    await press('ArrowUp');
    await until(() => focusedText() === 'Two');
  });

  it("gives every item one look, in a group or not, whatever the page's buttons have", async () => {
    const { box, edit, cut, share, small, large } = await mountMenu();
    box.insertAdjacentHTML('beforeend', '<style>button { padding: 20px; background: red }</style>');
    edit.focus();
    await press('ArrowUp');
    const lookOf = (item) => [rect(item).width, rect(item).height, getComputedStyle(item).backgroundColor];
    expect([lookOf(small), lookOf(buttonOf(share))]).to.deep.equal([lookOf(cut), lookOf(cut)]);
    expect(lookOf(large)).not.to.deep.equal(lookOf(cut));
    expect([small, large].map((item) => getComputedStyle(item, '::before').content)).to.deep.equal(['""', 'none']);
  });

  it('takes items that come later, and gives its attributes back', async () => {
    const { edit, menu, cut } = await mountMenu();
    menu.insertAdjacentHTML('afterbegin', '<button>New</button>');
    edit.focus();
    await expectPath(['Enter', 'New']);
    edit.after(cut);
    await settle();
    expect(cut.getAttributeNames()).to.deep.equal(['id', 'value']);
  });

  it('moves the focus to a neighbour when the focused item is removed, disabled or hidden', async () => {
    const { edit, menu } = await mountMenu('', [...'ABCD'].map((name) => `<button>${name}</button>`).join(''));
    edit.focus();
    await press('Enter', 'ArrowDown');
    for (const [change, text] of [
      [(item) => item.remove(), 'C'],
      [(item) => (item.disabled = true), 'D'],
      [(item) => (item.hidden = true), 'A'],
      [(item) => item.remove(), 'the menu'],
      [() => menu.remove(), 'Edit'],
    ]) {
      change(focused());
      await until(() => focusedText() === text, text);
    }
  });

  it('keeps the focus in the menu when a submenu is removed, and near its button when that is', async () => {
    const { edit, menu, share } = await mountMenu();
    edit.focus();
    await press('Enter', 'ArrowDown', 'ArrowRight');
    share.remove();
    await settle();
    await expectPath(['Home', 'Cut']);
    edit.remove();
    await until(() => !menu.open && focusedText() === 'After');
  });

  for (const [name, dialog, open] of [
    ['dialog', '<dialog id="dialog"><button>OK</button></dialog>', (made) => made.showModal()],
    [
      'modal adorner',
      '<adorner-layer id="dialog" modal dismissible label="Ask"><button>OK</button></adorner-layer>',
      (made) => made.show(),
    ],
  ]) {
    it(`leaves the page usable, and the focus on its button, after an item's ${name} has closed`, async () => {
      const made = await mount(
        `<nav-menu id="menu" label="Edit">${ITEMS}</nav-menu><button id="after">After</button>${dialog}`,
      );
      const clicks = record(made.after, 'click');
      made.mail.addEventListener('click', () => open(made.dialog));
      buttonOf(made.menu).focus();
      await expectPath(['Enter', 'Cut'], ['s', 'Share'], ['Enter', 'Mail'], ['Enter', 'OK'], ['Escape', 'Edit']);
      await made.dialog.hide?.();
      await click(made.after);
      expect(clicks).to.have.length(1);
    });
  }

  it('works in a modal dialog, and closes before that and before a popover around it', async () => {
    const { dialog, layer, menu } = await mount(`<dialog id="dialog"><button id="open">Open</button>
      <adorner-layer id="layer" for="open" trigger="click"><nav-menu id="menu" label="Edit">${ITEMS}</nav-menu></adorner-layer></dialog>`);
    dialog.showModal();
    await press('Enter');
    await click(buttonOf(menu));
    await click(menu.firstElementChild);
    await expectPath(['Enter', 'Cut'], ['Escape', 'Edit']);
    expect([layer.open, dialog.open]).to.deep.equal([true, true]);
    await expectPath(['Escape', 'Open']);
    expect(dialog.open).to.be.true;
  });
});

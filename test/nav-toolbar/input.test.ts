import { sendKeys } from '@web/test-runner-commands';
import { click, drag, expect, focused, isShown, press, record, rect, settle, type, until } from '../support/index.js';
import { button, buttons, ids, mountToolbar, showing } from './toolbar.js';

/** Presses each key, and names what has the focus after it. */
async function trail(...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(focused().id || focused().getAttribute('part'));
  }
  return names.join(' ');
}

describe('<nav-toolbar> keys', () => {
  it('is one tab stop, in which arrows, Home and End move past disabled items', async () => {
    const children = `${button('a')}${button('x', 'disabled')}<div role="group">${buttons('bc')}</div>${buttons('de')}`;
    const { before } = await mountToolbar('width: 300px', children);
    before.focus();
    expect(
      await trail(
        'Tab',
        'ArrowRight',
        'ArrowRight',
        'ArrowRight',
        'ArrowRight',
        'End',
        'Home',
        'ArrowLeft',
        'ArrowLeft',
      ),
    ).to.equal('a b c more a more a more c');
    expect(await trail('Tab', 'Shift+Tab', 'Shift+Tab')).to.equal('after c before');
  });

  it('is one tab stop after it was laid out while invisible', async () => {
    const { box, toolbar, before } = await mountToolbar('', buttons('abc'));
    box.style.visibility = 'hidden';
    toolbar.label = 'Again';
    await settle();
    box.style.visibility = '';
    before.focus();
    expect(await trail('Tab', 'Tab')).to.equal('a after');
  });

  it('is one tab stop while it scrolls', async () => {
    const { before } = await mountToolbar('width: 100px', buttons('abc'), 'overflow="scroll"');
    before.focus();
    expect(await trail('Tab', 'End', 'Tab')).to.equal('a c after');
  });

  it('follows the reading direction and the orientation', async () => {
    const { toolbar, a } = await mountToolbar('', buttons('abc'), 'dir="rtl"');
    a.focus();
    expect(await trail('ArrowLeft', 'ArrowDown')).to.equal('b b');
    toolbar.orientation = 'vertical';
    expect(await trail('ArrowDown', 'ArrowLeft', 'ArrowUp')).to.equal('c c b');
  });

  it('leaves fields and sliders their keys, and lets Tab past them', async () => {
    const { a, field, slider } = await mountToolbar(
      '',
      `${button('a')}<input id="field"><input id="slider" type="range" value="50">${buttons('bc')}`,
    );
    a.focus();
    await press('ArrowRight');
    await type('ac');
    await press('ArrowLeft');
    await type('b');
    expect(await trail('Home', 'End', 'Tab', 'ArrowRight', 'Tab', 'Tab')).to.equal('field field slider slider b after');
    expect([field.value, slider.value]).to.deep.equal(['abc', '51']);
  });

  it('moves over radio buttons without checking them, and can be entered again', async () => {
    const { before, r2 } = await mountToolbar(
      '',
      `<input id="r1" type="radio" name="r"><input id="r2" type="radio" name="r" checked>`,
    );
    before.focus();
    expect(await trail('Tab', 'ArrowLeft', 'Tab', 'Shift+Tab')).to.equal('r2 r1 after r2');
    expect(r2.checked).to.be.true;
  });

  it("reaches a control in an item's shadow root", async () => {
    const { a, custom } = await mountToolbar('', `${button('a')}<span id="custom"></span>${button('b')}`);
    custom.attachShadow({ mode: 'open' }).innerHTML = button('inner');
    await settle();
    a.focus();
    expect(await trail('ArrowRight', 'ArrowRight', 'ArrowLeft', 'Tab')).to.equal('inner b inner after');
  });

  it('leaves a toolbar and a popover inside it to themselves', async () => {
    const popover = `<adorner-layer for="a" open>${button('p')}</adorner-layer>`;
    const { a, p, x } = await mountToolbar(
      '',
      `${button('a')}${popover}<nav-toolbar>${buttons('xy')}</nav-toolbar>${button('b')}`,
    );
    x.focus();
    expect(await trail('ArrowRight', 'ArrowRight')).to.equal('y x');
    a.focus();
    expect(await trail('ArrowRight')).to.equal('b');
    expect(p.hasAttribute('tabindex')).to.be.false;
  });

  it('takes its tabindex back, and keeps a tab stop when that item is disabled', async () => {
    const { a, b, c, before } = await mountToolbar('', button('a') + button('b', 'tabindex="0"') + button('c'));
    b.remove();
    a.disabled = true;
    await settle();
    expect([a, b, c].map((each) => each.getAttribute('tabindex'))).to.deep.equal([null, '0', '0']);
    before.focus();
    expect(await trail('Tab')).to.equal('c');
  });

  const radios = {
    ARIA: (id, isChecked) =>
      `<span id="${id}" role="radio" aria-checked="${isChecked}" tabindex="${isChecked ? 0 : -1}">${id}</span>`,
    native: (id, isChecked) => `<input id="${id}" type="radio" name="r" ${isChecked ? 'checked' : ''}>`,
  };
  for (const [kind, attributes, next, previous, along] of [
    ['ARIA', '', 'Down', 'Up', 'Right'],
    ['native', 'dir="rtl"', 'Down', 'Up', 'Left'],
    ['ARIA', 'orientation="vertical" dir="rtl"', 'Left', 'Right', 'Down'],
  ]) {
    it(`goes round a group of ${kind} radio buttons with ${next} and ${previous}, and checks none`, async () => {
      const group = [...'xyz'].map((id) => radios[kind](id, id === 'x')).join('');
      const { toolbar, x } = await mountToolbar(
        '',
        `${button('a')}<div role="radiogroup">${group}</div>${button('b')}`,
        attributes,
      );
      x.focus();
      const keys = [next, previous, previous, next, along, along, along].map((name) => `Arrow${name}`);
      expect(await trail(...keys)).to.equal('y x z x y z b');
      expect(ids(toolbar.querySelectorAll(':checked, [aria-checked=true]'))).to.equal('x');
    });
  }

  it('passes a spin button, combo box or list box along the bar, and leaves it its other keys', async () => {
    const widgets = ['spinbutton', 'combobox', 'listbox'].map(
      (role) => `<div id="${role}" role="${role}" tabindex="0">1</div>`,
    );
    const { toolbar, a, spinbutton } = await mountToolbar(
      '',
      `${button('a')}${widgets.join('')}<input id="typed" role="spinbutton">`,
    );
    a.focus();
    expect(await trail('ArrowRight', 'ArrowUp', 'Home', 'Tab', 'Shift+Tab')).to.equal(
      'spinbutton spinbutton spinbutton after spinbutton',
    );
    expect(await trail('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft')).to.equal('combobox listbox typed typed');
    toolbar.orientation = 'vertical';
    await toolbar.updateComplete;
    spinbutton.focus();
    expect(await trail('ArrowDown', 'Tab')).to.equal('spinbutton combobox');
  });
});

describe('<nav-toolbar> focus', () => {
  const FIELD = '<input id="f" style="box-sizing: border-box; width: 60px; margin: 0">';

  it('keeps the item with the focus in the bar, until the focus leaves the toolbar', async () => {
    const { toolbar, a, f } = await mountToolbar('width: 200px', buttons('ab') + FIELD);
    f.focus();
    await type('on');
    toolbar.style.width = '160px';
    await settle();
    await type('e');
    expect([showing(toolbar), f.value]).to.deep.equal(['af', 'one']);
    await click(a);
    await settle();
    expect(showing(toolbar)).to.equal('af');
    await click([600, 400]);
    await until(() => showing(toolbar) === 'ab');
  });

  it('keeps an item in the bar while the user types in its popover', async () => {
    const { box, toolbar, c } = await mountToolbar('width: 200px', buttons('abc'));
    box.insertAdjacentHTML(
      'beforeend',
      '<adorner-layer for="c" trigger="click"><input id="note" autofocus></adorner-layer>',
    );
    await click(c);
    await until(() => focused().id === 'note');
    toolbar.style.width = '160px';
    await settle();
    expect([showing(toolbar), focused().id]).to.deep.equal(['ac', 'note']);
    await click([600, 400]);
    await until(() => showing(toolbar) === 'ab');
  });

  it('passes the focus from the more button to the last item when all fit', async () => {
    const { toolbar, more } = await mountToolbar('width: 160px', buttons('abcd'));
    more.focus();
    toolbar.style.width = '300px';
    await settle();
    expect(focused().id).to.equal('d');
  });

  for (const [name, change, expected] of [
    ['disables itself', ({ b }) => (b.disabled = true), 'c d'],
    ['hides itself', ({ b }) => (b.hidden = true), 'c d'],
    ['removes itself', ({ b }) => b.remove(), 'c d'],
    ['is replaced', ({ b }) => (b.outerHTML = button('x')), 'x c'],
    ['is moved', ({ b, c }) => c.after(b), 'b d'],
    ['disables all from itself on', ({ b, c, d }) => (b.disabled = c.disabled = d.disabled = true), 'a a'],
    ['disables itself and focuses a field', ({ b, after }) => ((b.disabled = true), after.focus()), 'after after'],
  ]) {
    it(`keeps the focus on a control when a button ${name}`, async () => {
      const made = await mountToolbar('', buttons('abcd'));
      const clicks = record(made.toolbar, 'click');
      made.b.addEventListener('click', () => change(made));
      made.b.focus();
      expect([await trail('Enter', 'ArrowRight'), clicks.length]).to.deep.equal([expected, 1]);
    });
  }

  it('does not run the neighbour while Enter is still held', async () => {
    const { a, b } = await mountToolbar('', buttons('ab'));
    const [keys, clicks] = [record(b, 'keyup'), record(b, 'click')];
    a.addEventListener('click', () => (a.disabled = true));
    a.focus();
    await sendKeys({ down: 'Enter' });
    await until(() => focused() === b);
    // WebKitGTK's driver does not mark a key as repeated.
    if (/Chrome|Firefox/.test(navigator.userAgent)) await sendKeys({ down: 'Enter' });
    await sendKeys({ up: 'Enter' });
    await until(() => keys.length > 0);
    expect(clicks).to.have.length(0);
    await press('Enter');
    expect(clicks).to.have.length(1);
  });

  it('holds the focus itself while every control is disabled', async () => {
    const { a } = await mountToolbar('', button('a'));
    a.focus();
    a.disabled = true;
    await settle();
    expect(focused().role).to.equal('toolbar');
    a.disabled = false;
    await settle();
    expect(focused().id).to.equal('a');
  });

  it('does not take back a focus that the user has moved away', async () => {
    const { f } = await mountToolbar('', FIELD + button('a'));
    f.addEventListener('blur', () => (f.hidden = true));
    f.focus();
    await click([600, 400]);
    await settle();
    expect([f.hidden, focused().localName]).to.deep.equal([true, 'body']);
  });

  it('passes the focus on inside the menu, and to the more button after a command that disables itself', async () => {
    const check = '<input id="check" type="checkbox" data-overflow="always" onchange="this.disabled = true">';
    const { more, menu } = await mountToolbar(
      '',
      button('a') + check + button('b', 'data-overflow="always" onclick="this.disabled = true"'),
    );
    more.focus();
    expect([await trail('Enter', ' ', 'Enter'), isShown(menu)]).to.deep.equal(['check b more', false]);
  });

  for (const where of ['toolbar', 'd']) {
    it(`leaves the focus in an editor if the ${where === 'd' ? 'command' : where} prevents mousedown`, async () => {
      const made = await mountToolbar('width: 160px', buttons('abcd'));
      const { before, d, more, menu } = made;
      const seen = [];
      made[where].addEventListener('mousedown', (event) => event.preventDefault());
      d.addEventListener('click', () => seen.push(focused().id));
      before.focus();
      await click(more);
      expect(focused().id).to.equal(where === 'd' ? 'c' : 'before');
      await click(d);
      await type('x');
      expect([seen, before.value, isShown(menu)]).to.deep.equal([['before'], 'x', false]);
    });
  }
});

describe('<nav-toolbar> menu', () => {
  for (const [place, overflow] of [
    ['bar', 'never'],
    ['menu', 'always'],
  ]) {
    it(`lets a slider in the ${place} be dragged while its read-out changes`, async () => {
      const control = `<label data-overflow="${overflow}"><input id="slider" type="range" value="0"><output id="value"></output></label>`;
      const { slider, value, more } = await mountToolbar('width: 300px', buttons('abcd') + control);
      slider.addEventListener('input', () => (value.textContent = slider.value));
      if (place === 'menu') await click(more);
      const { left, top, width, height } = rect(slider);
      await drag(
        [5, 40, 80, width + 40].map((x) => [Math.round(left + x), Math.round(top + height / 2)]),
        () => settle(),
      );
      await until(() => slider.value === '100');
    });
  }

  it('holds the very same elements, and closes after a command', async () => {
    const { toolbar, d, more, menu } = await mountToolbar('width: 160px', buttons('abcd'));
    const clicks = record(d, 'click');
    await click(more);
    expect([more.ariaExpanded, d.parentNode === toolbar]).to.deep.equal(['true', true]);
    expect(rect(menu).top).to.be.above(rect(more).bottom);
    await expect(toolbar).to.be.accessible();
    await click(d);
    expect([clicks.length, isShown(menu), focused() === more]).to.deep.equal([1, false, true]);
  });

  it('works by keyboard', async () => {
    const { more, menu } = await mountToolbar('width: 160px', buttons('abcde'));
    more.focus();
    expect(await trail('Enter', 'ArrowDown', 'End', 'ArrowDown', 'Escape', 'ArrowUp', 'Home', 'Tab')).to.equal(
      'c d e c more e c after',
    );
    expect(isShown(menu)).to.be.false;
    more.focus();
    expect(await trail(' ', 'Enter')).to.equal('c more');
    expect(isShown(menu)).to.be.false;
  });

  it('stays open for a checkbox or a field, and closes on a press outside', async () => {
    const children = `${buttons('ab')}<input id="check" type="checkbox" style="width: 60px"><input id="field">`;
    const { toolbar, check, field, more, menu } = await mountToolbar('width: 160px', children);
    await click(more);
    await click(check);
    await click(field);
    await type('kept');
    toolbar.style.width = '100px';
    await settle();
    expect([isShown(menu), focused().id, ids(toolbar.overflowItems)]).to.deep.equal([true, 'field', 'bcheckfield']);
    await click([600, 400]);
    expect([isShown(menu), check.checked, field.value]).to.deep.equal([false, true, 'kept']);
  });

  it('closes when everything fits again', async () => {
    const { toolbar, more, menu } = await mountToolbar('width: 160px', buttons('abc'));
    await click(more);
    toolbar.style.width = '400px';
    await settle();
    expect([isShown(menu), isShown(more), focused().id]).to.deep.equal([false, false, 'c']);
  });

  it('stays inside the viewport, and scrolls when it is long', async () => {
    const { more, menu, z } = await mountToolbar('width: 30px', buttons('abcdefghijklmnopqrstuvwxyz'));
    await click(more);
    await press('End');
    expect(rect(menu).left).to.be.at.least(0);
    expect(rect(menu).bottom).to.be.at.most(innerHeight);
    expect(rect(z).bottom).to.be.at.most(rect(menu).bottom);
  });

  it('gets the focus back from a dialog that an item opened', async () => {
    const { box, a, c, more } = await mountToolbar('width: 160px', buttons('abc'));
    box.insertAdjacentHTML('beforeend', '<dialog><button>Close</button></dialog>');
    c.addEventListener('click', () => box.lastChild.showModal());
    await click(more);
    await click(c);
    await press('Escape');
    await until(() => focused() === more);
    const clicks = record(a, 'click');
    await click(a);
    expect(clicks).to.have.length(1);
  });

  it('stays open under a popover of one of its items, and Escape closes one at a time', async () => {
    const { box, c, more, menu } = await mountToolbar('width: 160px', buttons('abc'));
    box.insertAdjacentHTML('beforeend', '<adorner-layer for="c" trigger="click"><input></adorner-layer>');
    const popover = box.lastChild;
    await click(more);
    await click(c);
    await click(popover.firstChild);
    expect([isShown(menu), popover.open]).to.deep.equal([true, true]);
    expect(await trail('Escape')).to.equal('c');
    expect([isShown(menu), popover.open]).to.deep.equal([true, false]);
    expect(await trail('Escape')).to.equal('more');
  });
});

import { sendKeys } from '@web/test-runner-commands';
import { click, expect, focused, isShown, part, press, record, rect, settle, tap, until } from '../support/index.js';
import { adorner, mountAdorner, target } from './adorner.js';

const FORM = '<h2>Rename</h2><input id="name" aria-label="Name"><button id="ok">OK</button>';
const PAGE = `<button id="other">Other</button>${target()}`;

describe('<adorner-layer> modal', () => {
  it('takes the focus, keeps it, and gives it back', async () => {
    const {
      box,
      layer,
      name,
      ok,
      other,
      target: button,
    } = await mountAdorner(PAGE + adorner('for="target" trigger="click" modal', FORM));
    await click(button);
    await layer.show();
    expect([focused() === name, layer.shadowRoot.querySelector(':modal').ariaLabel]).to.deep.equal([true, 'Rename']);
    await expect(box).to.be.accessible();
    for (const [key, expected] of [
      ['Tab', ok],
      ['Tab', name],
      ['Shift+Tab', ok],
    ]) {
      await press(key);
      expect(focused().id).to.equal(expected.id);
    }
    other.focus();
    expect(focused().id).to.equal('ok');
    await press('Escape');
    expect([layer.open, focused().id]).to.deep.equal([false, 'target']);
  });

  // With no animation, the backdrop is gone before the press has ended.
  for (const [duration, action] of [
    ['140ms', click],
    ['0s', click],
    ['0s', tap],
  ])
    it(`closes in ${duration} on ${action === tap ? 'a tap' : 'a click'} outside, which reaches nothing`, async () => {
      const settings = `for="target" trigger="click" modal style="--mullion-motion-duration: ${duration}"`;
      const { layer, other, target: button } = await mountAdorner(PAGE + adorner(settings, FORM));
      const clicks = record(other, 'click');
      await click(button);
      await action(other);
      await settle();
      expect([layer.open, clicks.length, focused().id]).to.deep.equal([false, 0, 'target']);
      await layer.hide();
      await click(other);
      expect(clicks).to.have.length(1);
    });

  it('stays through Escape and presses when it is manual, and closes a popover inside it first', async () => {
    const inner = '<adorner-layer id="inner" for="ok" trigger="click">More</adorner-layer>';
    const {
      layer,
      ok,
      inner: popover,
      other,
    } = await mountAdorner(PAGE + adorner('modal open placement="center"', FORM + inner));
    await click(ok);
    expect(popover.open).to.be.true;
    await press('Escape', 'Escape', 'Escape', 'Escape');
    await click(other);
    other.focus();
    expect([popover.open, layer.open, focused().id]).to.deep.equal([false, true, 'ok']);
  });

  for (const [name, markup] of [
    ['a frame', '<iframe id="stop" title="Terms" srcdoc="<button>Agree</button>"></iframe>'],
    ['a scroller', '<div id="stop" style="height: 50px; overflow: auto"><p style="height: 500px">Terms</p></div>'],
  ]) {
    it(`lets Tab reach ${name} at either end, as a native dialog does`, async () => {
      const { layer, ok, stop } = await mountAdorner(adorner('modal', `${markup}<button id="ok">OK</button>`));
      await layer.show();
      stop.focus();
      // WebKit never focuses a scroller.
      if (focused() !== stop) return;
      for (const modifiers of [[], ['Shift']]) {
        ok.focus();
        for (const down of modifiers) await sendKeys({ down });
        await sendKeys({ press: 'Tab' });
        for (const up of modifiers) await sendKeys({ up });
        await until(() => focused() === stop);
        layer.prepend(ok);
      }
    });
  }

  it('stays through the press that closes a menu in it', async () => {
    const { layer, menu } = await mountAdorner(
      adorner('modal open dismissible', '<nav-menu id="menu" label="Edit"><button>Cut</button></nav-menu>'),
    );
    await press('Enter');
    await click([5, 5]);
    expect([menu.open, layer.open]).to.deep.equal([false, true]);
  });

  it('goes to the middle when its target is lost, and frees the page when it is removed', async () => {
    const {
      layer,
      surface,
      target: button,
      other,
    } = await mountAdorner(PAGE + adorner('for="target" modal open', FORM));
    button.hidden = true;
    await until(() => layer.currentPlacement === 'center');
    button.hidden = false;
    await until(() => layer.currentPlacement === 'bottom');
    expect(rect(surface).top).to.equal(298);
    layer.remove();
    await click(other);
    other.focus();
    expect(focused().id).to.equal('other');
  });

  it('ends in the last state asked for, and can stop being modal while open', async () => {
    const { layer, name, other } = await mountAdorner(PAGE + adorner('modal', FORM));
    other.focus();
    await layer.show();
    const promises = [layer.hide()];
    await layer.updateComplete;
    await Promise.all([...promises, layer.show()]);
    await click(name);
    expect(focused().id).to.equal('name');
    layer.modal = false;
    await settle();
    other.focus();
    expect([focused().id, isShown(name), isShown(part(layer, 'backdrop'))]).to.deep.equal(['other', true, false]);
  });
});

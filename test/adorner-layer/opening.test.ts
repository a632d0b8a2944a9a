import {
  click,
  expect,
  focused,
  frame,
  hover,
  mount,
  onCleanup,
  press,
  record,
  settle,
  until,
} from '../support/index.js';
import { adorner, mountAdorner, target } from './adorner.js';

const opacity = (element) => Number(getComputedStyle(element).opacity);

describe('<adorner-layer> opening', () => {
  it('resolves show() and hide() when their animations end', async () => {
    const { layer, surface, isUp } = await mountAdorner(
      target() + adorner('for="target" style="--mullion-motion-duration: 1000s"'),
    );
    const changes = record(layer, 'open-change');
    for (const [method, from, to] of [
      ['show', 0, 1],
      ['hide', 1, 0],
    ]) {
      let isDone = false;
      const done = layer[method]().then(() => (isDone = true));
      await settle();
      expect([isDone, isUp()]).to.deep.equal([false, true]);
      expect(opacity(surface)).to.be.closeTo(from, 0.1);
      surface.getAnimations()[0].finish();
      await done;
      expect([opacity(surface), isUp(), layer.hasAttribute('open')]).to.deep.equal([to, !!to, !!to]);
    }
    expect(changes).to.deep.equal([{ open: true }, { open: false }]);
  });

  it('ends in the last state asked for, and settles every promise', async () => {
    const { layer, isUp, surface } = await mountAdorner(target() + adorner('for="target"'));
    for (const last of [6, 7]) {
      for (const pause of [() => {}, () => Promise.resolve(), frame]) {
        const promises = [];
        for (let step = 0; step <= last; step++) {
          promises.push(step % 2 ? layer.hide() : layer.show());
          await pause();
        }
        await Promise.all(promises);
        expect([layer.open, isUp(), opacity(surface)]).to.deep.equal(last === 6 ? [true, true, 1] : [false, false, 0]);
      }
    }
    const pending = layer.show();
    await frame();
    layer.remove();
    await Promise.all([pending, layer.hide(), document.createElement('adorner-layer').show()]);
  });

  it('stays open when before-close is cancelled', async () => {
    const { layer } = await mountAdorner(target() + adorner('for="target" open dismissible'));
    layer.addEventListener('before-close', (event) => event.preventDefault());
    await layer.hide();
    await press('Escape');
    await click([20, 20]);
    expect(layer.open).to.be.true;
  });

  it('is dismissed when manual only if it is dismissible', async () => {
    const { layer } = await mountAdorner(target() + adorner('for="target" open'));
    await click([20, 20]);
    await press('Escape');
    expect(layer.open).to.be.true;
    layer.dismissible = true;
    await press('Escape');
    expect(layer.open).to.be.false;
  });

  it('toggles on click, says so on its target, and closes on a press outside', async () => {
    const { layer, target: button } = await mountAdorner(target() + adorner('for="target" trigger="click"'));
    const states = [];
    for (const place of [button, layer.firstChild, button, button, [20, 20]]) {
      await click(place);
      states.push(`${layer.open}/${button.ariaExpanded}`);
    }
    expect(states).to.deep.equal(['true/true', 'true/true', 'false/false', 'true/true', 'false/false']);
  });

  it('is reached by Tab from its target wherever it is, and gives focus back on Escape', async () => {
    const made = await mountAdorner(
      `${target()}<input id="next">${adorner('for="target" trigger="click"', '<input id="inner">')}`,
    );
    made.target.focus();
    await press('Enter', 'Tab');
    expect(focused().id).to.equal('inner');
    await press('Escape');
    expect([focused().id, made.layer.open]).to.deep.equal(['target', false]);
  });

  it('focuses content that has autofocus', async () => {
    const made = await mountAdorner(
      target() + adorner('for="target" trigger="click"', '<input><input id="inner" autofocus>'),
    );
    await click(made.target);
    expect(focused().id).to.equal('inner');
  });

  it('closes the inner of two first, and before a dialog around them', async () => {
    const inner =
      '<button id="second">More</button><adorner-layer id="nested" for="second" trigger="click">Nested</adorner-layer>';
    const made = await mountAdorner(
      `<dialog id="dialog"><button id="target">Open</button>${adorner('for="target" trigger="click"', inner)}</dialog>`,
    );
    const states = () => [made.dialog.open, made.layer.open, made.nested.open];
    made.dialog.showModal();
    await click(made.target);
    await click(made.second);
    await click(made.nested.shadowRoot.querySelector('[part=surface]'));
    for (const expected of [
      [true, true, true],
      [true, true, false],
      [true, false, false],
    ]) {
      expect(states()).to.deep.equal(expected);
      await press('Escape');
    }
    expect(made.dialog.open).to.be.false;
  });

  it('leaves Escape to a dialog that opened over it', async () => {
    const { dialog, layer } = await mountAdorner(
      `${target()}${adorner('for="target" open dismissible')}<dialog id="dialog"><button>OK</button></dialog>`,
    );
    dialog.showModal();
    await press('Escape');
    expect([dialog.open, layer.open]).to.deep.equal([false, true]);
  });
});

describe('<adorner-layer> as a tooltip', () => {
  const tooltip = (attributes = 'delay="0"') =>
    `<input id="before">${target()}<input id="after">${adorner(`for="target" trigger="hover" ${attributes}`)}`;

  it('opens after its delay, can be hovered, and closes when the pointer has left', async () => {
    const { layer, surface, target: button } = await mountAdorner(tooltip('delay="300"'));
    let enteredAt, openedAt;
    button.addEventListener('pointerenter', () => (enteredAt = performance.now()), true);
    layer.addEventListener('open-change', () => (openedAt ??= performance.now()));
    await hover(button);
    await until(() => layer.open);
    expect(openedAt - enteredAt).to.be.at.least(295);
    await hover(surface);
    // This is longer than the time that the adorner gives the pointer to cross the gap.
    await surface.animate([], 400).finished;
    expect(layer.open).to.be.true;
    await hover([20, 400]);
    await until(() => !layer.open);
  });

  it('closes when its target has been moved from under the pointer', async () => {
    const { layer, target: button } = await mountAdorner(tooltip('delay="0"'));
    await hover(button);
    await until(() => layer.open);
    button.style.top = '100px';
    button.parentElement.append(button);
    await hover([20, 400]);
    await until(() => !layer.open);
  });

  it('closes when its target has lost the focus by being moved', async () => {
    const { layer, before, target: button } = await mountAdorner(tooltip('delay="100000"'));
    before.focus();
    await press('Tab');
    expect(layer.open).to.be.true;
    button.parentElement.append(button);
    before.focus();
    await until(() => !layer.open);
  });

  it('opens on keyboard focus, describes its target, and closes on Escape and on blur', async () => {
    const { layer, before, target: button } = await mountAdorner(tooltip('delay="100000"'));
    button.setAttribute('aria-describedby', 'before');
    before.focus();
    await press('Tab');
    expect([layer.open, button.getAttribute('aria-describedby')]).to.deep.equal([true, 'before layer']);
    await press('Escape');
    expect([layer.open, button.getAttribute('aria-describedby'), focused().id]).to.deep.equal([
      false,
      'before',
      'target',
    ]);
    await press('Shift+Tab', 'Tab');
    expect(layer.open).to.be.true;
    await press('Tab');
    expect([layer.open, focused().id]).to.deep.equal([false, 'after']);
  });

  it('stays closed when a dialog that a mouse closes gives the focus back, but not when a key does', async () => {
    const made = await mountAdorner(
      `${tooltip('delay="100000"')}<dialog id="dialog"><input><button id="ok">OK</button></dialog>`,
    );
    made.ok.addEventListener('click', () => made.dialog.close());
    for (const [close, isOpen] of [
      [() => click(made.ok), false],
      [() => press('Tab', 'Enter'), true],
    ]) {
      made.target.focus();
      made.dialog.showModal();
      await until(() => !made.layer.open);
      await close();
      await settle();
      expect([focused().id, made.layer.open]).to.deep.equal(['target', isOpen]);
    }
  });

  it('makes way for a popover on the same target', async () => {
    const { layer, target: button } = await mountAdorner(
      `${tooltip()}<adorner-layer for="target" trigger="click">More</adorner-layer>`,
    );
    await hover(button);
    await until(() => layer.open);
    await click(button);
    await until(() => !layer.open);
  });

  it('takes units on its delay and offset', async () => {
    const { layer } = await mountAdorner(tooltip('delay="0,5S" offset="-4px"'));
    expect([layer.delay, layer.offset]).to.deep.equal([500, -4]);
  });

  it('describes its target without an id of its own', async () => {
    const { layer, target: button } = await mountAdorner(tooltip());
    layer.removeAttribute('id');
    await layer.show();
    expect(button.ariaDescribedByElements[0] === layer).to.be.true;
    await layer.hide();
    expect(button.hasAttribute('aria-describedby')).to.be.false;
  });

  for (const [name, change] of Object.entries({
    disabled: (each) => (each.disabled = true),
    removed: (each) => each.remove(),
    hidden: (each) => (each.hidden = true),
  })) {
    it(`goes when its target is ${name}`, async () => {
      const { isUp, target: button } = await mountAdorner(tooltip());
      await hover(button);
      await until(isUp);
      change(button);
      await until(() => !isUp());
    });
  }

  it('with trigger="focus" stays while focus is in the target or in itself', async () => {
    const made = await mountAdorner(
      `<input id="target">${adorner('for="target" trigger="focus"', '<button id="inner">Hint</button>')}<input id="after">`,
    );
    await click(made.target);
    await press('Tab');
    expect([made.layer.open, focused().id]).to.deep.equal([true, 'inner']);
    await press('Escape');
    expect([made.layer.open, focused().id]).to.deep.equal([false, 'target']);
    await click(made.after);
    await click(made.target);
    expect(made.layer.open).to.be.true;
    await press('Tab', 'Tab');
    expect([made.layer.open, focused().id]).to.deep.equal([false, 'after']);
  });
});

describe('<adorner-layer> and the attributes of its target', () => {
  const TIP = '<adorner-layer trigger="hover" style="--mullion-motion-duration: 0s">Tip</adorner-layer>';
  const FIELD = '<input aria-describedby="hint  err"><i id="hint">Hint</i>';

  async function mountField(isInShadow) {
    const { box, host } = await mount(`${TIP}<div id="host"></div>`);
    const root = isInShadow ? host.attachShadow({ mode: 'open' }) : host;
    root.innerHTML = FIELD;
    const [tip, field] = [box.firstChild, root.firstChild];
    tip.target = field;
    return { tip, field, root };
  }

  function removeElementReferences() {
    const descriptor = Object.getOwnPropertyDescriptor(Element.prototype, 'ariaDescribedByElements');
    delete Element.prototype.ariaDescribedByElements;
    onCleanup(() => Object.defineProperty(Element.prototype, 'ariaDescribedByElements', descriptor));
  }

  for (const isInShadow of [false, true]) {
    const where = isInShadow ? 'in a shadow tree' : 'in its own tree';

    it(`gives back ids that name nothing yet, and keeps what the page writes meanwhile, ${where}`, async () => {
      const { tip, field } = await mountField(isInShadow);
      await tip.show();
      expect(field.ariaDescribedByElements.map(({ textContent }) => textContent)).to.deep.equal(['Hint', 'Tip']);
      await tip.hide();
      expect([field.getAttribute('aria-describedby'), tip.hasAttribute('id')]).to.deep.equal(['hint  err', false]);
      await tip.show();
      field.setAttribute('aria-describedby', 'later');
      await tip.hide();
      expect(field.getAttribute('aria-describedby')).to.equal('later');
    });

    it(`describes its target in a browser with no element references, ${where}`, async () => {
      removeElementReferences();
      const { tip, field } = await mountField(isInShadow);
      const attributes = () => ['aria-describedby', 'aria-description'].map((name) => field.getAttribute(name));
      await tip.show();
      expect(attributes()).to.deep.equal(isInShadow ? ['hint  err', 'Tip'] : [`hint  err ${tip.id}`, null]);
      await tip.hide();
      expect(attributes()).to.deep.equal(['hint  err', null]);
    });
  }

  it('keeps the element references that the page has set', async () => {
    const { tip, field, root } = await mountField(false);
    field.ariaDescribedByElements = [root.lastChild];
    await tip.show();
    await tip.hide();
    expect(field.ariaDescribedByElements.map(({ id }) => id)).to.deep.equal(['hint']);
  });

  it('shares aria-expanded with a menu, whichever lets go first', async () => {
    for (const order of [
      ['layer', 'menu'],
      ['menu', 'layer'],
    ]) {
      const made = await mount(
        `${target()}${adorner('for="target" trigger="click"')}<nav-menu id="menu" for="target"></nav-menu>`,
      );
      const values = [];
      for (const name of order) {
        made[name].remove();
        await made[name].updateComplete;
        values.push(made.target.ariaExpanded);
      }
      expect(values).to.deep.equal(['false', null]);
      made.box.remove();
    }
  });
});

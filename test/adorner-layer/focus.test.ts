import { click, expect, focused, isShown, mount, press, record, rect, settle, type, until } from '../support/index.js';
import { adorner, mountAdorner, target } from './adorner.js';

const FORM = '<button id="first">First</button><input id="field" aria-label="Name">';
const isHit = (element) => document.elementFromPoint(rect(element).x + 5, rect(element).y + 5) === element;
const scroller = (content) =>
  `<div id="scroller" style="height: 300px; overflow: auto">${content}<div style="height: 2000px"></div></div>`;

describe('<adorner-layer> whose target is away', () => {
  const TARGET = '<button id="target" style="margin-top: 100px">Target</button>';

  for (const mode of ['', 'inline']) {
    it(`keeps the focus and the caret, unseen, and shows again when the user types ${mode}`, async () => {
      const made = await mountAdorner(scroller(TARGET) + adorner(`for="target" open ${mode}`, FORM));
      const { field } = made;
      field.focus();
      await type('ac');
      await press('ArrowLeft');
      for (const top of [600, 0, 600]) {
        made.scroller.scrollTop = top;
        await settle();
        expect([focused().id, isHit(field)]).to.deep.equal(['field', top === 0]);
      }
      await type('b');
      await until(() => isHit(field));
      expect(field.value).to.equal('abc');
    });
  }

  it('takes a surface inside it along, and is hidden once the focus has left', async () => {
    const inner = '<adorner-layer for="first" open><input id="deep"></adorner-layer>';
    const made = await mountAdorner(scroller(TARGET) + adorner('for="target" open', FORM + inner) + '<input id="out">');
    made.deep.focus();
    made.scroller.scrollTop = 130;
    await until(() => !isHit(made.deep));
    await settle();
    expect(focused().id).to.equal('deep');
    made.out.focus();
    await until(() => !isShown(made.deep) && !made.isUp());
  });

  for (const settings of ['trigger="click"', 'spotlight dismissible']) {
    it(`closes on Escape and on a press, with ${settings}`, async () => {
      const made = await mountAdorner(scroller(TARGET) + adorner(`for="target" ${settings}`));
      made.layer.style.setProperty('--mullion-motion-duration', '0s');
      for (const dismiss of [() => press('Escape'), () => click([400, 500])]) {
        made.scroller.scrollTop = 0;
        await made.layer.show();
        made.scroller.scrollTop = 600;
        await until(() => !made.isUp());
        await dismiss();
        expect(made.layer.open).to.be.false;
      }
    });
  }
});

describe('<adorner-layer> never leaves the focus on the body', () => {
  async function mountFocused(settings, content = FORM) {
    const made = await mountAdorner(
      `<input id="far"><p><button id="near">Near</button><button id="opener">Open</button></p>
      <div id="around">${adorner(`style="--mullion-motion-duration: 0s" ${settings}`, content)}</div>`,
    );
    made.opener.focus();
    await made.layer.show();
    made.field.focus();
    return made;
  }

  for (const settings of ['for="opener"', 'modal']) {
    for (const [name, change, expected] of [
      ['it is removed', ({ layer }) => layer.remove(), 'opener'],
      ['what is around it is hidden', ({ around }) => (around.hidden = true), 'opener'],
      ['it is moved', ({ layer, box }) => box.append(layer), 'field'],
      ['it closes and its opener is gone', ({ layer, opener }) => (opener.remove(), layer.hide()), 'near'],
      ['it closes and its opener is disabled', ({ layer, opener }) => ((opener.disabled = true), layer.hide()), 'near'],
      ['its field is removed', ({ field }) => field.remove(), 'surface'],
      ['its field is disabled', ({ field }) => (field.disabled = true), 'surface'],
    ]) {
      it(`when ${name}, with ${settings}`, async () => {
        const made = await mountFocused(settings);
        change(made);
        await settle();
        await until(() => focused() === made[expected], expected);
      });
    }
  }

  it('keeps the focus and the scroll position through each change of mode', async () => {
    const { layer, scroller: inner } = await mountFocused('for="opener"', FORM + scroller(''));
    inner.scrollTop = 500;
    for (const name of ['modal', 'inline', 'spotlight']) {
      for (const value of [true, false]) {
        layer[name] = value;
        await settle();
        expect([focused().id, inner.scrollTop], `${name} ${value}`).to.deep.equal(['field', 500]);
      }
    }
  });

  it('when one modal adorner follows another, and the first closes under it', async () => {
    const { box, layer, opener } = await mountFocused('modal');
    box.insertAdjacentHTML('beforeend', '<adorner-layer modal><input><input></adorner-layer>');
    const second = box.lastChild;
    await second.show();
    second.lastChild.focus();
    await layer.hide();
    expect(focused() === second.lastChild).to.be.true;
    await second.hide();
    expect(focused() === opener).to.be.true;
  });
});

describe('<adorner-layer> modal, where it cannot be shown', () => {
  const INNER = `<button id="ask">Ask</button>${adorner('modal placement="center"', FORM)}`;

  for (const [name, markup, open, close] of [
    ['a dialog', `<dialog id="outer">${INNER}</dialog>`, (outer) => outer.showModal(), (outer) => outer.close()],
    [
      'a modal adorner',
      `<adorner-layer id="outer" modal>${INNER}</adorner-layer>`,
      (outer) => outer.show(),
      (outer) => outer.hide(),
    ],
    [
      'details',
      `<details id="outer">${INNER}</details>`,
      (outer) => (outer.open = true),
      (outer) => (outer.open = false),
    ],
  ]) {
    it(`frees the page when ${name} around it closes, and is modal again when that opens`, async () => {
      const { layer, outer, first, target: button } = await mountAdorner(target() + markup);
      const clicks = record(button, 'click');
      button.focus();
      await open(outer);
      await layer.show();
      await close(outer);
      await until(() => focused() === button);
      await click(button);
      expect(clicks).to.have.length(1);
      await open(outer);
      await until(() => focused() === first);
      button.focus();
      expect([focused().id, isHit(first)]).to.deep.equal(['first', true]);
    });
  }

  it('holds nothing inert if it opens there', async () => {
    const { other } = await mount(`<input id="other"><div hidden>${adorner('modal open', FORM)}</div>`);
    other.focus();
    expect(focused().id).to.equal('other');
  });
});

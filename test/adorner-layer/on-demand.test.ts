import { expect, isShown, part, rect, record, settle, takeWarnings, until } from '../support/index.js';
import { openModules } from '../support/on-demand.js';
import { sendKeys } from '@web/test-runner-commands';

const FEATURES = /adorner-layer\/features\//;
const PAGE = '<button id="other">Other</button> <button id="target">Target</button>';
const FORM = '<input id="first" aria-label="First"><input id="last" aria-label="Last">';

async function open(markup, options) {
  const page = await openModules(['elements/adorner-layer/index.js'], options);
  const { document } = page.view;
  document.body.innerHTML = markup;
  const byId = Object.fromEntries([...document.querySelectorAll('[id]')].map((element) => [element.id, element]));
  const fetched = () => page.requested().flatMap((path) => (FEATURES.test(path) ? /([\w-]+)\.js$/.exec(path)[1] : []));
  function hitAt(element) {
    const { x, y, width, height } = rect(element);
    return document.elementFromPoint(x + width / 2, y + height / 2).id;
  }
  return { ...page, ...byId, document, fetched, hitAt };
}

const isUp = (layer) => layer.matches(':state(open)') && isShown(part(layer, 'surface'));

function expectOneWarning(word) {
  const warnings = takeWarnings();
  expect(warnings).to.have.length(1);
  expect(warnings[0]).to.contain(word);
}

describe('<adorner-layer> loads on demand', () => {
  it('fetches each part only when it is needed', async () => {
    const { layer, alert, fetched } = await open(
      `${PAGE}<adorner-layer id="layer" for="target">Tip</adorner-layer><adorner-layer id="alert">Saved</adorner-layer>`,
    );
    await layer.show();
    await layer.hide();
    expect(fetched()).to.be.empty;
    layer.modal = true;
    await layer.updateComplete;
    expect(fetched()).to.deep.equal(['focus-trap']);
    await alert.show();
    expect(fetched()).to.deep.equal(['focus-trap', 'alert-stack']);
    layer.spotlight = true;
    await layer.updateComplete;
    expect(fetched()).to.include('spotlight');
  });

  describe('modal', () => {
    const MODAL = `${PAGE}<adorner-layer id="layer" modal dismissible placement="center">${FORM}</adorner-layer>`;

    it('is modal at once after show() on a new element, with the focus on the first control', async () => {
      const { document, other, release } = await open(PAGE, { hold: FEATURES });
      other.focus();
      const layer = Object.assign(document.createElement('adorner-layer'), { modal: true, innerHTML: FORM });
      document.body.append(layer);
      const shown = layer.show();
      await until(() => isUp(layer));
      other.focus();
      expect(document.activeElement.id).to.equal('first');
      await release();
      await shown;
      expect(document.activeElement.id).to.equal('first');
      for (const key of [{ down: 'Shift' }, { press: 'Tab' }, { up: 'Shift' }]) await sendKeys(key);
      await until(() => document.activeElement.id === 'last');
      await layer.hide();
      expect(document.activeElement.id).to.equal('other');
    });

    it('leaves the focus and the text where the user has put them meanwhile', async () => {
      const { document, layer, other, last, release } = await open(MODAL, { hold: FEATURES });
      other.focus();
      layer.open = true;
      await until(() => isUp(layer));
      await until(() => document.activeElement.id === 'first');
      await sendKeys({ press: 'Tab' });
      await until(() => document.activeElement.id === 'last');
      await sendKeys({ type: 'ab' });
      await until(() => last.value === 'ab');
      await release();
      await layer.updateComplete;
      expect([document.activeElement.id, last.value]).to.deep.equal(['last', 'ab']);
    });

    it('closes on Escape while the trap loads, and stays closed', async () => {
      const { document, layer, other, release } = await open(MODAL, { hold: FEATURES });
      const events = record(layer, 'open-change');
      other.focus();
      layer.open = true;
      await until(() => isUp(layer));
      await sendKeys({ press: 'Escape' });
      await until(() => !isShown(part(layer, 'surface')));
      await release();
      await layer.updateComplete;
      expect([document.activeElement.id, ...events.map(({ open }) => open)]).to.deep.equal(['other', true, false]);
      expect(layer.shadowRoot.querySelector(':modal, dialog > *')).to.equal(null);
    });

    it('shows, is modal and closes if the trap cannot be fetched', async () => {
      const { document, layer, other, hitAt } = await open(MODAL, { fail: FEATURES });
      other.focus();
      await layer.show();
      expect([isUp(layer), hitAt(other)]).to.deep.equal([true, 'layer']);
      expect(document.activeElement.id).to.equal('first');
      await sendKeys({ press: 'Escape' });
      await until(() => !layer.open && document.activeElement.id === 'other');
      expectOneWarning('focus trap');
    });
  });

  describe('spotlight', () => {
    const TOUR = `<div style="height: 2000px"></div>${PAGE}<adorner-layer id="layer" for="target" spotlight open>Here</adorner-layer>`;

    it('shows its content at once, and dims the page only when it can cut the hole', async () => {
      const { layer, other, target, hitAt, release } = await open(TOUR, { hold: FEATURES });
      const state = () => [isShown(part(layer, 'backdrop')), hitAt(other), hitAt(target)];
      await until(() => isUp(layer));
      expect(state()).to.deep.equal([false, 'other', 'target']);
      await release();
      await layer.updateComplete;
      expect(state()).to.deep.equal([true, 'layer', 'target']);
    });

    it('dims nothing if it was turned off while it loaded', async () => {
      const { layer, other, hitAt, release } = await open(TOUR, { hold: FEATURES });
      await until(() => isUp(layer));
      layer.spotlight = false;
      await release();
      await layer.updateComplete;
      expect([isShown(part(layer, 'backdrop')), hitAt(other)]).to.deep.equal([false, 'other']);
    });

    it('scrolls to the target and leaves it usable if it cannot be fetched', async () => {
      const { layer, target, hitAt } = await open(TOUR, { fail: FEATURES });
      await layer.show();
      await until(() => isUp(layer));
      expect([isShown(part(layer, 'backdrop')), hitAt(target)]).to.deep.equal([false, 'target']);
      expectOneWarning('spotlight');
    });
  });

  describe('alert boxes', () => {
    const ALERTS = ['a', 'b', 'c']
      .map((id) => `<adorner-layer id="${id}" placement="top"><button autofocus>${id}</button></adorner-layer>`)
      .join('');

    it('shows the first at once, and the others in the order opened when they can be stacked', async () => {
      const { view, document, a, b, c, release } = await open(ALERTS, { hold: FEATURES });
      const shown = [c, a, b].map((layer) => layer.show());
      await until(() => isUp(c));
      await settle(view);
      expect([a, b].map((layer) => isShown(part(layer, 'surface')))).to.deep.equal([false, false]);
      await release();
      await Promise.all(shown);
      const [first, second, third] = [c, a, b].map((layer) => rect(part(layer, 'surface')));
      expect([a, b, c].map(isUp)).to.deep.equal([true, true, true]);
      expect([second.top - first.bottom, third.top - second.bottom].map(Math.round)).to.deep.equal([8, 8]);
      expect(document.activeElement.textContent).to.equal('b');
    });

    it('leaves no gap for one that was closed or removed while it waited', async () => {
      const { view, a, b, c, release } = await open(ALERTS, { hold: FEATURES });
      const shown = [a, b, c].map((layer) => layer.show());
      await until(() => isUp(a));
      a.remove();
      b.open = false;
      await settle(view);
      await release();
      await Promise.all(shown);
      expect([isUp(b), isUp(c), Math.round(rect(part(c, 'surface')).top)]).to.deep.equal([false, true, 8]);
    });

    it('shows all if the stacking cannot be fetched', async () => {
      const { a, b } = await open(ALERTS, { fail: FEATURES });
      await Promise.all([a.show(), b.show()]);
      expect([a, b].map(isUp)).to.deep.equal([true, true]);
      expectOneWarning('alert');
    });
  });
});

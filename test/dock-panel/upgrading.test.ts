import { expect, settle, until } from '../support/index.js';
import { openModules } from '../support/on-demand.js';
import { FLOATING, buttons, dock, pane, win } from './dock.js';

it('a window notices a panel that is defined after it', async () => {
  const { view, load } = await openModules(['elements/dock-window/index.js']);
  view.document.body.innerHTML = `<dock-panel style="height: 300px">${win('a', FLOATING)}</dock-panel>`;
  const window = view.document.getElementById('a');
  const state = () => [buttons(window)[0].hidden, !!window.shadowRoot.querySelector('[role=dialog]')];
  await settle(view);
  expect(state()).to.deep.equal([true, false]);
  await load('elements/dock-panel/index.js');
  await window.parentElement.updateComplete;
  expect(state()).to.deep.equal([false, true]);
});

it('the menu opens for a click that came before its code, and tabs come on demand', async () => {
  const { view, load } = await openModules(['elements/dock-window/index.js']);
  await load('elements/dock-panel/index.js');
  view.document.body.innerHTML = `<dock-panel style="height: 300px">${win('a', 'data-group="g"')}${win('b', 'data-group="g"')}</dock-panel>`;
  const window = view.document.getElementById('a');
  await window.parentElement.updateComplete;
  expect(window.shadowRoot.querySelectorAll('[role=tab]')).to.have.length(2);
  expect(view.customElements.get('nav-menu')).to.equal(undefined);
  buttons(window)[0].click();
  await until(() => window.shadowRoot.querySelector('nav-menu button')?.checkVisibility());
});

it('a panel restores a window that has not been upgraded yet', async () => {
  const { box, panel } = await dock(pane('main') + win('a', FLOATING));
  const template = Object.assign(document.createElement('template'), { innerHTML: pane('main') + win('a') });
  const [fresh, saved] = [document.createElement('dock-panel'), panel.save()];
  fresh.append(template.content);
  expect(fresh.lastElementChild.matches(':defined')).to.equal(false);
  fresh.restore(saved);
  fresh.style.cssText = panel.style.cssText;
  box.append(fresh);
  await settle();
  expect(fresh.save()).to.deep.equal(saved);
});

import { expect, range } from '../support/index.js';
import { openModules } from '../support/on-demand.js';

it('<nav-tabs> fetches its menu when a tab overflows, and moving when it is reorderable', async () => {
  const { view, requested } = await openModules(['elements/nav-tabs/index.js']);
  const fetched = () => ['tab-menu', 'tab-mover'].map((name) => requested().some((path) => path.includes(name)));
  view.document.body.innerHTML = `<nav-tabs>${range(4, (at) => `<p id="panel-${at}"></p>`).join('')}</nav-tabs>`;
  const tabs = view.document.body.firstElementChild;
  await tabs.updateComplete;
  expect(fetched()).to.deep.equal([false, false]);
  tabs.style.width = '150px';
  tabs.label = 'Narrow';
  await tabs.updateComplete;
  expect(fetched()).to.deep.equal([true, false]);
  expect(tabs.shadowRoot.querySelector('[part=more]').ariaHasPopup).to.equal('menu');
  tabs.reorderable = true;
  await tabs.updateComplete;
  expect(fetched()).to.deep.equal([true, true]);
});

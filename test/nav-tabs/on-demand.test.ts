import { expect, range } from '../support/index.js';
import { openModules } from '../support/on-demand.js';

it('<nav-tabs> fetches its menu when the user comes to it, and moving when it is reorderable', async () => {
  const { view, requested } = await openModules(['elements/nav-tabs/index.js']);
  const fetched = () => ['tab-menu', 'tab-mover'].map((name) => requested().some((path) => path.includes(name)));
  view.document.body.innerHTML = `<nav-tabs>${range(4, (at) => `<p id="panel-${at}"></p>`).join('')}</nav-tabs>`;
  const tabs = view.document.body.firstElementChild;
  await tabs.updateComplete;
  expect(fetched()).to.deep.equal([false, false]);
  tabs.style.width = '150px';
  tabs.label = 'Narrow';
  await tabs.updateComplete;
  const more = tabs.shadowRoot.querySelector('[part=more]');
  expect([more.ariaHasPopup, ...fetched()]).to.deep.equal(['menu', false, false]);
  more.focus();
  await tabs.updateComplete;
  expect([more.ariaExpanded, ...fetched()]).to.deep.equal(['false', true, false]);
  tabs.reorderable = true;
  await tabs.updateComplete;
  expect(fetched()).to.deep.equal([true, true]);
});

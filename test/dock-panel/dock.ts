import { boxIn, pointIn } from '../support/arranging.js';
import { click, mount, part, record, settle, until } from '../support/index.js';

export const win = (id, attributes = '', content = '') =>
  `<dock-window id="${id}" heading="${id.toUpperCase()}" closable ${attributes}>${content}</dock-window>`;
export const pane = (id, attributes = '') => `<div id="${id}" ${attributes}></div>`;
export const block = (width, height) => `<div style="width: ${width}px; height: ${height}px"></div>`;
export const SIZED = 'width="200" height="100"';
export const FLOATING = `floating ${SIZED} data-x="100" data-y="100"`;

export async function dock(content, style = '', around = '') {
  const made = await mount(
    `<div ${around}><dock-panel id="panel" resizable style="width: 600px; height: 400px; ${style}">${content}</dock-panel></div>`,
  );
  const changes = record(made.panel, 'layout-change');
  const actions = () => changes.map(({ key, action }) => `${action} ${key}`);
  return { ...made, actions, at: (child) => boxIn(made.panel, child) };
}

export const splitters = (panel) => [...panel.shadowRoot.querySelectorAll('[role=separator]:not([hidden])')];
export const clientSize = (window) => [part(window, 'client').offsetWidth, part(window, 'client').offsetHeight];
export const titlePoint = (window) => pointIn(part(window, 'title'), 0.25, 0.5);
export const heading = (window) => part(window, 'title').querySelector('[role=group]');
export const buttons = (window) => [...window.shadowRoot.querySelectorAll('[part~=button]')];

export async function openMenu(window) {
  const items = () => [...window.shadowRoot.querySelectorAll('nav-menu button')];
  await click(buttons(window)[0]);
  await until(() => items()[0]?.checkVisibility({ visibilityProperty: true }));
  await Promise.allSettled(
    window.shadowRoot
      .querySelector('nav-menu')
      .shadowRoot.getAnimations()
      .map(({ finished }) => finished),
  );
  return items();
}

export async function choose(window, words) {
  await click((await openMenu(window)).find((item) => item.textContent === words));
  await settle();
}

import { isShown, mount, part } from '../support/index.js';

export const button = (id, attributes = '') =>
  `<button id="${id}" ${attributes} style="width: 60px; height: 30px; margin: 0">${id}</button>`;
export const buttons = (ids) => [...ids].map((id) => button(id)).join('');
export const ids = (elements) => [...elements].map((element) => element.id || '|').join('');
export const showing = (toolbar) => ids([...toolbar.children].filter(isShown));

/** A plain toolbar with no gap, whose more button is 30 px square, between two other tab stops. */
export async function mountToolbar(style, children, attributes = '') {
  const made = await mount(`
    <style>nav-toolbar::part(more) { width: 30px; height: 30px }</style>
    <input id="before">
    <nav-toolbar id="toolbar" plain label="Tools" ${attributes} style="gap: 0; ${style}">${children}</nav-toolbar>
    <input id="after">`);
  return { ...made, more: part(made.toolbar, 'more'), menu: part(made.toolbar, 'menu') };
}

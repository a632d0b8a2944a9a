import { focused, isShown, mount, part, until } from '../support/index.js';

export const ITEMS = `
  <button id="cut" value="cut">Cut</button>
  <button disabled>Copy</button>
  <nav-menu id="share" label="Share">
    <button id="mail">Mail</button>
    <a id="link" href="#chat">Chat</a>
    <nav-menu id="more" label="More"><button id="fax">Fax</button></nav-menu>
    <button>Post</button><button id="print">Print</button>
  </nav-menu>
  <button id="paste" aria-disabled="true">Paste</button>
  <hr />
  <button id="wrap" role="menuitemcheckbox">Wrap</button>
  <div role="group" aria-label="Size">
    <button id="small" role="menuitemradio" aria-checked="true">Small</button>
    <button id="large" role="menuitemradio" data-value="L">Large</button>
  </div>`;

export const mountMenu = (attributes = '', items = ITEMS) =>
  mount(`<button id="edit" style="margin: 20px">Edit</button><button id="after">After</button>
    <nav-menu id="menu" for="edit" ${attributes}>${items}</nav-menu>`);

export const surfaceOf = (menu) => part(menu, 'surface');
export const buttonOf = (menu) => part(menu, 'button');
export const focusedText = () => (focused().role === 'menu' ? 'the menu' : focused().textContent);
export const shown = (menu) => until(() => isShown(surfaceOf(menu)));

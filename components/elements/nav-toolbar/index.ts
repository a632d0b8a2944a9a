import { declareOpener } from '../../dom/openers.js';
import { define } from '../../element/define.js';
import { NavToolbar } from './nav-toolbar.js';

export * from './nav-toolbar.js';
export { type Messages, setMessages } from '../messages.js';

define('nav-toolbar', NavToolbar, ['menu-bar']);
declareOpener('nav-toolbar', { open: NavToolbar.openFor });

declare global {
  interface HTMLElementTagNameMap {
    'nav-toolbar': NavToolbar;
  }
}

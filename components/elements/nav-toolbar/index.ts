import { define } from '../../element/define.js';
import { NavToolbar } from './nav-toolbar.js';

export * from './nav-toolbar.js';
export { type Messages, setMessages } from '../messages.js';

define('nav-toolbar', NavToolbar, ['menu-bar']);

declare global {
  interface HTMLElementTagNameMap {
    'nav-toolbar': NavToolbar;
  }
}

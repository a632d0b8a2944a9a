import { define } from '../../element/define.js';
import { NavToolbar } from './nav-toolbar.js';

export * from './nav-toolbar.js';
export { type Messages, setMessages } from '../../i18n/message-tables.js';

define('nav-toolbar', NavToolbar);

declare global {
  interface HTMLElementTagNameMap {
    'nav-toolbar': NavToolbar;
  }
}

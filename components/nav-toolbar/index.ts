import { define } from '../foundation/define.js';
import { NavToolbar } from './nav-toolbar.js';

export * from './nav-toolbar.js';
export { type Messages, setMessages } from '../foundation/message-tables.js';

define('nav-toolbar', NavToolbar);

declare global {
  interface HTMLElementTagNameMap {
    'nav-toolbar': NavToolbar;
  }
}

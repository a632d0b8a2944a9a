import '../nav-menu/index.js';
import { define } from '../../element/define.js';
import { DockWindow } from './dock-window.js';

export * from './dock-window.js';
export { type Messages, setMessages } from '../messages.js';

define('dock-window', DockWindow);

declare global {
  interface HTMLElementTagNameMap {
    'dock-window': DockWindow;
  }
}

import '../nav-menu/index.js';
import { declareOpener } from '../../dom/openers.js';
import { define } from '../../element/define.js';
import { DockWindow } from './dock-window.js';

export * from './dock-window.js';
export { type Messages, setMessages } from '../messages.js';

define('dock-window', DockWindow);
declareOpener<DockWindow>('dock-window', {
  open: (window) => (window.closed ? Object.assign(window, { closed: false }).updateComplete : undefined),
});

declare global {
  interface HTMLElementTagNameMap {
    'dock-window': DockWindow;
  }
}

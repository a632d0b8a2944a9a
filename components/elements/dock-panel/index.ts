import '../dock-window/index.js';
import { define } from '../../element/define.js';
import { DockPanel } from './dock-panel.js';

export * from './dock-panel.js';
export { type Messages, setMessages } from '../messages.js';

define('dock-panel', DockPanel);

declare global {
  interface HTMLElementTagNameMap {
    'dock-panel': DockPanel;
  }
}

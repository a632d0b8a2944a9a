import { declareOpener } from '../../dom/openers.js';
import { define } from '../../element/define.js';
import { NavTabs } from './nav-tabs.js';

export * from './nav-tabs.js';
export { type Messages, setMessages } from '../messages.js';

define('nav-tabs', NavTabs, ['shows-template']);
declareOpener('nav-tabs', { open: NavTabs.openFor, hasTabs: true });

declare global {
  interface HTMLElementTagNameMap {
    'nav-tabs': NavTabs;
  }
}

import { define } from '../../element/define.js';
import { NavPager } from './nav-pager.js';

export * from './nav-pager.js';
export { type Messages, setMessages } from '../messages.js';

define('nav-pager', NavPager);

declare global {
  interface HTMLElementTagNameMap {
    'nav-pager': NavPager;
  }
}

import { define } from '../../element/define.js';
import { ScrollSurface } from './scroll-surface.js';

export * from './scroll-surface.js';
export { type Messages, setMessages } from '../../i18n/message-tables.js';

define('scroll-surface', ScrollSurface);

declare global {
  interface HTMLElementTagNameMap {
    'scroll-surface': ScrollSurface;
  }
}

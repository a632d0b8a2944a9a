import { define } from '../foundation/define.js';
import { ScrollSurface } from './scroll-surface.js';

export * from './scroll-surface.js';
export { type Messages, setMessages } from '../foundation/message-tables.js';

define('scroll-surface', ScrollSurface);

declare global {
  interface HTMLElementTagNameMap {
    'scroll-surface': ScrollSurface;
  }
}

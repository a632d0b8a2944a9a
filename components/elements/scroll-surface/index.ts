import { define } from '../../element/define.js';
import { ScrollSurface } from './scroll-surface.js';

export * from './scroll-surface.js';
export { type Messages, setMessages } from '../messages.js';

define('scroll-surface', ScrollSurface);

declare global {
  interface HTMLElementTagNameMap {
    'scroll-surface': ScrollSurface;
  }
}

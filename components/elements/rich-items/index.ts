import { define } from '../../element/define.js';
import { RichItems } from './rich-items.js';

export * from './rich-items.js';
export type { RenderedItem } from '../../collection/index.js';
export { type Messages, setMessages } from '../messages.js';

define('rich-items', RichItems);

declare global {
  interface HTMLElementTagNameMap {
    'rich-items': RichItems;
  }
}

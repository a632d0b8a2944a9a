import { define } from '../../element/define.js';
import { RichTree } from './rich-tree.js';

export * from './rich-tree.js';
export { type Messages, setMessages } from '../messages.js';

define('rich-tree', RichTree);

declare global {
  interface HTMLElementTagNameMap {
    'rich-tree': RichTree;
  }
}

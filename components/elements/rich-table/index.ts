import { define } from '../../element/define.js';
import '../table-column/index.js';
import { RichTable } from './rich-table.js';

export * from './rich-table.js';
export * from '../table-column/index.js';
export { type Messages, setMessages } from '../messages.js';

define('rich-table', RichTable);

declare global {
  interface HTMLElementTagNameMap {
    'rich-table': RichTable;
  }
}

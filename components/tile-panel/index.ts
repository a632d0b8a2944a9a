import { define } from '../foundation/define.js';
import { TilePanel } from './tile-panel.js';

export * from './tile-panel.js';
export { type Messages, setMessages } from '../foundation/message-tables.js';

define('tile-panel', TilePanel);

declare global {
  interface HTMLElementTagNameMap {
    'tile-panel': TilePanel;
  }
}

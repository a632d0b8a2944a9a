import { define } from '../../element/define.js';
import { TilePanel } from './tile-panel.js';

export * from './tile-panel.js';
export { type Messages, setMessages } from '../messages.js';

define('tile-panel', TilePanel);

declare global {
  interface HTMLElementTagNameMap {
    'tile-panel': TilePanel;
  }
}

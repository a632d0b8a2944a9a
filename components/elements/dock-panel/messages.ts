import { dragMessages } from '../../input/drag-messages.js';
import { windowMessages } from '../dock-window/protocol.js';

export const dockMessages = {
  ...dragMessages,
  ...windowMessages,
  windowChanged: '{name}: {change}.',
  followKeys: 'Use the arrows and then Enter, or point and click. Escape cancels.',
  splitter: 'Size of {name}',
};

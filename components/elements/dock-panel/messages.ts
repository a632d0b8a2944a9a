import { dragMessages } from '../../input/drag-messages.js';
import { tabMessages } from '../tabs/messages.js';
import { windowMessages } from '../dock-window/protocol.js';

export const dockMessages = {
  ...dragMessages,
  ...tabMessages,
  ...windowMessages,
  windowChanged: '{name}: {change}.',
  followKeys: 'Use the arrows and then Enter, or point and click. Escape cancels.',
  moveTo: 'Move to',
  allTabs: 'All tabs',
  asTab: 'As a tab',
  onLeft: 'On the left',
  onRight: 'On the right',
  onTop: 'Above',
  onBottom: 'Below',
  splitter: 'Size of {name}',
};

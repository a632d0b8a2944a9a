import { dragMessages } from '../../input/drag-messages.js';

export const tileMessages = {
  ...dragMessages,
  liftKeys: 'Press Space to lift it.',
  lifted: '{name} lifted.',
  moveKeys: 'Arrows move it.',
  resizeKeys: 'Shift and arrows resize it.',
  dropKeys: 'Space drops it. Escape cancels.',
  atPosition: 'Position {position} of {count}.',
  dropped: '{name} dropped.',
};

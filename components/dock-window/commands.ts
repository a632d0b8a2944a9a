import type { Messages } from '../foundation/messages.js';
import type { Command } from './link.js';

/** The words for each item of a window's menu. */
export const COMMAND_WORDS: Record<Command, keyof Messages> = {
  float: 'float',
  left: 'dockLeft',
  right: 'dockRight',
  top: 'dockTop',
  bottom: 'dockBottom',
  fill: 'dockFill',
  move: 'move',
  resize: 'resize',
  close: 'close',
};

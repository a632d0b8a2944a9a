// The six core elements.
export * from './adorner-layer/index.js';
export * from './nav-toolbar/index.js';
export * from './rich-items/index.js';
export * from './squeeze-stack/index.js';
export * from './tile-panel/index.js';
export * from './visible-observer/index.js';
export { type Message, type Messages, setMessages } from './foundation/message-tables.js';

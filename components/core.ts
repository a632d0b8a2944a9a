// The six core elements.
export * from './elements/adorner-layer/index.js';
export * from './elements/nav-toolbar/index.js';
export * from './elements/rich-items/index.js';
export * from './elements/squeeze-stack/index.js';
export * from './elements/tile-panel/index.js';
export * from './elements/visible-observer/index.js';
export { type Message, type Messages, setMessages } from './elements/messages.js';

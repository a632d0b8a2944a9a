// Every element.
export * from './core.js';
export * from './rich-tree/index.js';

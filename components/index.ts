// Every element.
export * from './core.js';
export * from './rich-tree/index.js';
export * from './nav-menu/index.js';
export * from './nav-pager/index.js';
export * from './validation-scope/index.js';

// Every element.
export * from './core.js';
export * from './rich-tree/index.js';
export * from './nav-menu/index.js';
export * from './nav-pager/index.js';
export * from './validation-scope/index.js';
export * from './fit-box/index.js';
export * from './steady-box/index.js';
export * from './text-flow/index.js';
export * from './scroll-surface/index.js';
export * from './layout-panel/index.js';
export * from './dock-panel/index.js';
export * from './dock-window/index.js';
export * from './shape-canvas/index.js';
export * from './plot-layer/index.js';

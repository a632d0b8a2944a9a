// Every element, and what holds their data.
export * from './core.js';
export * from './elements/rich-tree/index.js';
export * from './elements/nav-menu/index.js';
export * from './elements/nav-pager/index.js';
export * from './elements/validation-scope/index.js';
export * from './elements/fit-box/index.js';
export * from './elements/steady-box/index.js';
export * from './elements/text-flow/index.js';
export * from './elements/scroll-surface/index.js';
export * from './elements/layout-panel/index.js';
export * from './elements/dock-panel/index.js';
export * from './elements/dock-window/index.js';
export * from './elements/shape-canvas/index.js';
export * from './elements/plot-layer/index.js';
export * from './data/collection-view.js';
export * from './data/read-records.js';

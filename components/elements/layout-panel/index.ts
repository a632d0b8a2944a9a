export * from './layout-panel.js';
export { measure } from './measure.js';
export type { Size } from '../../dom/measure.js';

// Every element.
export * from './core.js';

// The code that a panel needs only when it is `reorderable` or `resizable`.
export { TileEditor } from './tile-editor.js';

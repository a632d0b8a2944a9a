import { define } from '../../element/define.js';
import { ShapeCanvas } from './shape-canvas.js';

export * from './shape-canvas.js';
export type { Shape, ShapeId, ShapeLayer, ShapePoint, ShapeStyle, ShapeType } from './model/shape.js';
export type { ShapeCanvasState, ShapeTool, ShapeView } from './settings.js';
export { type Messages, setMessages } from '../messages.js';

define('shape-canvas', ShapeCanvas);

declare global {
  interface HTMLElementTagNameMap {
    'shape-canvas': ShapeCanvas;
  }
}

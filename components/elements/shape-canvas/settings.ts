import { type SavedState, anArray, parseSavedState } from '../../element/saved-state.js';
import { type ValueType, typeWhere, keyword, numberWhere } from '../../element/value-types.js';
import { MAX_COORDINATE, checkLayers, checkShapes, withMethodName } from './model/check-shapes.js';
import type { Shape, ShapeId, ShapeLayer } from './model/shape.js';

export type ShapeTool = 'select' | 'pan' | 'rect' | 'ellipse' | 'polygon' | 'polyline';

/** The canvas point at the top left of the element, and the number of screen pixels per canvas unit. */
export interface ShapeView {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

export interface ShapeCanvasState extends SavedState<'shape-canvas'> {
  shapes: Shape[];
  layers: ShapeLayer[];
}

export const [MIN_ZOOM, MAX_ZOOM] = [1e-9, 1e6];
/** The longest JSON that `restore` accepts. It allows for the most shapes and points, with their data. */
const MAX_JSON = 250_000_000;

/**
 * Makes the value type for a list, whose warning names the problem. Each list is validated only once, because React
 * sets the same list again on every render.
 */
function checkedList<T extends object>(
  check: (value: unknown) => asserts value is T,
): ValueType<T> & { trust(list: T): T } {
  const trusted = new WeakSet<object>();
  let problem = '';
  return {
    get expected() {
      return `a valid list, but ${problem}`;
    },
    trust: (list) => (trusted.add(list), list),
    parse(value) {
      try {
        if (!trusted.has(value as object)) check(value);
        return this.trust(value as T);
      } catch (error) {
        problem = (error as Error).message;
        return undefined;
      }
    },
  };
}

export const shapeList = checkedList<Shape[]>(checkShapes);
export const layerList = checkedList<ShapeLayer[]>(checkLayers);
export const idList = typeWhere<ShapeId[]>('an array of ids', Array.isArray);
export const toolName = keyword<ShapeTool>('select', 'pan', 'rect', 'ellipse', 'polygon', 'polyline');
export const canvasLength = numberWhere('a number from 0 to 1e9', (n) => n >= 0 && n <= MAX_COORDINATE, { px: 1 });

export const viewValue = typeWhere<ShapeView>('{ x, y, zoom }, with a zoom from 1e-9 to 1e6', (value) => {
  const { x, y, zoom } = value as ShapeView;
  return [x, y, zoom].every(Number.isFinite) && zoom >= MIN_ZOOM && zoom <= MAX_ZOOM;
});

export function readState(given: unknown): Pick<ShapeCanvasState, 'shapes' | 'layers'> {
  const state = parseSavedState(given, 'shape-canvas', MAX_JSON);
  const [shapes, layers] = [state.required('shapes', anArray), state.optional('layers', anArray) ?? []];
  return withMethodName('restore', () => {
    checkShapes(shapes);
    checkLayers(layers);
    return { shapes: shapeList.trust([...shapes]), layers: [...layers] };
  });
}

import { type SavedState, parseSavedState, withJsonType, serializeEntries } from '../../element/saved-state.js';
import { type ValueType, flag, length, numberWhere } from '../../element/value-types.js';
import { type FullPlacement, dockType, coordinate } from './placements.js';

export interface SavedDockChild extends FullPlacement {
  readonly key: string;
}

export interface SavedDock extends SavedState<'dock-panel'> {
  children: SavedDockChild[];
}

const within = (max: number, isWhole = false): ValueType<number> =>
  withJsonType(
    'number',
    numberWhere(
      `a ${isWhole ? 'whole ' : ''}number from 0 to ${max}`,
      (n) => n >= 0 && n <= max && !(isWhole && n % 1),
    ),
  );
const extent = within(1e6);
// The limit is well below the largest safe integer, so that higher layers can still be added.
const layer = within(1e15, true);

export function readDock(state: unknown): Map<string, FullPlacement> {
  return parseSavedState(state, 'dock-panel').keyed('children', (child) => ({
    dock: child.optional('dock', dockType),
    size: child.optional('size', withJsonType('string', length)),
    floating: child.optional('floating', withJsonType('boolean', flag)),
    closed: child.optional('closed', withJsonType('boolean', flag)),
    x: child.optional('x', withJsonType('number', coordinate)),
    y: child.optional('y', withJsonType('number', coordinate)),
    width: child.optional('width', extent),
    height: child.optional('height', extent),
    layer: child.optional('layer', layer),
  }));
}

export function writeDock(panel: Element, children: readonly SavedDockChild[]): SavedDock {
  // The fields are always in this order, so that equal layouts give equal JSON.
  const written = children.map(({ key, dock, size, floating, closed, x, y, width, height, layer }) => {
    return { key, dock, size, floating, closed, x, y, width, height, layer };
  });
  return { version: 1, element: 'dock-panel', children: serializeEntries(panel, written) };
}

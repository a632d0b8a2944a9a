import {
  type SavedObject,
  type SavedState,
  aKey,
  parseSavedState,
  withJsonType,
  serializeEntries,
} from '../../element/saved-state.js';
import { type ValueType, flag, keyword, length, numberWhere } from '../../element/value-types.js';
import { describeValue } from '../../util/report.js';
import { coordinate, dockType } from './child-settings.js';
import { type Forest, MAX_DEPTH, MIN_SHARE, type Tree } from './model/tree.js';
import { type FullPlacement, isKey } from './placements.js';

export interface SavedDockChild extends FullPlacement {
  readonly key: string;
}

/** A pane with its tabs, or a split into parts. */
export type SavedDockTree =
  | { readonly tabs: readonly string[]; readonly selected?: string; readonly share?: number }
  | { readonly split: 'row' | 'column'; readonly parts: readonly SavedDockTree[]; readonly share?: number };

export interface SavedDock extends SavedState<'dock-panel', 1 | 2> {
  children: SavedDockChild[];
  trees?: SavedDockTree[];
}

const VERSION = 2;

const within = (min: number, max: number, isWhole = false): ValueType<number> =>
  withJsonType(
    'number',
    numberWhere(
      `a ${isWhole ? 'whole ' : ''}number from ${min} to ${max}`,
      (n) => n >= min && n <= max && !(isWhole && n % 1),
    ),
  );
const extent = within(0, 1e6);
// The limit is well below the largest safe integer, so that higher layers can still be added.
const layer = within(0, 1e15, true);
const aShare = within(MIN_SHARE, 1e6);
const aFlag = withJsonType('boolean', flag);
const aDirection = keyword('row', 'column');

/** `unplaced` holds the keys that no tree has named yet. */
function readTree(node: SavedObject, unplaced: Set<string>, depth: number): Tree {
  const { path } = node;
  const [split, share = 1] = [node.optional('split', aDirection), node.optional('share', aShare)];
  if (split) {
    if (depth === MAX_DEPTH) throw new RangeError(`restore: ${path} is more than ${MAX_DEPTH} splits deep.`);
    const parts = node.objects('parts', (part) => readTree(part, unplaced, depth + 1));
    if (parts.length < 2) throw new TypeError(`restore: ${path}.parts must have two entries or more.`);
    return { split, parts, share };
  }
  const tabs = node.values('tabs', aKey);
  const stray = tabs.findIndex((key) => !unplaced.delete(key));
  if (stray >= 0)
    throw new RangeError(
      `restore: ${path}.tabs[${stray}] repeats the key ${describeValue(tabs[stray])}, or no entry of state.children has it.`,
    );
  const selected = node.optional('selected', aKey) ?? tabs[0];
  if (tabs.length === 0) throw new TypeError(`restore: ${path}.tabs must not be empty.`);
  if (!tabs.includes(selected!))
    throw new TypeError(`restore: ${path}.selected must be one of its tabs, not ${describeValue(selected)}.`);
  return { tabs, selected: selected!, share };
}

export function readDock(given: unknown): { children: Map<string, FullPlacement>; trees: Tree[] } {
  const state = parseSavedState(given, 'dock-panel', undefined, VERSION);
  // Version 1 ignored the fields that it did not know, so they may hold anything there.
  const isFirst = state.required('version', extent) === 1;
  const children = state.keyed('children', (child) => ({
    dock: child.optional('dock', dockType),
    size: child.optional('size', withJsonType('string', length)),
    floating: child.optional('floating', aFlag),
    closed: child.optional('closed', aFlag),
    x: child.optional('x', withJsonType('number', coordinate)),
    y: child.optional('y', withJsonType('number', coordinate)),
    width: child.optional('width', extent),
    height: child.optional('height', extent),
    layer: child.optional('layer', layer),
    autoHide: !isFirst && !!child.optional('autoHide', aFlag),
    maximized: !isFirst && !!child.optional('maximized', aFlag),
    anchor: isFirst ? undefined : child.optional('anchor', aKey),
    group: isFirst ? undefined : child.optional('group', aKey),
  }));
  const unplaced = new Set(children.keys());
  const trees = isFirst || !state.has('trees') ? [] : state.objects('trees', (tree) => readTree(tree, unplaced, 0));
  return { children, trees };
}

export function writeDock(panel: Element, children: readonly SavedDockChild[], forest: Forest): SavedDock {
  // The fields are always in this order, so that equal layouts give equal JSON.
  const written = children.map((child) => {
    const { key, dock, size, floating, closed, x, y, width, height, layer, anchor, group } = child;
    return {
      ...{ key, dock, size, floating, closed, x, y, width, height, layer },
      ...{ autoHide: child.autoHide || undefined, maximized: child.maximized || undefined },
      ...{ anchor: anchor && anchor !== key && isKey(anchor) ? anchor : undefined, group },
    };
  });
  const saved: SavedDock = { version: VERSION, element: 'dock-panel', children: serializeEntries(panel, written) };
  const keys = new Set(saved.children.map(({ key }) => key));
  const { trees } = forest.filter((id) => keys.has(id));
  return trees.length > 0 ? { ...saved, trees: JSON.parse(JSON.stringify(trees)) as SavedDockTree[] } : saved;
}

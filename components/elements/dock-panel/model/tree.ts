// The tree of splits and groups that shares one place in the panel. Children are named by their ids.
import type { Side } from '../../dock-window/protocol.js';
import { sum } from '../../../util/numbers.js';

/** The windows that are the tabs of one pane. */
export interface Group {
  readonly tabs: readonly string[];
  readonly selected: string;
  /** The node's part of its parent split, in proportion to the shares of its siblings. */
  readonly share: number;
}

/** The parts of a row go from left to right in every language. */
export interface Split {
  readonly split: 'row' | 'column';
  readonly parts: readonly Tree[];
  readonly share: number;
}

export type Tree = Group | Split;

/** Where tabs are put, relative to the pane of the child `to`. `before` names the tab that they come before. */
export interface Destination {
  readonly to: string;
  readonly side: Side | 'tab';
  readonly before?: string;
}

/** How many splits may be inside each other. */
export const MAX_DEPTH = 32;
export const MIN_SHARE = 1e-6;

export const isGroup = (tree: Tree): tree is Group => 'tabs' in tree;
export const groupsOf = (tree: Tree): Group[] => (isGroup(tree) ? [tree] : tree.parts.flatMap(groupsOf));
export const idsOf = (tree: Tree): string[] => groupsOf(tree).flatMap(({ tabs }) => tabs);
export const groupOf = (tabs: readonly string[], selected = tabs[0]!): Group => ({ tabs, selected, share: 1 });

export const depthOf = (tree: Tree): number =>
  isGroup(tree) ? 0 : 1 + tree.parts.reduce((most, part) => Math.max(most, depthOf(part)), 0);

const withShare = (tree: Tree, share: number): Tree => ({ ...tree, share: Math.max(MIN_SHARE, +share.toFixed(6)) });

/** Returns the tree with only some of its children. A selected tab that goes passes the selection to its neighbour. */
export function prune(tree: Tree, keeps: (id: string) => boolean): Tree | undefined {
  if (isGroup(tree)) {
    const tabs = tree.tabs.filter(keeps);
    const selected = tree.tabs.slice(tree.tabs.indexOf(tree.selected)).find(keeps) ?? tabs.at(-1);
    return selected === undefined ? undefined : { ...tree, tabs, selected };
  }
  const parts = tree.parts.flatMap((part) => prune(part, keeps) ?? []);
  return parts.length > 1 ? { ...tree, parts } : parts[0] && { ...parts[0], share: tree.share };
}

function replace(tree: Tree, old: Tree, next: Tree): Tree {
  if (tree === old) return next;
  return isGroup(tree) ? tree : { ...tree, parts: tree.parts.map((part) => replace(part, old, next)) };
}

/** Returns the nodes from the root down to a group. */
function pathTo(tree: Tree, group: Group): Tree[] {
  if (isGroup(tree)) return tree === group ? [tree] : [];
  const rest = tree.parts.flatMap((part) => pathTo(part, group));
  return rest.length > 0 ? [tree, ...rest] : rest;
}

/** Gives half of a pane to a new group. */
function divide(tree: Tree, pane: Group, added: Group, side: Side): Tree {
  const split = side === 'left' || side === 'right' ? 'row' : 'column';
  const parent = pathTo(tree, pane).at(-2) as Split | undefined;
  const pair = side === 'left' || side === 'top' ? [added, pane] : [pane, added];
  const halves = (share: number): Tree[] => pair.map((half) => withShare(half, share / 2));
  if (parent?.split !== split) return replace(tree, pane, { split, parts: halves(1), share: pane.share });
  const total = sum(parent.parts.map(({ share }) => share));
  const parts = parent.parts.flatMap((part) =>
    part === pane ? halves(part.share / total) : withShare(part, part.share / total),
  );
  return replace(tree, parent, { ...parent, parts });
}

/** All the trees of a panel. A child that is alone in its place is in no tree. Each edit returns a new forest. */
export class Forest {
  readonly trees: readonly Tree[];
  readonly #places = new Map<string, { tree: Tree; group: Group }>();

  constructor(trees: readonly Tree[] = []) {
    this.trees = trees.filter((tree) => !isGroup(tree) || tree.tabs.length > 1);
    for (const tree of this.trees)
      for (const group of groupsOf(tree)) for (const id of group.tabs) this.#places.set(id, { tree, group });
  }

  treeOf(id: string): Tree | undefined {
    return this.#places.get(id)?.tree;
  }

  groupOf(id: string): Group {
    return this.#places.get(id)?.group ?? groupOf([id]);
  }

  filter(keeps: (id: string) => boolean): Forest {
    return new Forest(this.trees.flatMap((tree) => prune(tree, keeps) ?? []));
  }

  /** Adds trees, and takes their children out of the trees that they were in. */
  with(trees: readonly Tree[]): Forest {
    return new Forest([...this.without(trees.flatMap(idsOf)).trees, ...trees]);
  }

  without(ids: readonly string[]): Forest {
    const gone = new Set(ids);
    return ids.some((id) => this.#places.has(id)) ? this.filter((id) => !gone.has(id)) : this;
  }

  /** `to` must not be among the tabs that move. The result's selected tab is that of `moved`. */
  move(moved: Group, { to, side, before }: Destination): Forest {
    const rest = this.without(moved.tabs);
    const pane = rest.groupOf(to);
    const tree = rest.treeOf(to) ?? pane;
    const found = pane.tabs.indexOf(before!);
    const at = found < 0 ? pane.tabs.length : found;
    const tabs = [...pane.tabs.slice(0, at), ...moved.tabs, ...pane.tabs.slice(at)];
    const next =
      side === 'tab'
        ? replace(tree, pane, { ...pane, tabs, selected: moved.selected })
        : divide(tree, pane, moved, side);
    if (depthOf(next) > MAX_DEPTH) throw new RangeError(`dock: at most ${MAX_DEPTH} splits can be inside each other.`);
    return rest.#replace(tree, next);
  }

  select(id: string): Forest {
    const place = this.#places.get(id);
    if (!place || place.group.selected === id) return this;
    return this.#replace(place.tree, replace(place.tree, place.group, { ...place.group, selected: id }));
  }

  /** Sizes some parts of one split. Each is named by a child in it. Parts that are not named keep their shares. */
  resize(ids: readonly string[], sizes: readonly number[]): Forest {
    const tree = this.treeOf(ids[0]!)!;
    const paths = ids.map((id) => pathTo(tree, this.groupOf(id)));
    const depth = paths[0]!.findIndex((node, at) => node !== paths[1]![at]);
    const [parent, named] = [paths[0]![depth - 1] as Split, paths.map((path) => path[depth]!)];
    const scale = sum(named.map(({ share }) => share)) / sum(sizes);
    const parts = parent.parts.map((part) =>
      named.includes(part) ? withShare(part, sizes[named.indexOf(part)]! * scale) : part,
    );
    return this.#replace(tree, replace(tree, parent, { ...parent, parts }));
  }

  #replace(old: Tree, next: Tree): Forest {
    return new Forest(
      this.treeOf(idsOf(old)[0]!) ? this.trees.map((tree) => (tree === old ? next : tree)) : [...this.trees, next],
    );
  }
}

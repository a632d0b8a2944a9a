import { fold, includesFolded } from '../foundation/fold.js';
import type { TextReader } from '../collection/items/item-text.js';
import { type Forest, walk } from './forest.js';
import { type Branch, Kin, type TreeIndex } from './tree-index.js';

export type Query<Item = never> = string | ((item: Item) => unknown);
export type Matcher = (node: unknown) => boolean;

/** A forest cut down to some nodes and their ancestors. */
export interface FilteredForest extends Forest {
  leadsToMatch(node: unknown): boolean;
}

/** What a text is searched for; empty if there is nothing to search for. */
export function needleOf(query: Query | null): string {
  return typeof query === 'string' ? fold(query.trim()) : '';
}

export function matcherOf(query: Query, textOf: TextReader): Matcher {
  const needle = needleOf(query);
  if (typeof query === 'string') return (node) => includesFolded(textOf(node) ?? '', needle);
  let hasFailed = false;
  return (node) => {
    try {
      return !!query(node as never);
    } catch (error) {
      if (!hasFailed) reportError(error);
      hasFailed = true;
      return false;
    }
  };
}

/** One node for each key, in the order shown. */
export function findIn(forest: Forest, matches: Matcher): unknown[] {
  const found = new Map<unknown, unknown>();
  walk(forest, (node) => {
    if (matches(node) && !found.has(forest.keyOf(node))) found.set(forest.keyOf(node), node);
    return false;
  });
  return [...found.values()];
}

/** A match with no other below it keeps all of its children. */
export function filterIn(index: TreeIndex, matches: Matcher): FilteredForest {
  const { forest } = index;
  const isMatch = new Uint8Array(index.size);
  const hasMatch = ({ children, offset }: Branch): boolean => {
    let count = 0;
    for (let at = 0; at < children.length; at++) count += isMatch[offset + at] = matches(children[at]) ? 1 : 0;
    return count > 0;
  };
  const leading = new Kin(index, index.branches.filter(hasMatch), 'parents');
  const leadsToMatch = (node: unknown): boolean => leading.has(index.branchOf(node));
  const keptOf = ({ children, offset, branches }: Branch): readonly unknown[] => {
    let matched = 0;
    while (matched < children.length && isMatch[offset + matched]) matched++;
    if (matched === children.length) return children;
    return children.filter((child, at) => isMatch[offset + at] || (branches && leadsToMatch(child)));
  };
  return {
    ...forest,
    roots: keptOf(index.top),
    childrenOf(node) {
      const all = forest.childrenOf(node);
      const branch = all && index.branchOf(node);
      return branch && leading.has(branch) ? keptOf(branch) : all;
    },
    hasOnlyLeaves: (node) => !forest.canLoad && !index.branchOf(node)?.branches,
    leadsToMatch,
  };
}

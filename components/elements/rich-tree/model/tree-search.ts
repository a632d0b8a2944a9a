import { logError } from '../../../util/report.js';
import { substringMatcher, fold } from '../../../util/fold.js';
import type { TextReader } from '../../../collection/index.js';
import { type Forest, walk } from './forest.js';
import { type Branch, Relatives, TOP, type TreeIndex } from './tree-index.js';

export type Query<Item = never> = string | ((item: Item) => unknown);
export type Matcher = (node: unknown) => boolean;

/** A forest that is reduced to some nodes and their ancestors. */
export interface FilteredForest extends Forest {
  /** The number of rows when all ancestors of matches are open, if that is known without listing the rows. */
  readonly rowCount: number | undefined;
  leadsToMatch(node: unknown): boolean;
}

/** Returns the folded text to search for. It is empty if the query is not text, or is blank. */
export function needleOf(query: Query | null): string {
  return typeof query === 'string' ? fold(query.trim()) : '';
}

export function matcherOf(query: Query, textOf: TextReader): Matcher {
  const hasNeedle = substringMatcher(needleOf(query));
  if (typeof query === 'string') return (node) => hasNeedle(textOf(node) ?? '');
  let hasFailed = false;
  return (node) => {
    try {
      return !!query(node as never);
    } catch (error) {
      if (!hasFailed) logError(error);
      hasFailed = true;
      return false;
    }
  };
}

/** Returns the matching nodes in display order, one for each key. */
export function findIn(forest: Forest, matches: Matcher): unknown[] {
  const found = new Map<unknown, unknown>();
  walk(forest, (node) => {
    if (matches(node) && !found.has(forest.keyOf(node))) found.set(forest.keyOf(node), node);
    return false;
  });
  return [...found.values()];
}

/** Keeps the matches and their ancestors. A match that has no other match below it keeps all of its children. */
export function filterIn(index: TreeIndex, matches: Matcher): FilteredForest {
  const { forest } = index;
  /** This has a flag for each child, with the children of all branches joined into one list. */
  const isMatch = new Uint8Array(index.size);
  const offsets = new Int32Array(index.nodes.length);
  const counts = new Int32Array(index.nodes.length);
  const withMatch: Branch[] = [];
  let [offset, rowCount] = [0, 0];
  index.children.forEach((children, branch) => {
    let count = 0;
    offsets[branch] = offset;
    for (let at = 0; at < children.length; at++) count += isMatch[offset + at] = matches(children[at]) ? 1 : 0;
    offset += children.length;
    rowCount += counts[branch] = count;
    if (count > 0) withMatch.push(branch);
  });
  const leading = new Relatives(index, withMatch, 'parents');
  for (const branch of leading.all) if (branch !== TOP && !isMatch[index.places[branch]!]) rowCount++;
  const leadsToMatch = (node: unknown): boolean => leading.has(index.branchOf(node));
  const someOf = (branch: Branch): unknown[] =>
    index.children[branch]!.filter(
      (child, at) => isMatch[offsets[branch]! + at] || (!index.hasOnlyLeaves(branch) && leadsToMatch(child)),
    );
  const keptOf = (branch: Branch): readonly unknown[] =>
    counts[branch] === index.children[branch]!.length ? index.children[branch]! : someOf(branch);
  return {
    ...forest,
    roots: keptOf(TOP),
    rowCount: index.isTree && !index.isCut && !forest.canLoad ? rowCount : undefined,
    childrenOf(node) {
      const all = forest.childrenOf(node);
      const branch = all && index.branchOf(node);
      return leading.has(branch) ? keptOf(branch!) : all;
    },
    hasOnlyLeaves(node) {
      const branch = index.branchOf(node);
      return !forest.canLoad && (branch === undefined || index.hasOnlyLeaves(branch));
    },
    leadsToMatch,
  };
}

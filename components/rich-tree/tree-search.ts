import { fold } from '../collection/items/fold.js';
import type { TextReader } from '../collection/items/item-text.js';
import type { Forest } from './forest.js';
import type { TreeIndex } from './tree-index.js';

export type Query<Item = never> = string | ((item: Item) => unknown);

/** A forest cut down to some nodes and their ancestors. */
export interface FilteredForest extends Forest {
  leadsToMatch(node: unknown): boolean;
}

/** What a text is searched for; empty if there is nothing to search for. */
export function needleOf(query: Query | null): string {
  return typeof query === 'string' ? fold(query.trim()) : '';
}

/** Finds nodes by their text or by a predicate. */
export class TreeSearch {
  readonly #index: TreeIndex;
  readonly #textOf: TextReader;
  /** Kept from one keystroke to the next. */
  #texts: (string | undefined)[] | undefined;

  constructor(index: TreeIndex, textOf: TextReader) {
    this.#index = index;
    this.#textOf = textOf;
  }

  get #foldedTexts(): (string | undefined)[] {
    return (this.#texts ??= this.#index.nodes.map((node) => {
      const text = this.#textOf(node);
      return text && fold(text);
    }));
  }

  get lacksText(): boolean {
    return this.#index.nodes.length > 0 && this.#foldedTexts.every((text) => text === undefined);
  }

  /** One node for each key, in the order shown. */
  find(query: Query): unknown[] {
    const { nodes, forest } = this.#index;
    const matches = this.#match(query);
    const found = new Map<unknown, unknown>();
    nodes.forEach((node, entry) => {
      if (matches[entry] && !found.has(forest.keyOf(node))) found.set(forest.keyOf(node), node);
    });
    return [...found.values()];
  }

  /** A match with no other below it keeps all of its children. The nodes with the `spared` keys count as matches. */
  filter(query: Query, spared: ReadonlySet<unknown>): FilteredForest {
    const index = this.#index;
    const { nodes, owners, branches, forest } = index;
    const matches = this.#match(query);
    if (spared.size > 0) nodes.forEach((node, entry) => (matches[entry] ||= spared.has(forest.keyOf(node))));
    const leading = index.above((entry) => matches[entry]!);
    const kept = new Map([index.top, ...leading].map((branch) => [branch, [] as unknown[]]));
    nodes.forEach((node, entry) => {
      const branch = branches[entry];
      if (matches[entry] || (branch && leading.has(branch))) kept.get(owners[entry]!)!.push(node);
    });
    return {
      ...forest,
      roots: kept.get(index.top)!,
      childrenOf(node) {
        const all = forest.childrenOf(node);
        return all && (kept.get(index.branchOf(node)!) ?? all);
      },
      leadsToMatch: (node) => leading.has(index.branchOf(node)!),
    };
  }

  #match(query: Query): boolean[] {
    if (typeof query === 'string') {
      const needle = needleOf(query);
      return this.#foldedTexts.map((text) => (text ?? '').includes(needle));
    }
    let hasFailed = false;
    return this.#index.nodes.map((node) => {
      try {
        return !!query(node as never);
      } catch (error) {
        if (!hasFailed) reportError(error);
        hasFailed = true;
        return false;
      }
    });
  }
}

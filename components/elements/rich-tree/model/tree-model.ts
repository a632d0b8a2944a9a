import { logError } from '../../../util/report.js';
import { type KeySource, type TextReader, keyReader, keySourceOf, toArray } from '../../../collection/index.js';
import { isPending } from '../../../data/pending.js';
import { pathReader } from '../../../util/path.js';
import { type CheckState, Checks } from './checks.js';
import type { ChildrenLoader } from './children-loader.js';
import { type Forest, walk } from './forest.js';
import { TreeIndex } from './tree-index.js';
import { type Matcher, type Query, matcherOf } from './tree-search.js';

export interface TreeSettings {
  readonly items: Iterable<unknown>;
  readonly itemKey: KeySource;
  readonly childrenPath: string;
  readonly hasChildrenPath: string | null;
  readonly loadChildren: unknown;
}

/** This runs for every node, and it is much faster than reading a path that is only known at run time. */
const readDefaultPath = (node: unknown): unknown => (node as { children?: unknown } | null | undefined)?.children;

function forestOf(settings: TreeSettings, loader: ChildrenLoader): Forest {
  const { hasChildrenPath, loadChildren } = settings;
  const readKey = keyReader(keySourceOf(settings));
  const readChildren = settings.childrenPath === 'children' ? readDefaultPath : pathReader(settings.childrenPath);
  const readHasChildren = pathReader(hasChildrenPath ?? '');
  let hasFailed = false;
  /** A node whose getter throws is a leaf. The error is reported only once, because nodes are read very often. */
  const fail = (error: unknown): [] => {
    if (!hasFailed) logError(error);
    hasFailed = true;
    return [];
  };
  const ownChildren = (node: unknown): readonly unknown[] | undefined => {
    try {
      const children = readChildren(node) as Iterable<unknown> | null | undefined;
      return typeof children === 'object' && children?.[Symbol.iterator] ? toArray(children) : undefined;
    } catch (error) {
      return fail(error);
    }
  };
  const hasChildren = (node: unknown): boolean => {
    try {
      return !!readHasChildren(node);
    } catch (error) {
      fail(error);
      return false;
    }
  };
  const isLazy = (node: unknown): boolean => {
    if (!loadChildren || isPending(node)) return false;
    return hasChildrenPath === null ? !ownChildren(node) : hasChildren(node) && !ownChildren(node)?.length;
  };
  return {
    roots: toArray(settings.items) ?? [],
    // A node may show in many rows, so it has no index of its own.
    keyOf: (node) => readKey(node, -1),
    canLoad: !!loadChildren,
    isLazy,
    childrenOf(node) {
      const children = loadChildren && isLazy(node) ? loader.childrenOf(node) : ownChildren(node);
      return children?.length ? children : undefined;
    },
  };
}

/** The tree's current nodes. Anything that has to visit all of them is built when it is first needed. */
export class TreeModel {
  readonly forest: Forest;
  readonly #textOf: TextReader;
  readonly #onCut: () => void;
  #index: TreeIndex | undefined;
  #checks: { keys: readonly unknown[]; checks: Checks } | undefined;

  constructor(settings: TreeSettings, loader: ChildrenLoader, textOf: TextReader, onCut: () => void) {
    this.forest = forestOf(settings, loader);
    this.#textOf = textOf;
    this.#onCut = onCut;
  }

  get index(): TreeIndex {
    if (!this.#index && (this.#index = new TreeIndex(this.forest)).isCut) this.#onCut();
    return this.#index;
  }

  get nodes(): unknown[] {
    return this.index.children.flat();
  }

  get lacksText(): boolean {
    return this.forest.roots.length > 0 && !walk(this.forest, (node) => this.#textOf(node) !== undefined);
  }

  matcherOf(query: Query): Matcher {
    return matcherOf(query, this.#textOf);
  }

  /**
   * Returns the ancestors of the first node with this key, from the root down, or `undefined` if there is no such node.
   */
  pathTo(key: unknown): unknown[] | undefined {
    return walk(this.forest, (node) => Object.is(this.forest.keyOf(node), key));
  }

  /** Returns the keys that are checked once this node has been toggled. */
  toggleCheck(node: unknown, keys: readonly unknown[]): unknown[] {
    const checks = this.#checksFor(keys);
    const toggled = checks.toggle(node);
    this.#checks = { keys: toggled, checks };
    return toggled;
  }

  checkStateOf(node: unknown, keys: readonly unknown[]): CheckState {
    return keys.length > 0 && this.#checksFor(keys).stateOf(node);
  }

  #checksFor(keys: readonly unknown[]): Checks {
    if (this.#checks?.keys !== keys) this.#checks = { keys, checks: new Checks(this.index, keys) };
    return this.#checks.checks;
  }
}

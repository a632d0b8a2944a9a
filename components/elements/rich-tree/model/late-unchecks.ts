import { type Forest, walk } from './forest.js';
import type { TreeIndex } from './tree-index.js';

/**
 * Remembers the lazy nodes that the user unchecked before their children had loaded. `checked` may have keys of those
 * children, but which keys they are is known only once they load.
 */
export class LateUnchecks {
  readonly #parentKeys = new Set<unknown>();
  /** The checked keys as they were last seen. */
  #keys: readonly unknown[] = [];
  #searched: TreeIndex | undefined;

  get isEmpty(): boolean {
    return this.#parentKeys.size === 0;
  }

  /** Call this when the user has toggled a node. `keys` are the keys that are checked after that. */
  noteToggle(forest: Forest, node: unknown, isOn: boolean, keys: readonly unknown[]): void {
    this.#keys = keys;
    if (keys.length === 0) this.#parentKeys.clear();
    else if (forest.canLoad) this.#mark(forest, [node], !isOn);
  }

  /** Returns the checked keys without those that have turned out to be below an unchecked node, if there are any. */
  apply(index: TreeIndex, keys: readonly unknown[]): unknown[] | undefined {
    if (keys !== this.#keys) {
      // A page that checks more items has the last word. One that only passes the user's keys back changes nothing.
      const known = new Set(this.#keys);
      if (keys.some((key) => !known.has(key))) this.#parentKeys.clear();
      this.#keys = keys;
    }
    if (this.isEmpty || index === this.#searched) return undefined;
    this.#searched = index;
    const { forest } = index;
    const loaded = index.nodes.slice(1).filter((node) => this.#parentKeys.delete(forest.keyOf(node)));
    const unchecked = this.#mark(forest, loaded, true);
    const kept = keys.filter((key) => !unchecked.has(key));
    return kept.length < keys.length ? (this.#keys = kept) : undefined;
  }

  /** Remembers or forgets each node at or below `roots` that has yet to load. Returns the keys of all nodes there. */
  #mark(forest: Forest, roots: readonly unknown[], isUnchecked: boolean): Set<unknown> {
    const keys = new Set<unknown>();
    walk({ ...forest, roots }, (node) => {
      const key = forest.keyOf(node);
      keys.add(key);
      if (isUnchecked && forest.isLazy(node) && !forest.childrenOf(node)) this.#parentKeys.add(key);
      else this.#parentKeys.delete(key);
      return false;
    });
    return keys;
  }
}

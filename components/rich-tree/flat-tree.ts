import type { ItemList, ItemStore } from '../collection/items/item-list.js';
import type { Pending } from '../collection/items/pending.js';
import { type Forest, MAX_NODES } from './forest.js';

export interface Unfolding {
  isOpen(node: unknown): boolean;
  /** What stands for a lazy node's children; `undefined` once they are there. */
  pendingOf(node: unknown): Pending | undefined;
}

/** A list of siblings that is being written out. */
interface Level {
  readonly nodes: readonly unknown[];
  readonly parent: number;
  readonly depth: number;
  /** What marks the parent as an ancestor. */
  readonly identity: unknown;
  next: number;
}

/** The rows that a tree shows, in order. It is built without recursion, so any depth will do. */
export class FlatTree implements ItemStore {
  /** The open nodes whose children have yet to load. */
  readonly waiting = new Set<unknown>();
  readonly isCut: boolean;
  readonly #nodes: unknown[] = [];
  readonly #levels: Level[] = [];
  readonly #positions: number[] = [];
  readonly #isOpen: (boolean | undefined)[] = [];

  constructor(forest: Forest, { isOpen, pendingOf }: Unfolding) {
    const path: Level[] = [{ nodes: forest.roots, parent: -1, depth: 1, identity: undefined, next: 0 }];
    const ancestors = new Set<unknown>();
    for (let level; (level = path.at(-1)) && this.#nodes.length < MAX_NODES;) {
      if (level.next >= level.nodes.length) {
        ancestors.delete(path.pop()!.identity);
        continue;
      }
      const node = level.nodes[level.next++];
      const index = this.#nodes.push(node) - 1;
      const isLazy = forest.isLazy(node);
      const pending = isLazy ? pendingOf(node) : undefined;
      const children = pending ? [pending] : forest.childrenOf(node);
      // Each load makes new objects, so there only the key can tell a repeat.
      const identity = isLazy ? forest.keyOf(node) : node;
      const opens = children && !ancestors.has(identity) ? isOpen(node) : undefined;
      this.#levels.push(level);
      this.#positions.push(level.next);
      this.#isOpen.push(opens);
      if (!opens) continue;
      if (pending) this.waiting.add(node);
      ancestors.add(identity);
      path.push({ nodes: children!, parent: index, depth: level.depth + 1, identity, next: 0 });
    }
    this.isCut = path.some(({ nodes, next }) => next < nodes.length);
  }

  get length(): number {
    return this.#nodes.length;
  }

  at(index: number): unknown {
    return this.#nodes[index];
  }

  /** -1 for a root. */
  parentOf(index: number): number {
    return this.#levels[index]!.parent;
  }

  /** From 1. */
  depthOf(index: number): number {
    return this.#levels[index]!.depth;
  }

  /** Among its siblings, from 1. */
  positionOf(index: number): number {
    return this.#positions[index]!;
  }

  siblingCountOf(index: number): number {
    return this.#levels[index]!.nodes.length;
  }

  /** `undefined` for a leaf, and for the repeat that ends a cycle. */
  isOpen(index: number): boolean | undefined {
    return this.#isOpen[index];
  }
}

/** The row that a collapse has folded this one into, if that is why it is gone. */
export function heirOf(index: number, before: ItemList, after: ItemList): number | undefined {
  const [old, now] = [before.store as FlatTree, after.store as FlatTree];
  const ancestors = new Set<unknown>();
  for (let parent = old.parentOf(index); parent >= 0; parent = old.parentOf(parent))
    ancestors.add(before.keyAt(parent));
  return after.search((each) => now.isOpen(each) !== true && ancestors.has(after.keyAt(each)));
}

import { floorIn } from '../../../util/floor-in.js';
import type { ItemList, ItemStore } from '../../../collection/index.js';
import type { Pending } from '../../../data/pending.js';
import { type Forest, MAX_NODES } from './forest.js';

export interface Unfolding {
  isOpen(node: unknown): boolean;
  /** What stands for a lazy node's children; `undefined` once they are there. */
  pendingOf(node: unknown): Pending | undefined;
}

/** A list of siblings. */
interface Level {
  readonly nodes: readonly unknown[];
  readonly parent: number;
  readonly depth: number;
  readonly above: Level | undefined;
  /** What marks the parent as an ancestor. */
  readonly identity: unknown;
  readonly hasOnlyLeaves: boolean | undefined;
  /** How many have been written out. */
  next: number;
}

/**
 * The rows that a tree shows, in order. It is built without recursion, so any depth will do. It holds runs of siblings,
 * each ended by an open node, so a leaf takes no memory.
 */
export class FlatTree implements ItemStore {
  readonly openLazyNodes = new Set<unknown>();
  readonly isCut: boolean;
  readonly length: number;
  /** For each run: the index of its first row, that row's position among its siblings, and those. */
  readonly #starts: number[] = [];
  readonly #positions: number[] = [];
  readonly #levels: Level[] = [];
  /** The rows at which a cycle ends. */
  readonly #repeats = new Set<number>();
  readonly #ancestors = new Set<unknown>();
  readonly #forest: Forest;
  readonly #unfolding: Unfolding;
  #level: Level | undefined;
  #written = 0;

  /** With the number of rows known beforehand, they are written out only as far as they are asked for. */
  constructor(forest: Forest, unfolding: Unfolding, knownLength?: number) {
    this.#forest = forest;
    this.#unfolding = unfolding;
    this.#level = {
      nodes: forest.roots,
      parent: -1,
      depth: 1,
      above: undefined,
      identity: undefined,
      hasOnlyLeaves: false,
      next: 0,
    };
    if (knownLength === undefined) this.#writeUpTo(MAX_NODES);
    this.isCut = this.#written > MAX_NODES;
    this.length = knownLength ?? Math.min(this.#written, MAX_NODES);
  }

  at(index: number): unknown {
    if (index < 0 || index >= this.length) return undefined;
    const run = this.#runOf(index);
    return this.#levels[run]!.nodes[this.#positions[run]! + index - this.#starts[run]!];
  }

  /** -1 for a root. */
  parentOf(index: number): number {
    return this.#levelOf(index).parent;
  }

  /** From 1. */
  depthOf(index: number): number {
    return this.#levelOf(index).depth;
  }

  /** Among its siblings, from 1. */
  positionOf(index: number): number {
    const run = this.#runOf(index);
    return this.#positions[run]! + index - this.#starts[run]! + 1;
  }

  siblingCountOf(index: number): number {
    return this.#levelOf(index).nodes.length;
  }

  /** `undefined` for a leaf, and for the repeat that ends a cycle. */
  isOpen(index: number): boolean | undefined {
    if (this.parentOf(index + 1) === index) return true;
    return this.#childrenOf(this.at(index)) && !this.#repeats.has(index) ? false : undefined;
  }

  /** The rows above these, at any level, from the top down. */
  ancestorsOf(indexes: readonly number[]): number[] {
    const found = new Set(indexes.map((index) => this.parentOf(index)));
    for (const index of found) if (index >= 0) found.add(this.parentOf(index));
    return [...found].filter((index) => index >= 0).sort((a, b) => a - b);
  }

  #runOf(index: number): number {
    if (index >= this.#written) this.#writeUpTo(index);
    return floorIn(this.#starts, index);
  }

  #writeUpTo(index: number): void {
    let level = this.#level;
    while (level && this.#written <= index) {
      const from: number = level.next;
      if (from >= level.nodes.length) {
        if (!level.hasOnlyLeaves) this.#ancestors.delete(level.identity);
        level = level.above;
        continue;
      }
      this.#starts.push(this.#written);
      this.#positions.push(from);
      this.#levels.push(level);
      const below = this.#passRun(level, this.#written);
      this.#written += level.next - from;
      level = below ?? level;
    }
    this.#level = level;
  }

  #levelOf(index: number): Level {
    return this.#levels[this.#runOf(index)]!;
  }

  #childrenOf(node: unknown): readonly unknown[] | undefined {
    const pending = this.#forest.canLoad && this.#forest.isLazy(node) && this.#unfolding.pendingOf(node);
    return pending ? [pending] : this.#forest.childrenOf(node);
  }

  /** Goes on to the next open node of the level, and returns the level of its children. */
  #passRun(level: Level, start: number): Level | undefined {
    if (level.hasOnlyLeaves) level.next = level.nodes.length;
    for (let index = start; level.next < level.nodes.length && index <= MAX_NODES; index++) {
      const node = level.nodes[level.next++];
      const nodes = this.#childrenOf(node);
      if (!nodes) continue;
      const isLazy = this.#forest.isLazy(node);
      // Each load makes new objects, so there only the key can tell a repeat.
      const identity = isLazy ? this.#forest.keyOf(node) : node;
      if (this.#ancestors.has(identity)) this.#repeats.add(index);
      else if (this.#unfolding.isOpen(node)) {
        if (isLazy) this.openLazyNodes.add(node);
        const hasOnlyLeaves = this.#forest.hasOnlyLeaves?.(node);
        if (!hasOnlyLeaves) this.#ancestors.add(identity);
        return { nodes, parent: index, depth: level.depth + 1, above: level, identity, hasOnlyLeaves, next: 0 };
      }
    }
    return undefined;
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

import type { ItemStore } from '../../../collection/index.js';
import { Group } from './group.js';
import type { Items } from './values.js';

/** Nodes that share their children could otherwise make more rows than memory holds. */
export const MAX_OUTLINE_ROWS = 5_000_000;

export interface Nesting {
  hasChildren(node: unknown): boolean;
  isOpen(node: unknown): boolean;
  childrenOf(node: unknown): Items;
}

/** Where a row is among nested rows. `level` and `position` start at 1. */
export interface OutlinePlace {
  readonly level: number;
  readonly position: number;
  readonly size: number;
  /** This is `undefined` for a row that has no children. */
  readonly isOpen: boolean | undefined;
}

/** The children of one row, or the roots. */
interface Siblings {
  readonly nodes: Items;
  readonly parent: number;
  readonly level: number;
  next: number;
}

/** The rows of groups or of a tree that are not folded away, in order. A cycle ends at the repeat. */
export class Outline implements ItemStore {
  /** There are more rows than the limit, and the rest are left out. */
  isCut = false;
  readonly #rows: unknown[] = [];
  readonly #siblings: Siblings[] = [];
  readonly #positions: number[] = [];
  readonly #states: (boolean | undefined)[] = [];

  constructor(roots: Items, { hasChildren, isOpen, childrenOf }: Nesting) {
    const stack: Siblings[] = [{ nodes: roots, parent: -1, level: 1, next: 0 }];
    const ancestors = new Set<unknown>();
    for (let siblings; (siblings = stack.at(-1)) && !this.isCut;) {
      if (siblings.next === siblings.nodes.length) {
        ancestors.delete(this.#rows[stack.pop()!.parent]);
        continue;
      }
      const node = siblings.nodes.at(siblings.next++);
      const state = hasChildren(node) && !ancestors.has(node) ? isOpen(node) : undefined;
      this.#siblings.push(siblings);
      this.#positions.push(siblings.next);
      this.#states.push(state);
      this.isCut = this.#rows.push(node) >= MAX_OUTLINE_ROWS;
      if (!state) continue;
      ancestors.add(node);
      stack.push({ nodes: childrenOf(node), parent: this.#rows.length - 1, level: siblings.level + 1, next: 0 });
    }
  }

  get length(): number {
    return this.#rows.length;
  }

  at(index: number): unknown {
    return this.#rows[index];
  }

  parentOf(index: number): number {
    return this.#siblings[index]?.parent ?? -1;
  }

  isSelectable(index: number): boolean {
    return !(this.#rows[index] instanceof Group);
  }

  placeOf(index: number): OutlinePlace | undefined {
    const siblings = this.#siblings[index];
    if (!siblings) return undefined;
    const { level, nodes } = siblings;
    return { level, position: this.#positions[index]!, size: nodes.length, isOpen: this.#states[index] };
  }
}

// Decides whether running animations can matter to the targets, so that a distant spinner costs almost nothing.
import type { Edges } from '../../../../dom/clipping.js';
import type { Box } from './box.js';

/** A box within this many pixels of the viewport or of a target is followed in every frame. */
const NEAR = 200;

const touch = (a: Edges, b: Edges): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

function around(all: readonly Edges[], margin = 0): Edges {
  const edges = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of all) {
    edges.left = Math.min(edges.left, left - margin);
    edges.top = Math.min(edges.top, top - margin);
    edges.right = Math.max(edges.right, right + margin);
    edges.bottom = Math.max(edges.bottom, bottom + margin);
  }
  return edges;
}

export class Reach {
  readonly #targets: Edges;
  readonly #near: Edges;

  constructor(targets: readonly Box[], { innerWidth: right, innerHeight: bottom }: Window) {
    this.#targets = around(targets.map(({ edges }) => edges));
    this.#near = around([this.#targets, { left: 0, top: 0, right, bottom }], NEAR);
  }

  /** A box in the top layer may have a backdrop, which covers everything. */
  readonly mayCover = (box: Box): boolean => box.isInTopLayer || touch(box.edges, this.#targets);

  readonly isNear = (box: Box): boolean => box.isInTopLayer || touch(box.edges, this.#near);

  /** Whether a box that changes its size can move nothing that is near. Measure the box again before this call. */
  isContained(box: Box): boolean {
    if (/absolute|fixed/.test(box.position)) return !this.isNear(box);
    const { parent } = box;
    if (!parent || this.isNear(parent)) return false;
    const [was, now] = [parent.rect, parent.element.getBoundingClientRect()];
    return Math.abs(was.right - was.left - now.width) + Math.abs(was.bottom - was.top - now.height) < 0.1;
  }
}

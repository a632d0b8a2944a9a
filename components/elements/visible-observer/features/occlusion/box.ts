import { type Edges, escapes, holdsFixed } from '../../../../dom/clipping.js';
import type { Polygon } from '../../../../dom/outlines/polygon.js';
import { isInTopLayer } from '../../../../dom/tree.js';
import type { Shape } from '../../model/areas.js';

/** Boxes that move as one when something scrolls. Reading one of them tells where all are. */
export class Raft {
  x = 0;
  y = 0;
  readonly boxes: Box[] = [];

  /** `restless` are the boxes that also move by themselves. */
  locate(restless: ReadonlySet<Box>): void {
    // A box with no width may have no place either.
    const leader = this.boxes.find((box) => !restless.has(box) && box.rect.right > box.rect.left);
    if (!leader) return;
    const { left, top } = leader.element.getBoundingClientRect();
    this.x = left - leader.rect.left;
    this.y = top - leader.rect.top;
  }
}

/** A rendered element, as a scan found it. */
export class Box {
  readonly element: Element;
  /** The nearest ancestor that has a box; `undefined` for the root. */
  readonly parent: Box | undefined;
  readonly style: CSSStyleDeclaration;
  readonly position: string;
  readonly isInTopLayer: boolean;
  readonly children: Box[] = [];
  readonly texts: Text[] = [];
  /** Its place in the order in which boxes of one level are painted. */
  order = 0;
  /** Its place in the top layer. */
  layerRank = 0;
  /** Where it is while its raft is at 0, 0. */
  rect: Edges;
  raft!: Raft;
  #known = new Map<unknown, unknown>();

  constructor(element: Element, parent: Box | undefined, style: CSSStyleDeclaration) {
    this.element = element;
    this.parent = parent;
    this.style = style;
    this.position = style.position;
    this.isInTopLayer = /absolute|fixed/.test(this.position) && isInTopLayer(element);
    const { left, top, right, bottom } = element.getBoundingClientRect();
    this.rect = { left, top, right, bottom };
  }

  /** The parent as far as painting goes: nothing reaches into the top layer. */
  get outer(): Box | undefined {
    return this.isInTopLayer ? undefined : this.parent;
  }

  /** The box that it is laid out in; `undefined` for the viewport. */
  get container(): Box | undefined {
    return this.outer?.containerFor(this.position);
  }

  get edges(): Edges {
    const { rect, raft } = this;
    return {
      left: rect.left + raft.x,
      top: rect.top + raft.y,
      right: rect.right + raft.x,
      bottom: rect.bottom + raft.y,
    };
  }

  containerFor(position: string): Box | undefined {
    const isEscaped = escapes(position, this.position);
    return isEscaped && !this.once(isHoldingFixed) ? this.outer?.containerFor(position) : this;
  }

  isWithin(ancestor: Box): boolean {
    return this === ancestor || !!this.parent?.isWithin(ancestor);
  }

  /** Remembers an answer for as long as the box lasts. */
  once<T>(read: (box: Box) => T): T {
    if (!this.#known.has(read)) this.#known.set(read, read(this));
    return this.#known.get(read) as T;
  }

  /** Takes a shape as it is now, and returns a function that gives it wherever the box has scrolled to. */
  carry(shape: Shape): () => Shape {
    const { x: startX, y: startY } = this.raft;
    return () => {
      const dx = this.raft.x - startX;
      const dy = this.raft.y - startY;
      return dx || dy ? shape.map((polygon): Polygon => polygon.map((point) => [point[0] + dx, point[1] + dy])) : shape;
    };
  }

  /** For a box that an animation has moved or faded. */
  readAgain(): void {
    const { left, top, right, bottom } = this.element.getBoundingClientRect();
    const { x, y } = this.raft;
    this.rect = { left: left - x, top: top - y, right: right - x, bottom: bottom - y };
    this.#known = new Map();
  }
}

const isHoldingFixed = ({ style }: Box): boolean => holdsFixed(style);

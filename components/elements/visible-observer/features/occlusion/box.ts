import { type Edges, escapes, containsFixed } from '../../../../dom/clipping.js';
import type { Polygon } from '../../../../dom/outlines/polygon.js';
import { isInTopLayer } from '../../../../dom/tree.js';
import type { Shape } from '../../model/areas.js';

/** Boxes that move together when something scrolls. Measuring one of them gives the position of all. */
export class ScrollGroup {
  x = 0;
  y = 0;
  readonly boxes: Box[] = [];

  /** Updates the group's offset. The `animated` boxes are not measured, because they also move by themselves. */
  locate(animated: ReadonlySet<Box>): void {
    // A box with no width may have no meaningful position.
    const sample = this.boxes.find((box) => !animated.has(box) && box.rect.right > box.rect.left);
    if (!sample) return;
    const { left, top } = sample.element.getBoundingClientRect();
    this.x = left - sample.rect.left;
    this.y = top - sample.rect.top;
  }
}

/** A rendered element, as it was when the page was scanned. */
export class Box {
  readonly element: Element;
  /** The nearest ancestor that has a box; `undefined` for the root. */
  readonly parent: Box | undefined;
  readonly style: CSSStyleDeclaration;
  readonly position: string;
  readonly isInTopLayer: boolean;
  readonly children: Box[] = [];
  readonly texts: Text[] = [];
  /** The box's index in the order in which boxes of the same stacking level are painted. */
  order = 0;
  /** The box's rank in the top layer. A higher one is painted later. */
  layerRank = 0;
  /** The box's edges when the offset of its scroll group is 0, 0. */
  rect: Edges;
  scrollGroup!: ScrollGroup;
  #cache = new Map<unknown, unknown>();

  constructor(element: Element, parent: Box | undefined, style: CSSStyleDeclaration) {
    this.element = element;
    this.parent = parent;
    this.style = style;
    this.position = style.position;
    this.isInTopLayer = /absolute|fixed/.test(this.position) && isInTopLayer(element);
    const { left, top, right, bottom } = element.getBoundingClientRect();
    this.rect = { left, top, right, bottom };
  }

  /** The parent for painting and clipping. A box in the top layer has none. */
  get outer(): Box | undefined {
    return this.isInTopLayer ? undefined : this.parent;
  }

  /** The containing block, or `undefined` for the viewport. */
  get container(): Box | undefined {
    return this.outer?.containerFor(this.position);
  }

  get edges(): Edges {
    const { rect, scrollGroup } = this;
    return {
      left: rect.left + scrollGroup.x,
      top: rect.top + scrollGroup.y,
      right: rect.right + scrollGroup.x,
      bottom: rect.bottom + scrollGroup.y,
    };
  }

  containerFor(position: string): Box | undefined {
    const isEscaped = escapes(position, this.position);
    return isEscaped && !this.cached(isHoldingFixed) ? this.outer?.containerFor(position) : this;
  }

  isWithin(ancestor: Box): boolean {
    return this === ancestor || !!this.parent?.isWithin(ancestor);
  }

  /** Returns the result of `read`, which is cached until the box is measured again. */
  cached<T>(read: (box: Box) => T): T {
    if (!this.#cache.has(read)) this.#cache.set(read, read(this));
    return this.#cache.get(read) as T;
  }

  /** Takes a shape at the current scroll position, and returns a function that gives it at any later one. */
  followScroll(shape: Shape): () => Shape {
    const { x: startX, y: startY } = this.scrollGroup;
    return () => {
      const dx = this.scrollGroup.x - startX;
      const dy = this.scrollGroup.y - startY;
      return dx || dy ? shape.map((polygon): Polygon => polygon.map((point) => [point[0] + dx, point[1] + dy])) : shape;
    };
  }

  /** Measures the box again, after an animation has moved or faded it. */
  measureAgain(): void {
    const { left, top, right, bottom } = this.element.getBoundingClientRect();
    const { x, y } = this.scrollGroup;
    this.rect = { left: left - x, top: top - y, right: right - x, bottom: bottom - y };
    this.#cache = new Map();
  }
}

const isHoldingFixed = ({ style }: Box): boolean => containsFixed(style);

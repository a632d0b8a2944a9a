import type { Edges } from '../../../../dom/clipping.js';
import { renderedChildren } from '../../../../dom/rendered-children.js';
import { type Root, isElement, passesOverflowToPage } from '../../../../dom/tree.js';
import { Box, ScrollGroup } from './box.js';
import { openingOrders, rankTopLayer } from './top-layer.js';

/** Rounding can make boxes that only touch overlap by this many pixels. */
const TOUCH = 0.05;
/** The least height of the horizontal bands by which boxes are indexed. */
const BAND = 64;

const overlap = (a: Edges, b: Edges): boolean =>
  a.left < b.right - TOUCH && b.left < a.right - TOUCH && a.top < b.bottom - TOUCH && b.top < a.bottom - TOUCH;

function scrolls({ element, style }: Box): boolean {
  if (!/auto|scroll|hidden/.test(style.overflow) || passesOverflowToPage(element)) return false;
  return element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
}

/** Every box in a page. It stays valid while the page only scrolls, so a scrolled frame measures only a few boxes. */
export class Scene {
  /** The document and the open shadow trees in it. */
  readonly roots = new Set<Root>();
  readonly topLayer: Box[] = [];
  readonly #boxes = new Map<Element, Box>();
  readonly #scrollGroups: ScrollGroup[] = [];
  readonly #pageGroup = this.#addScrollGroup();
  readonly #contentGroups = new Map<Box, ScrollGroup>();

  constructor(page: Document) {
    this.roots.add(page);
    this.#visit(page.documentElement, undefined);
    let order = 0;
    // Boxes are numbered depth first. Flex and grid items are sorted by their CSS `order`.
    for (const stack = [...this.#boxes.values()].slice(0, 1); stack.length > 0;) {
      const box = stack.pop()!;
      box.order = order++;
      const isOrdered = box.children.length > 1 && /flex|grid/.test(box.style.display);
      const children = box.children.map((child) => ({ child, rank: isOrdered ? Number(child.style.order) : 0 }));
      for (const { child } of children.sort((a, b) => a.rank - b.rank).reverse()) stack.push(child);
    }
    rankTopLayer(this.topLayer, openingOrders.get(page));
  }

  boxOf(element: Element): Box | undefined {
    return this.#boxes.get(element);
  }

  /** Returns the boxes of these elements, and all the boxes inside them. */
  boxesWithin(animated: Iterable<Element>): Set<Box> {
    const moved = new Set<Box>();
    for (const element of animated) if (this.#boxes.has(element)) moved.add(this.#boxes.get(element)!);
    for (const box of moved) for (const child of box.children) moved.add(child);
    return moved;
  }

  /** Updates the scene for scrolling, and for these animated boxes. */
  advance(moved: ReadonlySet<Box>): void {
    for (const scrollGroup of this.#scrollGroups) scrollGroup.locate(moved);
    for (const box of moved) box.measureAgain();
  }

  /** Returns a function that finds the boxes which overlap any part of this area. */
  finderFor(area: Edges): (part: Edges) => Box[] {
    const bands: Box[][] = [];
    const size = Math.max(BAND, (area.bottom - area.top) / BAND);
    const bandAt = (y: number): number => Math.floor((Math.max(area.top, Math.min(y, area.bottom)) - area.top) / size);
    for (const box of this.#boxes.values()) {
      const { rect, scrollGroup } = box;
      if (rect.top + scrollGroup.y > area.bottom || rect.bottom + scrollGroup.y < area.top) continue;
      for (let band = bandAt(rect.top + scrollGroup.y); band <= bandAt(rect.bottom + scrollGroup.y); band++)
        (bands[band] ??= []).push(box);
    }
    return (part) => {
      const found = new Set<Box>();
      for (let band = bandAt(part.top); band <= bandAt(part.bottom); band++)
        for (const box of bands[band] ?? []) if (overlap(box.edges, part)) found.add(box);
      return [...found];
    };
  }

  #addScrollGroup(): ScrollGroup {
    const scrollGroup = new ScrollGroup();
    this.#scrollGroups.push(scrollGroup);
    return scrollGroup;
  }

  /** The scroll group of the boxes whose containing block is this box. */
  #scrollGroupInside(container: Box): ScrollGroup {
    const group =
      this.#contentGroups.get(container) ?? (scrolls(container) ? this.#addScrollGroup() : container.scrollGroup);
    this.#contentGroups.set(container, group);
    return group;
  }

  #visit(element: Element, parent: Box | undefined): void {
    const style = getComputedStyle(element);
    let box = parent;
    if (style.display !== 'contents') {
      // Content that `content-visibility` skips is left out, because measuring it would force its layout.
      if (!element.checkVisibility({ contentVisibilityAuto: true })) return;
      box = this.#add(new Box(element, parent, style));
    }
    if (element.shadowRoot) this.roots.add(element.shadowRoot);
    for (const node of renderedChildren(element)) {
      if (isElement(node)) this.#visit(node, box);
      else if (node.nodeType === Node.TEXT_NODE) box?.texts.push(node as Text);
    }
  }

  #add(box: Box): Box {
    const { container, position } = box;
    if (position === 'sticky' || (position === 'fixed' && !container)) box.scrollGroup = this.#addScrollGroup();
    else box.scrollGroup = container ? this.#scrollGroupInside(container) : this.#pageGroup;
    box.scrollGroup.boxes.push(box);
    box.parent?.children.push(box);
    if (box.isInTopLayer) this.topLayer.push(box);
    this.#boxes.set(box.element, box);
    return box;
  }
}

import type { Edges } from '../../../../dom/clipping.js';
import { type Root, isElement, passesOverflowToPage, renderedChildren } from '../../../../dom/tree.js';
import { Box, Raft } from './box.js';
import { openingOrders, rankTopLayer } from './top-layer.js';

/** Boxes that only touch can seem to overlap by this much. */
const TOUCH = 0.05;
/** The height of the bands that boxes are sorted into. */
const BAND = 64;

const overlap = (a: Edges, b: Edges): boolean =>
  a.left < b.right - TOUCH && b.left < a.right - TOUCH && a.top < b.bottom - TOUCH && b.top < a.bottom - TOUCH;

function scrolls({ element, style }: Box): boolean {
  if (!/auto|scroll|hidden/.test(style.overflow) || passesOverflowToPage(element)) return false;
  return element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
}

/** Every box in a page. It holds while the page only scrolls, so that no scroll frame has to read more than a few. */
export class Scene {
  /** The document and the open shadow trees in it. */
  readonly roots = new Set<Root>();
  readonly topLayer: Box[] = [];
  readonly #boxes = new Map<Element, Box>();
  readonly #rafts: Raft[] = [];
  readonly #pageRaft = this.#addRaft();
  readonly #contentRafts = new Map<Box, Raft>();

  constructor(page: Document) {
    this.roots.add(page);
    this.#visit(page.documentElement, undefined);
    let order = 0;
    // Depth first, in the order that `order` gives flex and grid items.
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

  /** Catches up with scrolling, and with these animated elements. */
  advance(animated: Iterable<Element>): void {
    const moved = new Set<Box>();
    for (const element of animated) if (this.#boxes.has(element)) moved.add(this.#boxes.get(element)!);
    for (const box of moved) for (const child of box.children) moved.add(child);
    for (const raft of this.#rafts) raft.locate(moved);
    for (const box of moved) box.readAgain();
  }

  /** Returns a function that finds the boxes which overlap any part of this area. */
  finderFor(area: Edges): (part: Edges) => Box[] {
    const bands: Box[][] = [];
    const size = Math.max(BAND, (area.bottom - area.top) / BAND);
    const bandAt = (y: number): number => Math.floor((Math.max(area.top, Math.min(y, area.bottom)) - area.top) / size);
    for (const box of this.#boxes.values()) {
      const { rect, raft } = box;
      if (rect.top + raft.y > area.bottom || rect.bottom + raft.y < area.top) continue;
      for (let band = bandAt(rect.top + raft.y); band <= bandAt(rect.bottom + raft.y); band++)
        (bands[band] ??= []).push(box);
    }
    return (part) => {
      const found = new Set<Box>();
      for (let band = bandAt(part.top); band <= bandAt(part.bottom); band++)
        for (const box of bands[band] ?? []) if (overlap(box.edges, part)) found.add(box);
      return [...found];
    };
  }

  #addRaft(): Raft {
    const raft = new Raft();
    this.#rafts.push(raft);
    return raft;
  }

  /** The raft of what is laid out in this box. */
  #raftInside(container: Box): Raft {
    let raft = this.#contentRafts.get(container);
    if (!raft) this.#contentRafts.set(container, (raft = scrolls(container) ? this.#addRaft() : container.raft));
    return raft;
  }

  #visit(element: Element, parent: Box | undefined): void {
    const style = getComputedStyle(element);
    let box = parent;
    if (style.display !== 'contents') {
      // Measuring what `content-visibility` has skipped would have it laid out.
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
    const floats = position === 'sticky' || (position === 'fixed' && !container);
    box.raft = floats ? this.#addRaft() : container ? this.#raftInside(container) : this.#pageRaft;
    box.raft.boxes.push(box);
    box.parent?.children.push(box);
    if (box.isInTopLayer) this.topLayer.push(box);
    this.#boxes.set(box.element, box);
    return box;
  }
}

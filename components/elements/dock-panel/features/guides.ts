// Shows where a dragged window can go among the other panes, and finds the place under the pointer.
import { css } from '@lit/reactive-element';
import { type Box, type Point, distanceToBox, placeAt } from '../../../dom/local-space.js';
import { div } from '../../../dom/make.js';
import { isRightToLeft, windowOf } from '../../../dom/tree.js';
import { SIDES, type Side } from '../../dock-window/protocol.js';
import { guideBox, partTaken } from '../model/drop-guides.js';
import type { Destination } from '../model/tree.js';
import type { Pane, PaneView } from '../panes.js';

export const styles = css`
  .guides {
    position: absolute;
    z-index: 1000002;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }
  .guides > * {
    position: absolute;
    box-sizing: border-box;
  }
  .guide {
    border: 1px solid var(--_accent);
    border-radius: var(--_radius-s);
    background: var(--_raised);
    box-shadow: var(--_floating);
  }
  .guide::after {
    content: '';
    position: absolute;
    inset: 5px;
    border: solid var(--_accent);
    border-width: 1px;
    border-radius: 2px;
    border-top-width: 3px;
  }
  .guide:not([data-side='tab'])::after {
    border-width: 1px;
  }
  .guide.guide[data-side='left']::after {
    border-left-width: 9px;
  }
  .guide.guide[data-side='right']::after {
    border-right-width: 9px;
  }
  .guide.guide[data-side='top']::after {
    border-top-width: 9px;
  }
  .guide.guide[data-side='bottom']::after {
    border-bottom-width: 9px;
  }
  .guide.aimed {
    outline: 2px solid var(--_accent);
    background: var(--_selected);
  }
  .caret {
    border: 1.5px solid var(--_accent);
  }
`;

const GUIDE_SIZE = 32;
const TOUCH_GUIDE_SIZE = 44;
/** A guide at the panel's side is as large as the zone in which a window docks there. */
const EDGE_GUIDE_SIZE = 24;
/** Nearer to the panel's top than this, a window docks at the top, even over a title bar. */
const TOP_EDGE = 8;

export interface Aim {
  /** Without it, the window fills the empty middle of the panel. */
  readonly destination?: Destination;
  /** The box that the window would take. */
  readonly box?: Box;
}

const contains = (box: Box, point: Point): boolean => distanceToBox(point, box) === 0;

export class Guides {
  readonly #layout: PaneView;
  readonly #layer = div('guides');
  readonly #cross = new Map((['tab', ...SIDES] as const).map((side) => [side, this.#addGuide(side)]));
  readonly #edges = SIDES.map((side) => this.#addGuide(side));
  readonly #caret = this.#layer.appendChild(div('caret'));

  constructor(layout: PaneView) {
    this.#layout = layout;
  }

  hide(): void {
    this.#layer.remove();
  }

  /** Returns the place between the tabs of the window's own pane. */
  aimInPane(dragged: Pane, pointer: Point): Aim {
    const { aim, caret } = this.#tabAim(dragged, pointer, dragged);
    this.#draw([[this.#caret, caret]]);
    return { destination: aim.destination };
  }

  /**
   * Draws the guides, and returns the place under the pointer. `side` is the side of the panel that the pointer is near.
   * Title bars inside `ignored` are no places.
   */
  aim(dragged: Pane, pointer: Point, side: Side | undefined, ignored?: Box): Aim | undefined {
    const layout = this.#layout;
    const { room, gap } = layout.space;
    const size = windowOf(layout.grid).matchMedia('(pointer: coarse)').matches ? TOUCH_GUIDE_SIZE : GUIDE_SIZE;
    const others = [...layout.floating.toReversed(), ...layout.panes].filter(({ id }) => id !== dragged.id);
    const pane = others.find((each) => contains(layout.boxOf(each), pointer));
    // The middle is offered only to a page that has panes, as others expect a window to float there.
    const offersMiddle = !pane && layout.hasTrees && !layout.docked.some(({ dock }) => dock === 'fill');
    const box = pane ? layout.boxOf(pane) : this.#middle();
    const sides = pane ? layout.sidesOffered(pane) : offersMiddle ? (['tab'] as const) : [];
    const hit = sides.find((each) => contains(guideBox(box, each, size), pointer));
    const drawn = sides.map((each): [HTMLElement, Box?] => [this.#cross.get(each)!, guideBox(box, each, size)]);
    SIDES.forEach((each, index) => {
      const { x, y, ...square } = guideBox({ x: 0, y: 0, ...room }, 'tab', EDGE_GUIDE_SIZE);
      const corner = { left: { x: 0, y }, right: { x: 2 * x, y }, top: { x, y: 0 }, bottom: { x, y: 2 * y } }[each];
      drawn.push([this.#edges[index]!, { ...corner, ...square }]);
    });

    const title = pane?.frame && sides.includes('tab') && layout.local.boxOf(pane.frame.parts.title);
    const isAtEdge = side === 'top' ? pointer.y < TOP_EDGE : !!side;
    if (title && !hit && !isAtEdge && contains(title, pointer) && !(ignored && contains(ignored, pointer))) {
      const { aim, caret } = this.#tabAim(pane, pointer, dragged);
      this.#draw([...drawn, [this.#caret, caret]]);
      return aim;
    }
    this.#draw(drawn, hit ? this.#cross.get(hit) : this.#edges[SIDES.indexOf(side!)]);
    return hit && { destination: pane && { to: pane.id, side: hit }, box: partTaken(box, hit, gap) };
  }

  /** Returns what the docked sides leave of the panel. */
  #middle(): Box {
    const layout = this.#layout;
    const { room, gap } = layout.space;
    const taken = (side: Side, extent: 'width' | 'height'): number =>
      layout.docked.reduce((sum, pane) => sum + (pane.dock === side ? layout.boxOf(pane)[extent] + gap[extent] : 0), 0);
    const [x, y] = [taken('left', 'width'), taken('top', 'height')];
    return {
      x,
      y,
      width: room.width - x - taken('right', 'width'),
      height: room.height - y - taken('bottom', 'height'),
    };
  }

  #tabAim(pane: Pane, pointer: Point, dragged: Pane): { aim: Aim; caret?: Box } {
    const layout = this.#layout;
    const { local } = layout;
    const isRtl = isRightToLeft(pane.child);
    const ids = pane.tabs.map((tab) => layout.idOf(tab)).filter((id) => id !== dragged.id);
    const tabs = ids.flatMap((id) => {
      const tab = layout.stripOf(pane.child)?.tabOf(id);
      return tab?.checkVisibility({ visibilityProperty: true }) ? { id, box: local.boxOf(tab) } : [];
    });
    const next = tabs.find(({ box }) => pointer.x < box.x + box.width / 2 !== isRtl);
    const last = tabs.at(-1);
    const before = next?.id ?? (last && ids[ids.indexOf(last.id) + 1]);
    const beside = (next ?? last)?.box;
    const caret = beside && { ...beside, x: beside.x + (!next !== isRtl ? beside.width : 0) - 1.5, width: 3 };
    return { aim: { destination: { to: ids[0]!, side: 'tab', before }, box: layout.boxOf(pane) }, caret };
  }

  #draw(boxes: readonly [HTMLElement, Box?][], aimed?: HTMLElement): void {
    const boxOf = new Map(boxes.map(([element, box]) => [element, box]));
    for (const element of this.#layer.children as Iterable<HTMLElement>) {
      const box = boxOf.get(element);
      element.hidden = !box;
      element.classList.toggle('aimed', element === aimed);
      if (box) placeAt(element, box);
    }
    if (!this.#layer.isConnected) this.#layout.grid.append(this.#layer);
  }

  #addGuide(side: Side | 'tab'): HTMLElement {
    return this.#layer.appendChild(div({ class: 'guide', part: 'guide', 'data-side': side }));
  }
}

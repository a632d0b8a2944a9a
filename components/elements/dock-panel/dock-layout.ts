import { passFocus } from '../../a11y/pass-focus.js';
import { type Slottable, slottableChildren, isLayoutChild } from '../../layout/child-slots.js';
import { type Minimum, frames } from '../dock-window/protocol.js';
import { type Box, LocalSpace } from '../../dom/local-space.js';
import { gapOf } from '../../dom/lengths.js';
import { type Size, borderBoxOf, hasBox, isInFlow, paddingAndBorder } from '../../dom/measure.js';
import type { MessagesController } from '../../i18n/messages-controller.js';
import { saveScrollPositions } from '../../dom/scroll-keeper.js';
import { scrolledWithin } from '../../dom/scrolled-within.js';
import { sameItems } from '../../util/iterables.js';
import { isRightToLeft } from '../../dom/tree.js';
import { writeAttribute } from '../../dom/write-attribute.js';
import { type Cell, Cells } from './cells.js';
import { clampToPanel, minFloatingSize } from './model/floating.js';
import { NO_SIZE, type Pane, axisOf, headingOf, readPane, sizeBy } from './panes.js';
import type { Placements } from './placements.js';
import { type DockHost, describeSplitters, hasSplitter } from './splitters.js';
import { type Space, dockingOrder, gridOf, spaceNeeded, sizeAlong } from './model/tracks.js';
import type { dockMessages } from './messages.js';

/** A window with no `width` takes the width of its content, up to this limit. */
const MAX_CONTENT_WIDTH = 480;
/** A panel with no height of its own reserves this height for a floating window with no `height`. */
const DEFAULT_FLOATING_HEIGHT = 240;
/** Floating windows that have no position are offset from each other by this distance. */
const CASCADE_OFFSET = 28;
/** The layout may need to repeat: a new minimum can change a window's size, and a scrollbar can change the panel's. */
const MAX_PASSES = 3;

const px = (value: number | undefined): string => (value === undefined ? '' : `${value}px`);
const UNPLACED = { gridArea: '', left: '', top: '', zIndex: '', width: '', height: '' };
const UNLIMITED = { minWidth: '', minHeight: '', maxWidth: '', maxHeight: '' };

/** Puts each child's cell where its placement says. */
export class DockLayout {
  readonly host: DockHost;
  readonly placements: Placements;
  readonly messages: MessagesController<typeof dockMessages>;
  readonly grid: HTMLElement;
  readonly #cells: Cells;
  /** The children and their modes, as of the last layout. */
  #modes: unknown[] = [];
  space: Space = { room: NO_SIZE, gap: NO_SIZE };
  /** The visible children, in DOM order. */
  panes: Pane[] = [];
  docked: Pane[] = [];
  /** The floating windows, from back to front. */
  floating: Pane[] = [];

  constructor(host: DockHost, placements: Placements, messages: MessagesController<typeof dockMessages>) {
    this.host = host;
    this.placements = placements;
    this.messages = messages;
    this.grid = this.node('.grid');
    this.#cells = new Cells(this.grid);
    this.#cells.assign(slottableChildren(host));
  }

  get local(): LocalSpace {
    return new LocalSpace(this.grid);
  }

  /** The minimum size of the whole panel, including its padding and border. */
  get minimum(): Minimum {
    const style = getComputedStyle(this.host);
    const total = (kind: keyof Minimum): Size =>
      sizeBy((extent) => {
        const inside = spaceNeeded(this.docked, extent, this.space.gap[extent], (pane) => pane[kind][extent]);
        return inside + paddingAndBorder(style, axisOf(extent));
      });
    return { explicit: total('explicit'), content: total('content') };
  }

  node(selector: string): HTMLElement {
    return this.host.shadowRoot!.querySelector(selector)!;
  }

  paneOf(child: Node): Pane | undefined {
    return this.panes.find((pane) => pane.child === child);
  }

  boxOf({ cell }: Pane): Box {
    return this.local.boxOf(cell.element);
  }

  run(): void {
    const children = slottableChildren(this.host);
    this.placements.sync(children.filter(isLayoutChild));
    const restoreScrolls = this.#hasNewModes(children) && saveScrollPositions(scrolledWithin([this.host]));
    const focused = this.panes.find(({ cell }) => cell.splitter === this.host.shadowRoot!.activeElement);
    this.#arrange(children);
    if (restoreScrolls) restoreScrolls();
    if (focused) this.#keepFocus(focused);
  }

  /** On its way to another mode, a cell can be as large as its content for a moment, which resets scroll positions. */
  #hasNewModes(children: readonly Slottable[]): boolean {
    const before = this.#modes;
    this.#modes = children.flatMap((child): unknown[] => {
      if (!isLayoutChild(child)) return [child];
      const { dock, size, floating, closed } = this.placements.of(child);
      return [child, dock, !size, floating, closed, child.hidden];
    });
    return before.length > 0 && !sameItems(before, this.#modes);
  }

  /** Moves the focus from a splitter that is gone, or that another child has now, to the nearest thing that is left. */
  #keepFocus({ child, cell }: Pane): void {
    const own = this.paneOf(child);
    const stops = (own ? [own, ...this.panes] : this.panes).flatMap((pane) => [pane.cell.splitter, headingOf(pane)]);
    const shown = stops.filter((stop) => stop && !stop.hidden);
    if (shown[0] !== cell.splitter) passFocus(shown, this.grid);
  }

  #arrange(children: readonly Slottable[]): void {
    const cells = this.#cells.assign(children);
    // A window shows or hides itself in its own update, so that update must run first.
    for (const child of children) frames.get(child)?.parts.update();
    const shown = children.filter((child, index): child is HTMLElement => this.#prepare(child, cells[index]!));
    const cellOf = new Map(children.map((child, index) => [child, cells[index]!]));
    if (!hasBox(this.host)) return void (this.panes = this.docked = this.floating = []);

    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const room = borderBoxOf(this.grid);
      this.space = { room, gap: sizeBy((extent) => gapOf(this.grid, axisOf(extent), room[extent])) };
      this.panes = shown.map((child) => readPane(child, cellOf.get(child)!, this.placements.of(child), room));
      this.docked = dockingOrder(this.panes.filter(({ placement }) => !placement.floating));
      this.floating = this.panes
        .filter(({ placement }) => placement.floating)
        .sort((a, b) => (a.layer ?? 0) - (b.layer ?? 0));
      this.#dock();
      this.#sizeFloating();
      this.#placeFloating();
      const hasNewMinimum = this.panes.filter(({ frame }) => frame?.isStale && frame.measure()).length > 0;
      const { width, height } = borderBoxOf(this.grid);
      if (!hasNewMinimum && width === room.width && height === room.height) break;
    }
    describeSplitters(this);
  }

  /**
   * Sets the cell's classes, which must happen before the child's styles are read. Returns whether the child is shown.
   */
  #prepare(child: Slottable, { element, splitter }: Cell): boolean {
    const isShown = isLayoutChild(child) && isInFlow(getComputedStyle(child));
    const { dock, size, floating } = isShown
      ? this.placements.of(child)
      : ({} as Partial<ReturnType<Placements['of']>>);
    const contentSizedExtent = dock && !floating && !size && !frames.has(child) && sizeAlong(dock);
    // A child that comes back is laid out before its cell is placed. In a small cell, it keeps its scroll positions.
    const isAway = !isShown && isLayoutChild(child) && !!(child.hidden || this.placements.of(child).closed);
    const scrolls = (isShown || isAway) && !child.shadowRoot && contentSizedExtent !== 'height';
    if (isAway) Object.assign(element.style, UNPLACED, UNLIMITED);
    const classes = [
      isShown && 'cell',
      isAway && 'cell away',
      floating ? 'floating' : dock,
      contentSizedExtent && `own-${contentSizedExtent}`,
      scrolls && 'scrolls',
    ];
    writeAttribute(element, 'class', classes.filter(Boolean).join(' '));
    if (!isShown) splitter.hidden = true;
    return isShown;
  }

  #dock(): void {
    const { template, areas } = gridOf(this.docked, this.space, isRightToLeft(this.host));
    const { room, gap } = this.space;
    this.grid.style.gridTemplate = template;
    this.docked.forEach((pane, index) => {
      const { element, splitter } = pane.cell;
      const extent = sizeAlong(pane.dock);
      const takesContentWidth = pane.isWindow && extent === 'width' && !pane.size;
      const maxWidth = takesContentWidth
        ? px(Math.max(pane.explicit.width, Math.min(MAX_CONTENT_WIDTH, room.width / 2)))
        : '';
      Object.assign(element.style, UNPLACED, UNLIMITED, { gridArea: areas[index], maxWidth });
      splitter.hidden = !hasSplitter(this, pane);
      if (extent) splitter.style.setProperty('--_gap', px(gap[extent]));
    });
  }

  #sizeFloating(): void {
    const { room } = this.space;
    let strut = 0;
    this.floating.forEach((pane, index) => {
      const { placement, chrome, design, cell } = pane;
      const min = minFloatingSize(pane, room);
      const [width, height] = (['width', 'height'] as const).map((extent) =>
        placement[extent] === undefined ? design[extent] : placement[extent] + chrome[extent],
      );
      const max = sizeBy((extent) => Math.min(room[extent], pane.max[extent]));
      cell.splitter.hidden = true;
      Object.assign(cell.element.style, {
        ...{ gridArea: '', zIndex: index + 2, width: px(width), height: px(height) },
        ...{ minWidth: px(min.width), minHeight: px(min.height), maxHeight: px(max.height) },
        maxWidth: px(width === undefined ? Math.min(max.width, MAX_CONTENT_WIDTH) : max.width),
      });
      strut = Math.max(strut, pane.explicit.height, height ?? DEFAULT_FLOATING_HEIGHT);
    });
    this.node('.strut').style.height = px(strut);
  }

  #placeFloating(): void {
    const { room } = this.space;
    const unplaced = this.panes.filter(({ placement }) => placement.floating && placement.x === undefined);
    const boxes = this.floating.map((pane) => {
      const { width, height } = borderBoxOf(pane.cell.element);
      const shift = Math.max(0, unplaced.indexOf(pane)) * CASCADE_OFFSET;
      const { x = (room.width - width) / 2 + shift, y = (room.height - height) / 2 + shift } = pane.placement;
      return { width, height, ...clampToPanel(room, { x: Math.round(x), y: Math.round(y), width, height }) };
    });
    this.floating.forEach(({ cell }, index) => {
      const { x, y, width, height } = boxes[index]!;
      Object.assign(cell.element.style, { left: px(x), top: px(y) });
      // The resize handles must stay inside the panel, or they would cause scrollbars.
      const spaces = [y, room.width - x - width, room.height - y - height, x];
      cell.edges.style.inset = spaces
        .map((space) => `calc(-1 * clamp(0px, ${Math.floor(space)}px, var(--_outset)))`)
        .join(' ');
    });
  }
}

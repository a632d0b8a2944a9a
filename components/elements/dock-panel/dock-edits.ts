import type { Dock } from '../dock-window/protocol.js';
import type { Box, Point } from '../../dom/local-space.js';
import { clamp } from '../../util/numbers.js';
import { isRightToLeft } from '../../dom/tree.js';
import type { DockLayout } from './dock-layout.js';
import { clampToPanel, minFloatingSize, resizeBox } from './model/floating.js';
import type { Pane } from './panes.js';
import type { FullPlacement } from './placements.js';
import { dockedSize, rangeOf } from './splitters.js';
import { dockingOrder, gridOf, resizeMinimum, sizeAlong } from './model/tracks.js';

/** The edits that pointer, keyboard and menu can make to a layout. Each edit is laid out at once. */
export class DockEdits {
  readonly layout: DockLayout;
  readonly layOut: () => void;

  constructor(layout: DockLayout, layOut: () => void) {
    this.layout = layout;
    this.layOut = layOut;
  }

  /** The current positions of the floating windows that were not given a position. */
  get defaultPositions(): Map<HTMLElement, Point> {
    const unplaced = this.layout.floating.filter(({ placement: { x, y } }) => x === undefined || y === undefined);
    return new Map(
      unplaced.map(({ child, cell, placement }) => {
        const { x = cell.element.offsetLeft, y = cell.element.offsetTop } = placement;
        return [child, { x, y }];
      }),
    );
  }

  /**
   * Call this before an edit. It measures every minimum again, and stores default positions so that other windows do
   * not move.
   */
  prepare(): void {
    for (const { frame } of this.layout.panes) if (frame) frame.isStale = true;
    this.layOut();
    this.#storeDefaultPositions();
  }

  change(child: HTMLElement, changes: FullPlacement): void {
    this.layout.placements.change(child, changes);
    this.layOut();
  }

  /** Brings a floating window to the front. Returns whether it was behind another window. */
  raise(child: HTMLElement): boolean {
    const { floating, placements } = this.layout;
    if (!floating.slice(0, -1).some((pane) => pane.child === child)) return false;
    this.change(child, { layer: placements.topLayer + 1 });
    return true;
  }

  /** Floats a window where it last floated, or else in the centre. */
  float(child: HTMLElement): void {
    this.change(child, { floating: true, closed: false, layer: this.layout.placements.topLayer + 1 });
    this.#storeDefaultPositions();
  }

  /** Floats a closed window in the centre. */
  open(child: HTMLElement): void {
    this.float(child);
    const pane = this.layout.paneOf(child);
    if (!pane) return;
    const [{ room }, { width, height }] = [this.layout.space, this.layout.boxOf(pane)];
    this.moveTo(pane, { x: (room.width - width) / 2, y: (room.height - height) / 2 });
  }

  dock(pane: Pane, dock: Dock): void {
    this.change(pane.child, this.#dockedPlacement(pane, dock));
  }

  moveTo(pane: Pane, corner: Point): void {
    const { x, y } = clampToPanel(this.layout.space.room, { ...this.layout.boxOf(pane), ...corner });
    this.change(pane.child, { x: Math.round(x), y: Math.round(y) });
  }

  resizeFloating(pane: Pane, from: Box, direction: Point, by: Point): void {
    const { room } = this.layout.space;
    const { x, y, width, height } = resizeBox(from, direction, by, minFloatingSize(pane, room), room);
    const client = (size: number, chrome: number): number => Math.max(0, Math.round(size - chrome));
    this.change(pane.child, {
      ...(direction.x && { x: Math.round(x), width: client(width, pane.chrome.width) }),
      ...(direction.y && { y: Math.round(y), height: client(height, pane.chrome.height) }),
    });
  }

  /** Resizes a docked child, within the range of its splitter. */
  sizeTo(pane: Pane, pixels: number): void {
    const [min, max] = rangeOf(this.layout, pane);
    const size = clamp(min, Math.round(pixels), max);
    if (Math.abs(size - dockedSize(pane)) < 0.5) return;
    // A percentage stays a percentage, so that the child still grows with the panel.
    const percent = pane.placement.size?.endsWith('%') && (100 * size) / this.layout.space.room[sizeAlong(pane.dock)!];
    this.change(pane.child, {
      size: percent && percent < Infinity ? `${+percent.toFixed(4)}%` : `${+size.toFixed(2)}px`,
    });
  }

  /**
   * Shows where a window would be docked. The preview uses an empty copy of the grid, so that no content is laid out
   * again.
   */
  preview(pane: Pane | undefined, dock?: Dock): void {
    const { layout } = this;
    const ghost = layout.node('.ghost');
    ghost.hidden = !pane || !dock;
    if (!pane || !dock) return;
    const previewed = { ...pane, ...this.#dockedPlacement(pane, dock), dock };
    const others = layout.panes.filter((each) => each === pane || !each.placement.floating);
    const withCurrentSize = (each: Pane): Pane => {
      if (each.dock === 'fill' || (each.size ?? 'max-content') !== 'max-content') return each;
      const [extent, size] = [sizeAlong(each.dock)!, dockedSize(each)];
      return { ...each, size: `${size}px`, explicit: each.size ? { ...each.explicit, [extent]: size } : each.explicit };
    };
    const order = dockingOrder(others.map((each) => (each === pane ? previewed : withCurrentSize(each))));
    const { template, areas } = gridOf(order, layout.space, isRightToLeft(layout.host));
    Object.assign(ghost.style, { gridTemplate: template, zIndex: layout.floating.length + 2 });
    layout.node('.preview').style.gridArea = areas[order.indexOf(previewed)]!;
  }

  #dockedPlacement(pane: Pane, dock: Dock): FullPlacement {
    const { space, placements } = this.layout;
    const extent = sizeAlong(dock);
    let size = extent === sizeAlong(pane.dock) ? pane.placement.size : placements.givenSize(pane.child, dock);
    if (extent && !size) {
      const room = space.room[extent];
      const wanted = pane.design[extent] ?? Math.min(this.layout.boxOf(pane)[extent], room / 3);
      size = `${Math.round(clamp(resizeMinimum(pane, extent, space.room), wanted, room / 2))}px`;
    }
    return { floating: false, dock, size, layer: placements.topLayer + 1 };
  }

  #storeDefaultPositions(): void {
    for (const [child, position] of this.defaultPositions) this.layout.placements.change(child, position);
  }
}

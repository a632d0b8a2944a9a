// Turns pointer movement into edits of a window or a splitter. The points passed in are in client pixels.
import type { Side } from '../dock-window/protocol.js';
import type { Point } from '../../dom/local-space.js';
import type { DockEdits } from './dock-edits.js';
import { sideAt } from './model/floating.js';
import type { Pane } from './panes.js';
import { dockedSize } from './splitters.js';

export type DockAction = 'move' | 'resize' | 'float' | 'dock' | 'close' | 'raise';

/** One drag. Each method is given the child's pane from the latest layout. */
export interface Motion {
  move(pane: Pane, pointer: Point): void;
  /** Completes the drag, and returns the action to report. */
  finish(pane: Pane): DockAction;
}

/** The direction in which a child grows when it is docked at each side. */
const GROWTH_DIRECTION: Record<Side, Point> = {
  left: { x: 1, y: 0 },
  right: { x: -1, y: 0 },
  top: { x: 0, y: 1 },
  bottom: { x: 0, y: -1 },
};

export const growthBy = ({ dock }: Pane, { x, y }: Point): number =>
  x * GROWTH_DIRECTION[dock as Side].x + y * GROWTH_DIRECTION[dock as Side].y;

function movementSince({ layout }: DockEdits, press: Point): (pointer: Point) => Point {
  const start = layout.local.pointOf(press);
  return (pointer) => {
    const { x, y } = layout.local.pointOf(pointer);
    return { x: x - start.x, y: y - start.y };
  };
}

export function splitterMotion(edits: DockEdits, start: Pane, press: Point): Motion {
  const [movementTo, size] = [movementSince(edits, press), dockedSize(start)];
  return {
    move: (pane, pointer) => edits.sizeTo(pane, size + growthBy(pane, movementTo(pointer))),
    finish: () => 'resize',
  };
}

export function resizeMotion(edits: DockEdits, start: Pane, press: Point, direction: Point): Motion {
  const [movementTo, box] = [movementSince(edits, press), edits.layout.boxOf(start)];
  return {
    move: (pane, pointer) => edits.resizeFloating(pane, box, direction, movementTo(pointer)),
    finish: () => 'resize',
  };
}

export function moveMotion(edits: DockEdits, start: Pane, press: Point): Motion {
  const { layout } = edits;
  const [box, pressed] = [layout.boxOf(start), layout.local.pointOf(press)];
  const wasDocked = !start.placement.floating;
  if (wasDocked) edits.float(start.child);
  // When the window changes to its design size, the same relative point of the title bar stays under the pointer.
  const grabOffset = { x: ((pressed.x - box.x) / box.width) * layout.boxOf(start).width, y: pressed.y - box.y };
  // If the drag starts near an edge, the pointer must leave that edge before the window can dock there.
  let ignoredSide = sideAt(pressed, layout.space.room);
  let side: Side | undefined;
  return {
    move(pane, client) {
      const pointer = layout.local.pointOf(client);
      side = sideAt(pointer, layout.space.room);
      if (side === ignoredSide) side = undefined;
      else ignoredSide = undefined;
      edits.moveTo(pane, { x: pointer.x - grabOffset.x, y: pointer.y - grabOffset.y });
      edits.preview(layout.paneOf(pane.child), side);
    },
    finish(pane) {
      if (side) edits.dock(pane, side);
      return side ? 'dock' : wasDocked ? 'float' : 'move';
    },
  };
}

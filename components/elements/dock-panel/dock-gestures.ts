// What a moving pointer does to a window or a splitter. Points that come in are in client pixels.
import type { Side } from '../dock-window/protocol.js';
import type { Point } from '../../dom/local-space.js';
import type { DockEdits } from './dock-edits.js';
import { sideAt } from './model/floating.js';
import type { Pane } from './panes.js';
import { dockedSize } from './splitters.js';

export type DockAction = 'move' | 'resize' | 'float' | 'dock' | 'close' | 'raise';

/** `pane` is the child's as it was last laid out. */
export interface Motion {
  move(pane: Pane, pointer: Point): void;
  /** Returns what it has come to. */
  finish(pane: Pane): DockAction;
}

/** The way that a docked child grows. */
const GROWTH: Record<Side, Point> = {
  left: { x: 1, y: 0 },
  right: { x: -1, y: 0 },
  top: { x: 0, y: 1 },
  bottom: { x: 0, y: -1 },
};

export const growthBy = ({ dock }: Pane, { x, y }: Point): number =>
  x * GROWTH[dock as Side].x + y * GROWTH[dock as Side].y;

function travelFrom({ layout }: DockEdits, press: Point): (pointer: Point) => Point {
  const start = layout.local.pointOf(press);
  return (pointer) => {
    const { x, y } = layout.local.pointOf(pointer);
    return { x: x - start.x, y: y - start.y };
  };
}

export function splitting(edits: DockEdits, start: Pane, press: Point): Motion {
  const [travel, size] = [travelFrom(edits, press), dockedSize(start)];
  return {
    move: (pane, pointer) => edits.sizeTo(pane, size + growthBy(pane, travel(pointer))),
    finish: () => 'resize',
  };
}

export function stretching(edits: DockEdits, start: Pane, press: Point, way: Point): Motion {
  const [travel, box] = [travelFrom(edits, press), edits.layout.boxOf(start)];
  return { move: (pane, pointer) => edits.stretch(pane, box, way, travel(pointer)), finish: () => 'resize' };
}

export function carrying(edits: DockEdits, start: Pane, press: Point): Motion {
  const { layout } = edits;
  const [box, pressed] = [layout.boxOf(start), layout.local.pointOf(press)];
  const wasDocked = !start.placement.floating;
  if (wasDocked) edits.float(start.child);
  // The same share of the title bar stays under the pointer when the window takes its design size.
  const hold = { x: ((pressed.x - box.x) / box.width) * layout.boxOf(start).width, y: pressed.y - box.y };
  // A title bar that lies at an edge must leave it before that edge can take it.
  let ignored = sideAt(pressed, layout.space.room);
  let side: Side | undefined;
  return {
    move(pane, client) {
      const pointer = layout.local.pointOf(client);
      side = sideAt(pointer, layout.space.room);
      if (side === ignored) side = undefined;
      else ignored = undefined;
      edits.moveTo(pane, { x: pointer.x - hold.x, y: pointer.y - hold.y });
      edits.preview(layout.paneOf(pane.child), side);
    },
    finish(pane) {
      if (side) edits.dock(pane, side);
      return side ? 'dock' : wasDocked ? 'float' : 'move';
    },
  };
}

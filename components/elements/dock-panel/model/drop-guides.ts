// The geometry of the guides that show where a dragged window can go.
import type { Side } from '../../dock-window/protocol.js';
import type { Box } from '../../../dom/local-space.js';

const GUIDE_GAP = 4;
const DIRECTIONS = { tab: [0, 0], left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1] } as const;

/** Returns the box of one guide of the cross at the centre of a pane. */
export function guideBox(pane: Box, side: Side | 'tab', size: number): Box {
  const [across, down] = DIRECTIONS[side];
  return {
    x: pane.x + (pane.width - size) / 2 + across * (size + GUIDE_GAP),
    y: pane.y + (pane.height - size) / 2 + down * (size + GUIDE_GAP),
    width: size,
    height: size,
  };
}

/** Returns the part of a pane that a window takes when it is dropped on a guide. */
export function partTaken(pane: Box, side: Side | 'tab', gap: { width: number; height: number }): Box {
  const [across, down] = DIRECTIONS[side];
  const width = across ? (pane.width - gap.width) / 2 : pane.width;
  const height = down ? (pane.height - gap.height) / 2 : pane.height;
  return {
    x: pane.x + (across > 0 ? pane.width - width : 0),
    y: pane.y + (down > 0 ? pane.height - height : 0),
    width,
    height,
  };
}

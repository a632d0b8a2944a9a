// Turns docked children into a CSS grid. Each takes a whole side of what those before it have left.
import type { Dock, Minimum } from '../../dock-window/protocol.js';
import type { Size } from '../../../dom/measure.js';
import { sum } from '../../../util/numbers.js';

export type Extent = keyof Size;

/** The least that a splitter leaves of anything, so that it can be found again. */
const SLIVER = 24;

export interface Docked extends Minimum {
  readonly dock: Dock;
  readonly layer?: number;
  readonly isWindow: boolean;
  /** From its side: a CSS length, or a track size. Unset, its content's, which may shrink. */
  readonly size?: string;
}

export interface Space {
  readonly room: Size;
  readonly gap: Size;
}

export function sizeAlong(dock: Dock): Extent | undefined {
  return dock === 'fill' ? undefined : dock === 'left' || dock === 'right' ? 'width' : 'height';
}

/** The page's order, but a window that the user has docked is outside the other windows. Fillers are last. */
export function dockingOrder<T extends Docked>(children: readonly T[]): T[] {
  const order = children.filter(({ dock }) => dock !== 'fill');
  for (const moved of order.filter(({ layer }) => layer).sort((a, b) => a.layer! - b.layer!)) {
    const first = order.findIndex(({ isWindow }) => isWindow);
    if (first >= 0) order.splice(first, 0, ...order.splice(order.indexOf(moved), 1));
  }
  return [...order, ...children.filter(({ dock }) => dock === 'fill')];
}

/** The room that children in docking order need together. */
export function roomFor<T extends Docked>(
  order: readonly T[],
  extent: Extent,
  gap: number,
  sizeOf: (child: T) => number,
): number {
  const fillers = order.filter(({ dock }) => dock === 'fill').map(sizeOf);
  const middle = extent === 'width' ? Math.max(0, ...fillers) : sum(fillers) + gap * Math.max(0, fillers.length - 1);
  return order.reduceRight((inner, child) => {
    if (child.dock === 'fill') return inner;
    return sizeAlong(child.dock) === extent ? inner + gap + sizeOf(child) : Math.max(inner, sizeOf(child));
  }, middle);
}

/** How far a panel that is short of room squeezes a child. Content alone cannot claim more than half. */
export function floorOf({ firm, content }: Minimum, extent: Extent, room: Size): number {
  return Math.max(firm[extent], Math.min(content[extent], Math.floor(room[extent] / 2)));
}

/** How small a user may make a child. Content that even the whole panel could not show is meant to scroll. */
export function limitOf({ firm, content }: Minimum, extent: Extent, room: Size): number {
  return content[extent] <= room[extent] ? content[extent] : firm[extent];
}

/** The sizes that a splitter may give the child at `index`. They include the one that it has. */
export function splitterRange<T extends Docked>(
  order: readonly T[],
  index: number,
  { room, gap }: Space,
  sizeNow: (child: T) => number,
): [least: number, most: number] {
  const child = order[index]!;
  const extent = sizeAlong(child.dock)!;
  const isAlong = ({ dock }: T): boolean => sizeAlong(dock) === extent;
  const outer = order.slice(0, index).filter(isAlong);
  const inner = roomFor(order.slice(index + 1), extent, gap[extent], (each) =>
    isAlong(each) ? sizeNow(each) : Math.max(SLIVER, limitOf(each, extent, room), floorOf(each, extent, room)),
  );
  const most = room[extent] - sum(outer.map(sizeNow)) - gap[extent] * (outer.length + 1) - inner;
  return [Math.min(sizeNow(child), Math.max(SLIVER, limitOf(child, extent, room))), Math.max(sizeNow(child), most)];
}

function template(order: readonly Docked[], extent: Extent, first: Dock, { room, gap }: Space): string {
  const floor = (child: Docked): number => floorOf(child, extent, room);
  const isAlong = ({ dock }: Docked): boolean => sizeAlong(dock) === extent;
  const track = (child: Docked): string => {
    const { size, firm } = child;
    if (size === 'max-content') return size;
    // A size that was asked for is kept, even if the content then scrolls.
    const least = size ? `max(${firm[extent]}px, min(${floor(child)}px, ${size}))` : `${floor(child)}px`;
    return `minmax(${least}, ${size ?? 'max-content'})`;
  };
  const sides = order.filter(isAlong);
  const fillers = order.filter(({ dock }) => dock === 'fill');
  const floors = extent === 'height' && fillers.length > 0 ? fillers.map(floor) : [Math.max(0, ...fillers.map(floor))];
  // The middle also makes up what the children that cross it need.
  const needed = roomFor(order, extent, gap[extent], (child) => (isAlong(child) ? child.firm[extent] : floor(child)));
  const taken =
    sum([...sides.map(({ firm }) => firm[extent]), ...floors]) + gap[extent] * (sides.length + floors.length - 1);
  const extra = Math.max(0, needed - taken) / floors.length;
  return [
    ...sides.filter(({ dock }) => dock === first).map(track),
    ...floors.map((least) => `minmax(${least + extra}px, 1fr)`),
    ...sides
      .filter(({ dock }) => dock !== first)
      .map(track)
      .reverse(),
  ].join(' ');
}

/** The `grid-template`, and each child's `grid-area`. Left stays left from right to left. */
export function gridOf(order: readonly Docked[], space: Space, isRtl: boolean): { template: string; areas: string[] } {
  const [start, end] = isRtl ? (['right', 'left'] as const) : (['left', 'right'] as const);
  const taken = { left: 0, right: 0, top: 0, bottom: 0, fill: 0 };
  const areas = order.map(({ dock }) => {
    const [top, first, bottom, last] = [taken.top + 1, taken[start] + 1, -taken.bottom - 1, -taken[end] - 1];
    const before = taken[dock]++;
    if (dock === 'fill') return [top + before, first, top + before + 1, last];
    if (dock === 'top') return [top, first, top + 1, last];
    if (dock === 'bottom') return [bottom - 1, first, bottom, last];
    return dock === start ? [top, first, bottom, first + 1] : [top, last - 1, bottom, last];
  });
  return {
    template: `${template(order, 'height', 'top', space)} / ${template(order, 'width', start, space)}`,
    areas: areas.map((lines) => lines.join(' / ')),
  };
}

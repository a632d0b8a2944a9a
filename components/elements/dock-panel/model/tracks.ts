// Turns docked children into a CSS grid. Children dock in order: each takes one whole side of the remaining space.
import type { Dock, Minimum } from '../../dock-window/protocol.js';
import type { Size } from '../../../dom/measure.js';
import { sum } from '../../../util/numbers.js';

export type Extent = keyof Size;

/** A splitter leaves every child at least this many pixels, so that the user can find it again. */
export const MIN_SPLIT_SIZE = 24;

export interface Docked extends Minimum {
  readonly dock: Dock;
  readonly layer?: number;
  readonly isWindow: boolean;
  /**
   * A CSS length or grid track size, measured from the child's side. If it is not set, the child takes the size of its
   * content, and may shrink.
   */
  readonly size?: string;
  /** Whether its content limits only the user's resizing, and so claims no space when the panel is short of it. */
  readonly yields?: boolean;
}

export interface Space {
  readonly room: Size;
  readonly gap: Size;
}

/** Returns the dimension that a child at this side can change, or `undefined` for a child that fills. */
export function sizeAlong(dock: Dock): Extent | undefined {
  return dock === 'fill' ? undefined : dock === 'left' || dock === 'right' ? 'width' : 'height';
}

/**
 * Sorts children into the order in which they dock. That is DOM order, except that a window docked by the user comes
 * before the other windows, and children with `fill` come last.
 */
export function dockingOrder<T extends Docked>(children: readonly T[]): T[] {
  const order = children.filter(({ dock }) => dock !== 'fill');
  for (const moved of order.filter(({ layer }) => layer).sort((a, b) => a.layer! - b.layer!)) {
    const first = order.findIndex(({ isWindow }) => isWindow);
    if (first >= 0) order.splice(first, 0, ...order.splice(order.indexOf(moved), 1));
  }
  return [...order, ...children.filter(({ dock }) => dock === 'fill')];
}

/** Returns the space that the children need together. They must be in docking order. */
export function spaceNeeded<T extends Docked>(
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

/**
 * Returns the size to which a child shrinks when the panel is short of space. Content alone can claim half of the panel
 * at most.
 */
export function layoutMinimum(child: Minimum & Pick<Docked, 'yields'>, extent: Extent, room: Size): number {
  const { explicit, content, yields } = child;
  return Math.max(explicit[extent], yields ? 0 : Math.min(content[extent], Math.floor(room[extent] / 2)));
}

/**
 * Returns the smallest size that the user can give a child. Content larger than the whole panel must scroll, so it sets
 * no limit.
 */
export function resizeMinimum({ explicit, content }: Minimum, extent: Extent, room: Size): number {
  return content[extent] <= room[extent] ? content[extent] : explicit[extent];
}

/** Returns the range of sizes that a splitter can give the child at `index`. The range includes the current size. */
export function splitterRange<T extends Docked>(
  order: readonly T[],
  index: number,
  { room, gap }: Space,
  sizeNow: (child: T) => number,
): [min: number, max: number] {
  const child = order[index]!;
  const extent = sizeAlong(child.dock)!;
  const isAlong = ({ dock }: T): boolean => sizeAlong(dock) === extent;
  const outer = order.slice(0, index).filter(isAlong);
  const inner = spaceNeeded(order.slice(index + 1), extent, gap[extent], (each) =>
    isAlong(each)
      ? sizeNow(each)
      : Math.max(MIN_SPLIT_SIZE, resizeMinimum(each, extent, room), layoutMinimum(each, extent, room)),
  );
  const max = room[extent] - sum(outer.map(sizeNow)) - gap[extent] * (outer.length + 1) - inner;
  return [
    Math.min(sizeNow(child), Math.max(MIN_SPLIT_SIZE, resizeMinimum(child, extent, room))),
    Math.max(sizeNow(child), max),
  ];
}

function template(order: readonly Docked[], extent: Extent, first: Dock, { room, gap }: Space): string {
  const floor = (child: Docked): number => layoutMinimum(child, extent, room);
  const isAlong = ({ dock }: Docked): boolean => sizeAlong(dock) === extent;
  const track = (child: Docked): string => {
    const { size, explicit } = child;
    if (size === 'max-content') return size;
    // An explicit size is kept, even if the content must then scroll.
    const min = size ? `max(${explicit[extent]}px, min(${floor(child)}px, ${size}))` : `${floor(child)}px`;
    return `minmax(${min}, ${size ?? 'max-content'})`;
  };
  const sides = order.filter(isAlong);
  const fillers = order.filter(({ dock }) => dock === 'fill');
  const floors = extent === 'height' && fillers.length > 0 ? fillers.map(floor) : [Math.max(0, ...fillers.map(floor))];
  // The middle track grows until the children that span it have the space that they need.
  const needed = spaceNeeded(order, extent, gap[extent], (child) =>
    isAlong(child) ? child.explicit[extent] : floor(child),
  );
  const taken =
    sum([...sides.map(({ explicit }) => explicit[extent]), ...floors]) +
    gap[extent] * (sides.length + floors.length - 1);
  const extra = Math.max(0, needed - taken) / floors.length;
  return [
    ...sides.filter(({ dock }) => dock === first).map(track),
    ...floors.map((min) => `minmax(${min + extra}px, 1fr)`),
    ...sides
      .filter(({ dock }) => dock !== first)
      .map(track)
      .reverse(),
  ].join(' ');
}

/** Returns the `grid-template` and each child's `grid-area`. `left` and `right` do not swap in right-to-left pages. */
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

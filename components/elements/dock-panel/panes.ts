// Reads what the layout needs to know of each child.
import { type FrameLink, type Minimum, type WindowSizes, frames, panels } from '../dock-window/protocol.js';
import { resolveLength } from '../../dom/lengths.js';
import { AXES, type Axis, type Size, margins, paddingAndBorder } from '../../dom/measure.js';
import type { Cell } from './cells.js';
import type { FullPlacement } from './placements.js';
import { type Docked, type Extent, layoutMinimum, sizeAlong } from './model/tracks.js';

/** A visible child, with its measurements. */
export interface Pane extends Docked, Pick<WindowSizes, 'chrome' | 'design'> {
  readonly child: HTMLElement;
  readonly cell: Cell;
  readonly frame: FrameLink | undefined;
  readonly placement: FullPlacement;
  /** The largest size that the child's CSS allows. */
  readonly max: Size;
}

export const headingOf = ({ frame }: Pane): HTMLElement | undefined =>
  frame?.parts.title.firstElementChild as HTMLElement | undefined;

export const NO_SIZE: Size = { width: 0, height: 0 };
export const axisOf = (extent: Extent): Axis => (extent === 'width' ? AXES.horizontal : AXES.vertical);
export const sizeBy = (sizeOf: (extent: Extent) => number): Size => ({
  width: sizeOf('width'),
  height: sizeOf('height'),
});

function cssLimit(style: CSSStyleDeclaration, which: 'min' | 'max', room: Size): Size {
  return sizeBy((extent) => {
    const axis = axisOf(extent);
    const limit = resolveLength(style.getPropertyValue(`${which}-${extent}`), room[extent]);
    const edges = paddingAndBorder(style, axis);
    const given = limit ?? (which === 'min' ? 0 : Infinity);
    return (style.boxSizing === 'border-box' ? Math.max(given, edges) : given + edges) + margins(style, axis);
  });
}

/** The limits that the styles of these panes' children set now, as text to compare. */
export function cssLimitsOf(panes: readonly Pane[], room: Size): string {
  const styles = panes.map(({ child }) => getComputedStyle(child));
  return JSON.stringify(styles.map((style) => [cssLimit(style, 'min', room), cssLimit(style, 'max', room)]));
}

export function readPane(
  child: HTMLElement,
  cell: Cell,
  placement: FullPlacement & Pick<Docked, 'dock'>,
  room: Size,
): Pane {
  const style = getComputedStyle(child);
  const frame = frames.get(child);
  const sizes = frame?.sizesIn(room);
  const own: Minimum | undefined = sizes ?? panels.get(child)?.minimum;
  const styled = cssLimit(style, 'min', room);
  const atLeast = (min = NO_SIZE): Size => sizeBy((extent) => Math.max(styled[extent], min[extent]));
  const minimum = { explicit: atLeast(own?.explicit), content: atLeast(own?.content) };
  const { dock, layer } = placement;
  const extent = sizeAlong(dock);
  const design = extent && sizes?.design[extent];
  let { size } = placement;
  if (extent && design !== undefined) size ??= `${Math.max(design, layoutMinimum(minimum, extent, room))}px`;
  // A top or bottom bar that cannot scroll keeps the height of its content.
  if (extent === 'height' && !own && style.overflowY === 'visible') size ??= 'max-content';
  return {
    ...{ child, cell, frame, placement, dock, layer, size, isWindow: !!frame, ...minimum },
    chrome: sizes?.chrome ?? NO_SIZE,
    design: sizes?.design ?? {},
    max: cssLimit(style, 'max', room),
  };
}

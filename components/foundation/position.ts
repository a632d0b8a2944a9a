// The one way that anything floats beside something else: it flips, then shifts, then is limited in size.
import {
  type Placement as SidePlacement,
  type SideObject,
  type VirtualElement,
  arrow,
  computePosition,
  flip,
  hide,
  offset,
  shift,
  size,
} from '@floating-ui/dom';
import { clamp } from './numbers.js';

export type Placement = SidePlacement | 'center' | 'cover';
export type Anchor = Element | VirtualElement;

export interface PositionOptions {
  readonly placement: Placement;
  readonly offset: number;
  readonly fallbacks?: readonly SidePlacement[] | null;
  readonly boundary?: Element | null;
  readonly matchWidth?: boolean;
  readonly arrow?: HTMLElement | null;
}

const VIEWPORT_MARGIN = 8;
/** Keeps the arrow off the rounded corners. */
const ARROW_PADDING = 8;

/** Room to leave at the viewport's edges, but no more than the anchor does, so that the two still line up. */
function viewportMargin(anchor: Anchor, surface: Element): SideObject {
  const { top, right, bottom, left } = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = surface.ownerDocument.documentElement;
  const margin = (distance: number): number => clamp(0, distance, VIEWPORT_MARGIN);
  return {
    top: margin(top),
    right: margin(clientWidth - right),
    bottom: margin(clientHeight - bottom),
    left: margin(left),
  };
}

function setPixels({ style }: HTMLElement, values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) style.setProperty(name, value === undefined ? '' : `${value}px`);
}

/** Forgets the last position, so that the surface has its natural size. */
export function resetPosition(surface: HTMLElement): void {
  surface.style.cssText = '';
  // CSS zoom reaches into the top layer, and would multiply the coordinates.
  const zoom = surface.currentCSSZoom ?? 1;
  if (zoom !== 1) surface.style.zoom = String(1 / zoom);
}

/**
 * Places a surface that has the `floating` class and is in the top layer. Resolves to the placement chosen, or to `null`
 * if the anchor is scrolled or clipped out of sight.
 */
export async function position(
  anchor: Anchor,
  surface: HTMLElement,
  options: PositionOptions,
): Promise<Placement | null> {
  const { placement, fallbacks, boundary } = options;
  const isOver = placement === 'center' || placement === 'cover';
  const within = { boundary: boundary ?? [], padding: boundary ? 0 : viewportMargin(anchor, surface) };
  const { width, height } = anchor.getBoundingClientRect();
  const scroller = surface.querySelector('.content')!;
  const { scrollTop, scrollLeft } = scroller;

  resetPosition(surface);
  if (options.matchWidth || placement === 'cover') setPixels(surface, { width, '--_max-width': width });
  if (placement === 'cover') setPixels(surface, { height });

  const placed = await computePosition(anchor, surface, {
    strategy: 'fixed',
    placement: isOver ? 'bottom' : placement,
    middleware: [
      offset(({ rects }) => (isOver ? -(rects.reference.height + rects.floating.height) / 2 : options.offset)),
      !isOver &&
        flip({
          ...within,
          crossAxis: 'alignment',
          fallbackPlacements: fallbacks ? [...fallbacks] : undefined,
          // On a narrow screen, above or below beats a sliver at the side.
          fallbackAxisSideDirection: /^(left|right)/.test(placement) ? 'end' : 'none',
        }),
      placement !== 'cover' && shift({ ...within, crossAxis: isOver }),
      placement !== 'cover' &&
        size({
          ...within,
          apply: ({ availableWidth, availableHeight }) =>
            setPixels(surface, { '--_room-x': Math.max(0, availableWidth), '--_room-y': Math.max(0, availableHeight) }),
        }),
      options.arrow && arrow({ element: options.arrow, padding: ARROW_PADDING }),
      hide(),
    ],
  });

  // Whole device pixels keep text sharp.
  const ratio = surface.ownerDocument.defaultView?.devicePixelRatio ?? 1;
  setPixels(surface, { left: Math.round(placed.x * ratio) / ratio, top: Math.round(placed.y * ratio) / ratio });
  if (options.arrow)
    setPixels(options.arrow, { '--_x': placed.middlewareData.arrow?.x, '--_y': placed.middlewareData.arrow?.y });
  // The reset took the limit on the size away for a moment, and with it the scroll position.
  if (scroller.scrollTop !== scrollTop || scroller.scrollLeft !== scrollLeft) scroller.scrollTo(scrollLeft, scrollTop);
  if (placed.middlewareData.hide?.referenceHidden) return null;
  return isOver ? placement : placed.placement;
}

// Positions every floating surface beside its anchor. To fit, a surface first flips, then shifts, and then shrinks.
import {
  type Middleware,
  type Placement as SidePlacement,
  type SideObject,
  type VirtualElement,
  arrow,
  computePosition,
  flip,
  hide,
  offset,
  platform,
  shift,
  size,
} from '@floating-ui/dom';
import { clippingAncestorsOf, containingBlockOf, clipRectOf } from '../dom/clipping.js';
import { AXES, clientScale } from '../dom/measure.js';
import { clamp } from '../util/numbers.js';
import { isElement, windowOf } from '../dom/tree.js';

export type Placement = SidePlacement | 'center' | 'cover';
export type Anchor = Element | VirtualElement;

export interface PositionOptions {
  readonly placement: Placement;
  readonly offset: number;
  readonly fallbacks?: readonly SidePlacement[] | null;
  readonly boundary?: Element | null;
  readonly matchWidth?: boolean;
  readonly arrow?: HTMLElement | null;
  /**
   * An inline surface is not in the top layer. It flips and shifts only if it has a boundary, and it is clipped like
   * its anchor.
   */
  readonly inline?: boolean;
  /** If neither side has enough space, the surface overlaps its anchor instead of shrinking. */
  readonly overlaps?: boolean;
  /** The surface also overlaps its anchor if both sides have less height than this. */
  readonly minRoom?: number | undefined;
  /** The distance by which the surface starts before the aligned edge of its anchor. */
  readonly lead?: number;
}

/** Returns the anchor if it is an element, or else the element that contains the virtual anchor. */
export function anchorElement(anchor: Anchor): Element | undefined {
  return isElement(anchor) ? anchor : anchor.contextElement;
}

const INLINE_PLATFORM = {
  ...platform,
  getOffsetParent: (element: Element) => containingBlockOf(element) ?? windowOf(element),
};
const EVERYWHERE = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };
const VIEWPORT_MARGIN = 8;
/** The smallest useful space, which is about one line of text with its padding. */
const MIN_SPACE = 40;
/** Keeps the arrow off the rounded corners. */
const ARROW_PADDING = 8;
/** Clipping leaves this much space around the surface for its shadow. */
const SHADOW_MARGIN = 100;

/**
 * Returns the margin to keep from each edge of the viewport. It is never more than the anchor's own distance, so that
 * the two stay aligned.
 */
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

/** Clears the last position, so that the surface has its natural size. */
export function resetPosition(surface: HTMLElement, isInline = false): void {
  surface.style.cssText = '';
  // CSS zoom also applies in the top layer, and would multiply the coordinates.
  const zoom = (!isInline && surface.currentCSSZoom) || 1;
  if (zoom !== 1) surface.style.zoom = String(1 / zoom);
}

/**
 * Returns the lowest `z-index` that puts the surface over the element. With equal values, the later element is on top.
 */
function zIndexAbove(element: Element, surface: HTMLElement): number | string {
  const { position, zIndex } = getComputedStyle(element);
  const { host } = surface.getRootNode() as ShadowRoot;
  const isLater = element.compareDocumentPosition(host) & Node.DOCUMENT_POSITION_FOLLOWING;
  return isLater || (position === 'static' && zIndex === 'auto') ? zIndex : (Number(zIndex) || 0) + 1;
}

/** Returns the CSS declarations that the surface takes from its anchor. */
function stylesFromAnchor(
  anchor: Anchor,
  surface: HTMLElement,
  { placement, matchWidth, inline }: PositionOptions,
): string {
  const box = anchor.getBoundingClientRect();
  const scale = inline ? clientScale(surface, AXES.horizontal) : 1;
  const [width, height] = [box.width / scale, box.height / scale];
  const style = isElement(anchor) ? getComputedStyle(anchor) : undefined;
  const isCover = placement === 'cover';
  return [
    (matchWidth || isCover) && `width:${width}px;--_max-width:${width}px`,
    isCover && `height:${height}px;--_room-x:${width}px;--_room-y:${height}px;--_radius:${style?.borderRadius ?? 0}`,
    inline && style && `--_z-index:${zIndexAbove(anchor as Element, surface)}`,
  ]
    .filter(Boolean)
    .join(';');
}

/**
 * Returns the middleware that keeps the surface inside its boundary. `onRoom` receives the available space, and whether
 * it is too small to be useful.
 */
function boundaryMiddleware(
  anchor: Anchor,
  surface: HTMLElement,
  options: PositionOptions,
  onRoom: (x: number, y: number, isCramped: boolean) => void,
): (Middleware | false)[] {
  const { placement, fallbacks, boundary, inline, overlaps, minRoom = MIN_SPACE } = options;
  if (placement === 'cover' || (inline && !boundary)) return [];
  const padding = boundary ? 0 : viewportMargin(anchor, surface);
  const within = { boundary: boundary ?? [], rootBoundary: inline ? 'document' : 'viewport', padding } as const;
  const isBeside = /^(left|right)/.test(placement);
  return [
    placement !== 'center' &&
      flip({
        ...within,
        crossAxis: !overlaps && 'alignment',
        flipAlignment: !overlaps,
        fallbackPlacements: fallbacks ? [...fallbacks] : undefined,
        // On a narrow screen, above or below is better than a thin strip at the side. For a tall anchor, beside it is
        // better than over it.
        fallbackAxisSideDirection: isBeside !== !!overlaps ? 'end' : 'none',
      }),
    shift({ ...within, crossAxis: placement === 'center' || !!overlaps }),
    size({
      ...within,
      apply({ availableWidth: x, availableHeight: y, rects: { floating } }) {
        onRoom(x, y, x + 1 < Math.min(floating.width, MIN_SPACE) || y + 1 < Math.min(floating.height, minRoom));
      },
    }),
  ];
}

/** Returns a clip path that clips an inline surface in the same way as these ancestors clip its anchor. */
function clipPathFor(clippers: readonly Element[], surface: HTMLElement): string {
  const { top, right, bottom, left } = clipRectOf(clippers);
  const box = surface.getBoundingClientRect();
  const scale = clientScale(surface, AXES.horizontal);
  const insets = [top - box.top, box.right - right, box.bottom - bottom, left - box.left];
  return `inset(${insets.map((inset) => `${Math.max(-SHADOW_MARGIN, inset / scale)}px`).join(' ')})`;
}

/**
 * Places a surface that has the `floating` class. Resolves to the chosen placement, or to `null` if the anchor is
 * scrolled or clipped out of view. It stops writing when the signal aborts, because another call may be placing the
 * surface.
 */
export async function position(
  anchor: Anchor,
  surface: HTMLElement,
  options: PositionOptions,
  signal: AbortSignal,
  scroll?: { scrollTop: number; scrollLeft: number },
): Promise<Placement | null> {
  const { placement, inline } = options;
  const isOver = placement === 'center' || placement === 'cover';
  const scroller = surface.querySelector('.content')!;
  const element = anchorElement(anchor);
  // Each `await` separates reads from writes.
  await undefined;
  const { scrollTop, scrollLeft } = (scroll ??= { scrollTop: scroller.scrollTop, scrollLeft: scroller.scrollLeft });
  const shared = inline ? clippingAncestorsOf(surface) : [];
  const clippers = element
    ? clippingAncestorsOf(element, element !== anchor).filter((each) => !shared.includes(each))
    : [];
  const anchorStyles = stylesFromAnchor(anchor, surface, options);
  let isCramped = false as boolean;
  const inside = boundaryMiddleware(anchor, surface, options, (x, y, isTooLittle) => {
    isCramped ||= isTooLittle;
    if (!signal.aborted) setPixels(surface, { '--_room-x': Math.max(0, x), '--_room-y': Math.max(0, y) });
  });

  await undefined;
  if (signal.aborted) return null;
  resetPosition(surface, inline);
  surface.style.cssText += anchorStyles;

  await undefined;
  const placed = await computePosition(anchor, surface, {
    strategy: inline ? 'absolute' : 'fixed',
    platform: inline ? INLINE_PLATFORM : platform,
    placement: isOver ? 'bottom' : placement,
    middleware: [
      offset(({ rects }) =>
        isOver
          ? -(rects.reference.height + rects.floating.height) / 2
          : { mainAxis: options.offset, alignmentAxis: -(options.lead ?? 0) },
      ),
      ...inside,
      options.arrow && arrow({ element: options.arrow, padding: ARROW_PADDING }),
      (!inline || clippers.length > 0) && hide({ boundary: clippers, rootBoundary: inline ? EVERYWHERE : 'viewport' }),
    ],
  });

  if (signal.aborted) return null;
  if (isCramped && !options.overlaps) return position(anchor, surface, { ...options, overlaps: true }, signal, scroll);
  // Whole device pixels keep text sharp.
  const ratio = surface.ownerDocument.defaultView?.devicePixelRatio ?? 1;
  setPixels(surface, { left: Math.round(placed.x * ratio) / ratio, top: Math.round(placed.y * ratio) / ratio });
  if (options.arrow)
    setPixels(options.arrow, { '--_x': placed.middlewareData.arrow?.x, '--_y': placed.middlewareData.arrow?.y });
  if (placed.middlewareData.hide?.referenceHidden) return null;

  await undefined;
  // The reset removed the size limit for a moment, which also reset the scroll position.
  if (scrollTop || scrollLeft) scroller.scrollTo(scrollLeft, scrollTop);
  const clip = await (inline && clippers.length > 0 && clipPathFor(clippers, surface));
  if (clip && !signal.aborted) surface.style.clipPath = clip;
  return isOver ? placement : placed.placement;
}

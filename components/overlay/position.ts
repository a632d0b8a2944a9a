// The one way that anything floats beside something else: it flips, then shifts, then is limited in size.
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
import { clippersOf, containingBlockOf, openingOf } from '../dom/clipping.js';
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
  /** It is not in the top layer. It keeps its place unless it has a boundary, and is clipped as its anchor is. */
  readonly inline?: boolean;
  /** Where neither side has room, it lies over its anchor instead of shrinking. */
  readonly overlaps?: boolean;
  /** With less height than this on either side, it overlaps too. */
  readonly leastRoom?: number | undefined;
  /** How far it starts before the anchor's aligned edge. */
  readonly lead?: number;
}

/** The element that an anchor is, or lies in. */
export function anchorElement(anchor: Anchor): Element | undefined {
  return isElement(anchor) ? anchor : anchor.contextElement;
}

const INLINE_PLATFORM = {
  ...platform,
  getOffsetParent: (element: Element) => containingBlockOf(element) ?? windowOf(element),
};
const EVERYWHERE = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };
const VIEWPORT_MARGIN = 8;
/** About one line of text with its padding. */
const LEAST_ROOM = 40;
/** Keeps the arrow off the rounded corners. */
const ARROW_PADDING = 8;
/** A clip leaves this much of a shadow. */
const SHADOW_ROOM = 100;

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
export function resetPosition(surface: HTMLElement, isInline = false): void {
  surface.style.cssText = '';
  // CSS zoom reaches into the top layer, and would multiply the coordinates.
  const zoom = (!isInline && surface.currentCSSZoom) || 1;
  if (zoom !== 1) surface.style.zoom = String(1 / zoom);
}

/** The least `z-index` that puts the surface over the element. At the same level, the later in the page wins. */
function levelOver(element: Element, surface: HTMLElement): number | string {
  const { position, zIndex } = getComputedStyle(element);
  const { host } = surface.getRootNode() as ShadowRoot;
  const isLater = element.compareDocumentPosition(host) & Node.DOCUMENT_POSITION_FOLLOWING;
  return isLater || (position === 'static' && zIndex === 'auto') ? zIndex : (Number(zIndex) || 0) + 1;
}

/** What the surface takes over from its anchor. */
function lookOf(anchor: Anchor, surface: HTMLElement, { placement, matchWidth, inline }: PositionOptions): string {
  const box = anchor.getBoundingClientRect();
  const scale = inline ? clientScale(surface, AXES.horizontal) : 1;
  const [width, height] = [box.width / scale, box.height / scale];
  const style = isElement(anchor) ? getComputedStyle(anchor) : undefined;
  const isCover = placement === 'cover';
  return [
    (matchWidth || isCover) && `width:${width}px;--_max-width:${width}px`,
    isCover && `height:${height}px;--_room-x:${width}px;--_room-y:${height}px;--_radius:${style?.borderRadius ?? 0}`,
    inline && style && `--_z-index:${levelOver(anchor as Element, surface)}`,
  ]
    .filter(Boolean)
    .join(';');
}

/** `onRoom` gets the room that the surface has, and whether that is too little to be of use. */
function keepingInside(
  anchor: Anchor,
  surface: HTMLElement,
  options: PositionOptions,
  onRoom: (x: number, y: number, isCramped: boolean) => void,
): (Middleware | false)[] {
  const { placement, fallbacks, boundary, inline, overlaps, leastRoom = LEAST_ROOM } = options;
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
        // On a narrow screen, above or below beats a sliver at the side. And beside a tall anchor beats over it.
        fallbackAxisSideDirection: isBeside !== !!overlaps ? 'end' : 'none',
      }),
    shift({ ...within, crossAxis: placement === 'center' || !!overlaps }),
    size({
      ...within,
      apply({ availableWidth: x, availableHeight: y, rects: { floating } }) {
        onRoom(x, y, x + 1 < Math.min(floating.width, LEAST_ROOM) || y + 1 < Math.min(floating.height, leastRoom));
      },
    }),
  ];
}

/** The clip path that does to an inline surface what these ancestors do to its anchor. */
function clipLike(clippers: readonly Element[], surface: HTMLElement): string {
  const { top, right, bottom, left } = openingOf(clippers);
  const box = surface.getBoundingClientRect();
  const scale = clientScale(surface, AXES.horizontal);
  const insets = [top - box.top, box.right - right, box.bottom - bottom, left - box.left];
  return `inset(${insets.map((inset) => `${Math.max(-SHADOW_ROOM, inset / scale)}px`).join(' ')})`;
}

/**
 * Places a surface that has the `floating` class. Resolves to the placement chosen, or to `null` if the anchor is
 * scrolled or clipped out of sight. Once the signal has aborted it writes no more, as another may be placing it.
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
  // Each `await` parts reading from writing.
  await undefined;
  const { scrollTop, scrollLeft } = (scroll ??= { scrollTop: scroller.scrollTop, scrollLeft: scroller.scrollLeft });
  const shared = inline ? clippersOf(surface) : [];
  const clippers = element ? clippersOf(element, element !== anchor).filter((each) => !shared.includes(each)) : [];
  const look = lookOf(anchor, surface, options);
  let isCramped = false as boolean;
  const inside = keepingInside(anchor, surface, options, (x, y, isTooLittle) => {
    isCramped ||= isTooLittle;
    if (!signal.aborted) setPixels(surface, { '--_room-x': Math.max(0, x), '--_room-y': Math.max(0, y) });
  });

  await undefined;
  if (signal.aborted) return null;
  resetPosition(surface, inline);
  surface.style.cssText += look;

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
  // The reset took the limit on the size away for a moment, and with it the scroll position.
  if (scrollTop || scrollLeft) scroller.scrollTo(scrollLeft, scrollTop);
  const clip = await (inline && clippers.length > 0 && clipLike(clippers, surface));
  if (clip && !signal.aborted) surface.style.clipPath = clip;
  return isOver ? placement : placed.placement;
}

// Handles zooming by wheel, pinch and keys.
import type { Point } from '../dom/local-space.js';
import { clamp } from '../util/numbers.js';

export const KEY_ZOOM = 1.25;
/** The number of pixels per unit for each `deltaMode`: pixels, lines and pages. */
const PIXELS_PER_UNIT = [1, 40, 400];

export function wheelPixels(event: WheelEvent): Point {
  // Firefox gives pixels only if the delta is read before the mode.
  const { deltaX, deltaY, deltaMode } = event;
  return { x: deltaX * PIXELS_PER_UNIT[deltaMode]!, y: deltaY * PIXELS_PER_UNIT[deltaMode]! };
}

/** Converts a wheel movement to a zoom factor. A pinch on a touchpad arrives as many small wheel events. */
export const wheelZoom = (pixels: number): number => Math.exp(-clamp(-25, pixels, 25) / 100);

/** `zoomBy` receives the factor, and the previous and current midpoints between the fingers in client pixels. */
export function listenToPinch(
  target: HTMLElement,
  canZoom: () => boolean,
  zoomBy: (factor: number, about: Point, to: Point) => void,
): void {
  let pinch: (Point & { span: number }) | undefined;
  const onTouch = (event: TouchEvent): void => {
    const [a, b] = event.touches;
    const before = pinch;
    pinch =
      a && b && canZoom()
        ? {
            x: (a.clientX + b.clientX) / 2,
            y: (a.clientY + b.clientY) / 2,
            span: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
          }
        : undefined;
    if (!pinch || event.defaultPrevented || event.type !== 'touchmove') return;
    if (event.cancelable) event.preventDefault();
    if (before?.span && pinch.span) zoomBy(pinch.span / before.span, before, pinch);
  };
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const)
    target.addEventListener(type, onTouch, { passive: type !== 'touchmove' });
}

// Zooming by wheel, pinch and keys.
import type { Point } from '../dom/local-space.js';
import { clamp } from '../util/numbers.js';

export const KEY_ZOOM = 1.25;
/** For a wheel that counts in lines or pages. */
const PIXELS = [1, 40, 400];

export function wheelPixels(event: WheelEvent): Point {
  // Firefox gives pixels only if the delta is read before the mode.
  const { deltaX, deltaY, deltaMode } = event;
  return { x: deltaX * PIXELS[deltaMode]!, y: deltaY * PIXELS[deltaMode]! };
}

/** A pinch on a touchpad comes as many small turns. */
export const wheelZoom = (pixels: number): number => Math.exp(-clamp(-25, pixels, 25) / 100);

/** `zoomBy` gets the client point that was between the fingers, and where that is now. */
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

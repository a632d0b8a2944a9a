import { hasCommandKey, isTaken } from '../foundation/keys.js';
import { clamp } from '../foundation/numbers.js';

export interface Surface {
  canZoom(): boolean;
  /** About a point in client pixels, or else the middle. `to` is where that point goes. */
  zoomBy(factor: number, about?: DOMPointInit, to?: DOMPointInit): void;
  resetZoom(): void;
  goToEnd(isFar: boolean): void;
  /** In the direction of reading. Returns whether there is any way to go. */
  scrollAcross(pixels: number): boolean;
  /** A page to the side, where there is no way up or down. Returns whether that is so. */
  pageAcross(pages: number): boolean;
}

const KEY_FACTOR = 1.25;
/** For a wheel that counts in lines or pages. */
const PIXELS = [1, 40, 400];

/** The input that the browser's own scrolling does not cover. */
export function listenToInput(host: HTMLElement, scroller: HTMLElement, surface: Surface): void {
  const onWheel = (event: WheelEvent): void => {
    // Firefox gives pixels only if the delta is read before the mode.
    const delta = event.deltaY * PIXELS[event.deltaMode]!;
    if (event.defaultPrevented || delta === 0) return;
    if (hasCommandKey(event)) {
      if (!surface.canZoom()) return;
      // A pinch on a touchpad comes as many small turns.
      surface.zoomBy(Math.exp(-clamp(-25, delta, 25) / 100), { x: event.clientX, y: event.clientY });
      event.preventDefault();
    } else if (event.shiftKey && event.deltaX === 0 && surface.scrollAcross(delta)) event.preventDefault();
  };
  host.addEventListener('wheel', onWheel, { passive: false });

  scroller.addEventListener('keydown', (event) => {
    if (event.target !== scroller || isTaken(event) || event.altKey) return;
    const { key } = event;
    const isZoomKey = surface.canZoom() && !hasCommandKey(event);
    if (key === 'Home' || key === 'End') surface.goToEnd(key === 'End');
    else if (isZoomKey && /^[-+=]$/.test(key)) surface.zoomBy(key === '-' ? 1 / KEY_FACTOR : KEY_FACTOR);
    else if (isZoomKey && key === '0') surface.resetZoom();
    else if (!/^Page/.test(key) || hasCommandKey(event) || !surface.pageAcross(key === 'PageUp' ? -1 : 1)) return;
    event.preventDefault();
  });

  let pinch: { x: number; y: number; span: number } | undefined;
  const onTouch = (event: TouchEvent): void => {
    const [a, b] = event.touches;
    const before = pinch;
    pinch =
      a && b && surface.canZoom()
        ? {
            x: (a.clientX + b.clientX) / 2,
            y: (a.clientY + b.clientY) / 2,
            span: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
          }
        : undefined;
    if (!pinch || event.defaultPrevented || event.type !== 'touchmove') return;
    if (event.cancelable) event.preventDefault();
    if (before?.span && pinch.span) surface.zoomBy(pinch.span / before.span, before, pinch);
  };
  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const)
    scroller.addEventListener(type, onTouch, { passive: type !== 'touchmove' });
}

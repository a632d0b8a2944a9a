import { hasCommandKey, isKeyHandled } from '../../input/keys.js';
import { KEY_ZOOM, listenToPinch, wheelPixels, wheelZoom } from '../../input/zoom-input.js';

export interface Surface {
  canZoom(): boolean;
  /** Zooms around a point in client pixels, or around the center by default. That point moves to `to`. */
  zoomBy(factor: number, about?: DOMPointInit, to?: DOMPointInit): void;
  resetZoom(): void;
  goToEnd(isEnd: boolean): void;
  /** Scrolls in the reading direction. Returns whether the surface can scroll horizontally. */
  scrollAcross(pixels: number): boolean;
  /** Scrolls horizontally by pages if the surface cannot scroll vertically. Returns whether it did so. */
  pageAcross(pages: number): boolean;
}

/** Handles the input that native scrolling does not cover. */
export function listenToInput(host: HTMLElement, scroller: HTMLElement, surface: Surface): void {
  const onWheel = (event: WheelEvent): void => {
    const delta = wheelPixels(event).y;
    if (event.defaultPrevented || delta === 0) return;
    if (hasCommandKey(event)) {
      if (!surface.canZoom()) return;
      surface.zoomBy(wheelZoom(delta), { x: event.clientX, y: event.clientY });
      event.preventDefault();
    } else if (event.shiftKey && event.deltaX === 0 && surface.scrollAcross(delta)) event.preventDefault();
  };
  host.addEventListener('wheel', onWheel, { passive: false });

  scroller.addEventListener('keydown', (event) => {
    const isOwn = event.target === scroller || event.target === scroller.querySelector('.keys');
    if (!isOwn || isKeyHandled(event) || event.altKey) return;
    const { key } = event;
    const isZoomKey = surface.canZoom() && !hasCommandKey(event);
    if (key === 'Home' || key === 'End') surface.goToEnd(key === 'End');
    else if (isZoomKey && /^[-+=]$/.test(key)) surface.zoomBy(key === '-' ? 1 / KEY_ZOOM : KEY_ZOOM);
    else if (isZoomKey && key === '0') surface.resetZoom();
    else if (!/^Page/.test(key) || hasCommandKey(event) || !surface.pageAcross(key === 'PageUp' ? -1 : 1)) return;
    event.preventDefault();
  });

  listenToPinch(scroller, surface.canZoom, surface.zoomBy);
}

import { hasCommandKey, isTaken } from '../../input/keys.js';
import { KEY_ZOOM, listenToPinch, wheelPixels, wheelZoom } from '../../input/zoom-input.js';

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

/** The input that the browser's own scrolling does not cover. */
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
    if (event.target !== scroller || isTaken(event) || event.altKey) return;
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

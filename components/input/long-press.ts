const LONG_PRESS_MS = 500;
/** The distance in pixels that a finger may move during a long press. */
const MAX_DRIFT = 10;

/** Calls `onHeld` if the finger stays where it pressed for long enough. */
export function awaitLongPress(press: PointerEvent, onHeld: () => void, signal: AbortSignal): void {
  const page = (press.currentTarget as Element).ownerDocument;
  const ended = new AbortController();
  const options = { capture: true, signal: AbortSignal.any([signal, ended.signal]) };
  const touched = press.target as HTMLElement;
  const timer = setTimeout(() => {
    onHeld();
    // Otherwise, lifting the finger would click whatever is now under it.
    touched.addEventListener('touchend', (lift) => lift.cancelable && lift.preventDefault(), { once: true, signal });
  }, LONG_PRESS_MS);
  options.signal.addEventListener('abort', () => clearTimeout(timer));
  for (const type of ['pointerup', 'pointercancel']) page.addEventListener(type, () => ended.abort(), options);
  const onMove = ({ x, y }: PointerEvent): unknown => Math.hypot(x - press.x, y - press.y) > MAX_DRIFT && ended.abort();
  page.addEventListener('pointermove', onMove, options);
}

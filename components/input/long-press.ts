const LONG_PRESS = 500;
/** Pixels that a finger may drift during a long press. */
const DRIFT = 10;

/** Calls back if the finger stays where it pressed. */
export function awaitLongPress(press: PointerEvent, onHeld: () => void, signal: AbortSignal): void {
  const page = (press.currentTarget as Element).ownerDocument;
  const ended = new AbortController();
  const options = { capture: true, signal: AbortSignal.any([signal, ended.signal]) };
  const touched = press.target as HTMLElement;
  const timer = setTimeout(() => {
    onHeld();
    // The lift would otherwise click on whatever is now under the finger.
    touched.addEventListener('touchend', (lift) => lift.cancelable && lift.preventDefault(), { once: true, signal });
  }, LONG_PRESS);
  options.signal.addEventListener('abort', () => clearTimeout(timer));
  for (const type of ['pointerup', 'pointercancel']) page.addEventListener(type, () => ended.abort(), options);
  const onMove = ({ x, y }: PointerEvent): unknown => Math.hypot(x - press.x, y - press.y) > DRIFT && ended.abort();
  page.addEventListener('pointermove', onMove, options);
}

// WebKit matches `:focus-visible` when a dialog gives the focus back, even if a mouse closed the dialog.
import { SharedSource } from '../../observe/shared-source.js';

const pressedLast = new WeakSet<Document>();

const inputs = new SharedSource<Document>((page, _, signal) => {
  const note = ({ type }: Event): unknown =>
    type === 'pointerdown' ? pressedLast.add(page) : pressedLast.delete(page);
  pressedLast.delete(page);
  for (const type of ['pointerdown', 'keydown']) page.addEventListener(type, note, { capture: true, signal });
  // The key that brings the focus back from another frame or window is not seen here.
  page.defaultView?.addEventListener('blur', note, { signal });
});

/** Returns a function that says whether the user's last input was a press of a pointer, and not a key. */
export function watchLastInput(page: Document, signal: AbortSignal): () => boolean {
  const isPress = (): boolean => pressedLast.has(page);
  signal.addEventListener('abort', inputs.listen(page, isPress));
  return isPress;
}

import { focusedElement } from './tree.js';

/** Whether a document is in a frame, and the page around it has the focus elsewhere. Another origin does not tell. */
export function isFocusOutsideFrame(page: Document): boolean {
  const frame = page.defaultView?.frameElement;
  return !!frame && focusedElement(frame) !== frame;
}

import { SharedSource } from '../observe/shared-source.js';

/** Reports each frame. All anchors are checked in one callback, so that their surfaces are placed together. */
export const frames = new SharedSource<Document>((page, notify, signal) => {
  const request = (): unknown => signal.aborted || page.defaultView?.requestAnimationFrame(() => (notify(), request()));
  request();
});

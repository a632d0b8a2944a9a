import type { Point } from '../../../dom/local-space.js';
import { type Bounds, cornersOf, include, noBounds } from '../model/outline.js';
import type { Parts } from '../parts.js';

/** Screen pixels of the drawing that a viewer keeps in sight. */
const KEPT = 48;

/** The extent and all shapes. */
export function contentOf({ editor, camera }: Parts): Bounds {
  return (camera.home ? cornersOf(camera.home) : []).reduce(
    (bounds, corner) => include(bounds, corner),
    editor.scene.bounds ?? noBounds(),
  );
}

/** By screen pixels. Only an editor has a use for the empty space beyond the drawing. */
export function pan(parts: Parts, by: Point): void {
  const { camera } = parts;
  const { minX, minY, maxX, maxY } = contentOf(parts);
  if (parts.isEditable() || minX > maxX) return camera.panBy(by);
  const [across, down] = [camera.box.width - KEPT / camera.view.zoom, camera.box.height - KEPT / camera.view.zoom];
  camera.scrollBy(by, { minX: minX - across, minY: minY - down, maxX: maxX + across, maxY: maxY + down });
}

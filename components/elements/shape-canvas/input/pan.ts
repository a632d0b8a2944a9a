import type { Point } from '../../../dom/local-space.js';
import { type Bounds, cornersOf, include, noBounds } from '../model/outline.js';
import type { CanvasContext } from '../context.js';

/** When the canvas is not editable, panning keeps this many screen pixels of the drawing in view. */
const MIN_VISIBLE = 48;

/** Returns the bounds of the extent and all shapes together. */
export function contentOf({ editor, camera }: CanvasContext): Bounds {
  return (camera.fitTarget ? cornersOf(camera.fitTarget) : []).reduce(
    (bounds, corner) => include(bounds, corner),
    editor.scene.bounds ?? noBounds(),
  );
}

/** Pans by screen pixels. Only an editable canvas can pan freely into the empty space around the drawing. */
export function pan(context: CanvasContext, by: Point): void {
  const { camera } = context;
  const { minX, minY, maxX, maxY } = contentOf(context);
  if (context.isEditable() || minX > maxX) return camera.panBy(by);
  const [marginX, marginY] = [
    camera.box.width - MIN_VISIBLE / camera.view.zoom,
    camera.box.height - MIN_VISIBLE / camera.view.zoom,
  ];
  camera.scrollBy(by, { minX: minX - marginX, minY: minY - marginY, maxX: maxX + marginX, maxY: maxY + marginY });
}

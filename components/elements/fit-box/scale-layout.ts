import { borderBoxOf } from '../../dom/measure.js';
import { SIZE_TOLERANCE } from '../../util/numbers.js';
import type { FitParts } from './fit-parts.js';
import { type Fit, scaleToFit } from './model/scale-to-fit.js';
import type { LayoutSteps } from '../../layout/layout-job.js';

/** Scales the stage to the room, and returns the scale. */
export function* scaleStage(parts: FitParts, fit: Fit, min: number, max: number): LayoutSteps<number> {
  const { layout, room, stage } = parts;
  const content = borderBoxOf(stage);
  yield 'write';

  Object.assign(parts.strut.style, {
    containIntrinsicWidth: `${content.width}px`,
    aspectRatio: `${content.width} / ${content.height}`,
    minHeight: `${content.height * min}px`,
    maxHeight: max < Infinity ? `${content.height * max}px` : '',
  });
  yield 'read';

  // Use the size without scrollbars to decide whether they are needed. Otherwise they could appear and disappear
  // forever.
  let size = layout.boxOf(room);
  let scales = scaleToFit(content, size, fit, min, max);
  const isCropped = fit === 'cover';
  const across = !isCropped && content.width * scales.x > size.width + SIZE_TOLERANCE;
  const down = !isCropped && content.height * scales.y > size.height + SIZE_TOLERANCE;
  yield 'write';

  parts.setScrolling(across, down);
  if (across || down) {
    yield 'read';
    size = { width: room.clientWidth, height: room.clientHeight };
    scales = scaleToFit(content, size, fit, min, max);
    yield 'write';
  }
  const centred = (spare: number): number => (isCropped ? spare / 2 : Math.max(0, spare / 2));
  const x = centred(size.width - content.width * scales.x);
  const y = fit === 'width' ? 0 : centred(size.height - content.height * scales.y);
  // The transform origin is the top center, which is the same point in right-to-left pages.
  stage.style.insetInlineStart = `${x + (content.width * (scales.x - 1)) / 2}px`;
  stage.style.transform = `translateY(${y}px) scale(${scales.x}, ${scales.y})`;
  return Math.min(scales.x, scales.y);
}

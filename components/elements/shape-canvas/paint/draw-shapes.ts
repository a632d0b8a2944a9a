import { localToParent } from '../model/matrix.js';
import type { Entry } from '../model/scene.js';
import { type Shape, isPath, toPoint } from '../model/shape.js';
import type { ShapeView } from '../settings.js';
import { FONT_SIZE, HAIRLINE, type StyleResolver } from './style-resolver.js';
import type { ImageCache } from './image-cache.js';

export interface PaintResources {
  readonly styleResolver: StyleResolver;
  readonly images: ImageCache;
}

type Context = CanvasRenderingContext2D;

/** Traces a shape in device pixels, because a canvas has only single precision and would distort huge coordinates. */
function tracePath(context: Context, shape: Shape, left: number, top: number, scale: number): void {
  const [width, height] = [shape.width * scale, shape.height * scale];
  context.beginPath();
  if (shape.type === 'ellipse')
    context.ellipse(left + width / 2, top + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  else if (!isPath(shape)) context.rect(left, top, width, height);
  else {
    for (const point of shape.points!) {
      const { x, y } = toPoint(point);
      context.lineTo(left + x * scale, top + y * scale);
    }
    if (shape.type === 'polygon') context.closePath();
  }
}

function drawText(
  context: Context,
  shape: Shape,
  left: number,
  top: number,
  scale: number,
  styleResolver: StyleResolver,
): void {
  const { lines, isCentred, size, family, color } = styleResolver.textOf(shape);
  if (size * scale < 1) return;
  const factor = (size * scale) / FONT_SIZE;
  context.save();
  context.transform(factor, 0, 0, factor, left + (isCentred ? (shape.width * scale) / 2 : 0), top);
  Object.assign(context, {
    font: `${FONT_SIZE}px ${family}`,
    fillStyle: color,
    textAlign: isCentred ? 'center' : 'left',
  });
  for (const { text, baseline } of lines) context.fillText(text, 0, (baseline / size) * FONT_SIZE);
  context.restore();
}

/** Draws shapes, and returns an estimate of the work done. `ratio` is the device pixels per screen pixel. */
export function drawShapes(
  context: Context,
  entries: readonly Entry[],
  view: ShapeView,
  ratio: number,
  { styleResolver, images }: PaintResources,
): number {
  const scale = view.zoom * ratio;
  // The last colours are remembered, because the canvas parses a colour each time it is set, even to the same value.
  let [lastFill, lastStroke, work] = ['', '', 0];
  context.lineJoin = context.lineCap = 'round';
  for (const { leaves } of entries) {
    for (const shape of leaves) {
      const { fill, stroke, strokeWidth, opacity, fillOpacity } = styleResolver.of(shape);
      let [left, top] = [(shape.x - view.x) * scale, (shape.y - view.y) * scale];
      if (shape.rotation) {
        const [a, b, c, d, x, y] = localToParent(shape);
        context.setTransform(a, b, c, d, (x - view.x) * scale, (y - view.y) * scale);
        left = top = 0;
      }
      tracePath(context, shape, left, top, scale);
      if (fill) {
        if (fill !== lastFill) context.fillStyle = lastFill = fill;
        context.globalAlpha = fillOpacity;
        context.fill('evenodd');
      }
      context.globalAlpha = opacity;
      const image = shape.type === 'image' && shape.src && images.get(shape.src);
      if (image) context.drawImage(image, left, top, shape.width * scale, shape.height * scale);
      if (stroke) {
        if (stroke !== lastStroke) context.strokeStyle = lastStroke = stroke;
        context.lineWidth = strokeWidth === undefined ? HAIRLINE * ratio : strokeWidth * scale;
        context.stroke();
      }
      if (shape.text) drawText(context, shape, left, top, scale, styleResolver);
      if (shape.rotation) context.resetTransform();
      work += 1 + (shape.points?.length ?? 0) / 8 + (shape.text || image ? 2 : 0);
    }
  }
  context.globalAlpha = 1;
  return work;
}

import { outOf } from '../model/matrix.js';
import type { Entry } from '../model/scene.js';
import { type Shape, isPath, toPoint } from '../model/shape.js';
import type { ShapeView } from '../settings.js';
import { FONT_SIZE, HAIRLINE, type Looks } from './looks.js';
import type { Pictures } from './pictures.js';

export interface Materials {
  readonly looks: Looks;
  readonly pictures: Pictures;
}

type Context = CanvasRenderingContext2D;

/** In device pixels, which keeps huge coordinates away from the single precision of a canvas. */
function trace(context: Context, shape: Shape, left: number, top: number, scale: number): void {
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

function drawText(context: Context, shape: Shape, left: number, top: number, scale: number, looks: Looks): void {
  const { lines, isCentred, size, family, color } = looks.textOf(shape);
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

/** Returns a measure of the work. `ratio` is device pixels to a screen pixel. */
export function drawShapes(
  context: Context,
  entries: readonly Entry[],
  view: ShapeView,
  ratio: number,
  { looks, pictures }: Materials,
): number {
  const scale = view.zoom * ratio;
  // Setting a colour parses it, even if it is the same.
  let [lastFill, lastStroke, work] = ['', '', 0];
  context.lineJoin = context.lineCap = 'round';
  for (const { leaves } of entries) {
    for (const shape of leaves) {
      const { fill, stroke, strokeWidth, opacity, fillOpacity } = looks.of(shape);
      let [left, top] = [(shape.x - view.x) * scale, (shape.y - view.y) * scale];
      if (shape.rotation) {
        const [a, b, c, d, x, y] = outOf(shape);
        context.setTransform(a, b, c, d, (x - view.x) * scale, (y - view.y) * scale);
        left = top = 0;
      }
      trace(context, shape, left, top, scale);
      if (fill) {
        if (fill !== lastFill) context.fillStyle = lastFill = fill;
        context.globalAlpha = fillOpacity;
        context.fill('evenodd');
      }
      context.globalAlpha = opacity;
      const image = shape.type === 'image' && shape.src && pictures.get(shape.src);
      if (image) context.drawImage(image, left, top, shape.width * scale, shape.height * scale);
      if (stroke) {
        if (stroke !== lastStroke) context.strokeStyle = lastStroke = stroke;
        context.lineWidth = strokeWidth === undefined ? HAIRLINE * ratio : strokeWidth * scale;
        context.stroke();
      }
      if (shape.text) drawText(context, shape, left, top, scale, looks);
      if (shape.rotation) context.resetTransform();
      work += 1 + (shape.points?.length ?? 0) / 8 + (shape.text || image ? 2 : 0);
    }
  }
  context.globalAlpha = 1;
  return work;
}

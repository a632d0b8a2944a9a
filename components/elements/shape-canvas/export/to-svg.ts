import type { Box } from '../../../dom/local-space.js';
import { type Shape, isPath, toPoint } from '../model/shape.js';
import { childrenInPlace } from '../model/transform.js';
import { FONT_SIZE, HAIRLINE, type StyleResolver } from '../paint/style-resolver.js';
import { type Attributes, escaped, imageUrl, linkOf, roundForMarkup, tag } from './markup.js';

export interface Sheet {
  readonly box: Box;
  readonly src: string | null;
  readonly label: string | null;
  readonly base: string;
  readonly styleResolver: StyleResolver;
  /** The `data:` URLs to write in place of images' absolute URLs. */
  readonly embedded?: ReadonlyMap<string, string>;
}

function outline(shape: Shape, paint: Attributes): string {
  const { type, width, height } = shape;
  if (type === 'ellipse') return tag(type, { cx: width / 2, cy: height / 2, rx: width / 2, ry: height / 2, ...paint });
  if (isPath(shape))
    return tag(type, {
      points: shape
        .points!.map(toPoint)
        .map(({ x, y }) => `${roundForMarkup(x)},${roundForMarkup(y)}`)
        .join(' '),
      ...paint,
    });
  // SVG does not draw the stroke of a `rect` with a side of 0, so that becomes a `line`.
  return width && height ? tag('rect', { width, height, ...paint }) : tag('line', { x2: width, y2: height, ...paint });
}

function image(src: unknown, box: Attributes, { base, embedded }: Sheet): string {
  const url = imageUrl(src, base);
  return url ? tag('image', { href: embedded?.get(url) ?? url, ...box, preserveAspectRatio: 'none' }) : '';
}

function text(shape: Shape, styleResolver: StyleResolver, opacity: number | false): string {
  const { lines, isCentred, size, family, color } = styleResolver.textOf(shape);
  const attributes = {
    'font-family': family,
    'font-size': FONT_SIZE,
    fill: color,
    opacity,
    'text-anchor': isCentred && 'middle',
    'xml:space': 'preserve',
  };
  const placed = (baseline: number): string =>
    `translate(${roundForMarkup(isCentred ? shape.width / 2 : 0)} ${roundForMarkup(baseline)}) scale(${size / FONT_SIZE})`;
  return lines
    .map((line) => tag('text', { transform: placed(line.baseline), ...attributes }, escaped(line.text)))
    .join('');
}

/** Returns the markup of a shape that is not a group, in the shape's own coordinates. */
function leaf(shape: Shape, sheet: Sheet): string {
  const { styleResolver } = sheet;
  const { fill, stroke, strokeWidth, fillOpacity, opacity: alpha } = styleResolver.of(shape);
  const opacity = alpha < 1 && alpha;
  const filled = { fill: fill ?? 'none', 'fill-opacity': !!fill && fillOpacity < 1 && fillOpacity };
  const stroked = stroke && {
    stroke,
    'stroke-opacity': opacity,
    'stroke-width': strokeWidth ?? HAIRLINE,
    'vector-effect': strokeWidth === undefined && 'non-scaling-stroke',
  };
  const words = shape.text ? text(shape, styleResolver, opacity) : '';
  if (shape.type !== 'image') return outline(shape, { ...filled, ...stroked }) + words;
  const picture = image(shape.src, { width: shape.width, height: shape.height, opacity }, sheet);
  return outline(shape, filled) + picture + outline(shape, { fill: 'none', ...stroked }) + words;
}

const title = (label: string | null | undefined): string => (label ? tag('title', {}, escaped(label)) : '');

function markupOf(shape: Shape, sheet: Sheet, groupHref?: string): string {
  const { id, x, y, width, height, rotation, label } = shape;
  const href = linkOf(shape.data) ?? groupHref;
  const isGroup = shape.type === 'group';
  const turn = rotation
    ? ` rotate(${roundForMarkup(rotation)} ${roundForMarkup(width / 2)} ${roundForMarkup(height / 2)})`
    : '';
  const content = isGroup
    ? childrenInPlace(shape)
        .map((child) => markupOf(child, sheet, href))
        .join('')
    : leaf(shape, sheet);
  const markup = tag(
    'g',
    { 'data-id': `${id}`, transform: !isGroup && `translate(${roundForMarkup(x)} ${roundForMarkup(y)})${turn}` },
    title(label) + content,
  );
  // SVG does not draw a link inside another link, so each shape gets its own link and a group gets none.
  return href && !isGroup ? tag('a', { href }, markup) : markup;
}

/** Returns an SVG document. `shapes` must be in painting order. */
export function toSvg(shapes: readonly Shape[], sheet: Sheet): string {
  const { x, y, width, height } = sheet.box;
  const lines = [
    title(sheet.label) + image(sheet.src, { x, y, width, height }, sheet),
    ...shapes.map((shape) => markupOf(shape, sheet)),
  ];
  const viewBox = [x, y, width, height].map(roundForMarkup).join(' ');
  const paint = { 'fill-rule': 'evenodd', 'stroke-linejoin': 'round', 'stroke-linecap': 'round' };
  return tag('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox, ...paint }, `${lines.join('\n')}\n`);
}

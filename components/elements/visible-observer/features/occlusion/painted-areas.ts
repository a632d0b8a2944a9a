// Finds the areas that a box paints, and their places in the paint order.
import { hiddenReasonOf } from '../../../../dom/hidden-reason.js';
import { AXES, pixels, styledSize } from '../../../../dom/measure.js';
import { pointOf, radiiOf } from '../../../../dom/outlines/basic-shapes.js';
import { sizeOf, shapesOf, toClient } from '../../../../dom/outlines/element-shapes.js';
import { ownTransformOf } from '../../../../dom/own-transform.js';
import { type Point, type Polygon, roundedBox } from '../../../../dom/outlines/polygon.js';
import type { Shape } from '../../model/areas.js';
import type { Box } from './box.js';
import { type PaintKey, backdropKey, backgroundKey, contentKey, pseudoKey } from './paint-order.js';

export interface PaintedArea {
  readonly key: PaintKey;
  readonly shape: () => Shape;
  /** The nearest box whose `overflow` can clip this area. */
  readonly container: Box | undefined;
}

const SIDES = ['left', 'top', 'right', 'bottom'];
const PICTURES =
  'img, video, canvas, iframe, embed, object, progress, meter, image, use, ' +
  'input:is([type=checkbox], [type=radio], [type=range])';
/** Glyphs cover about this share of a line of text. */
const GLYPH_SHARE = 0.2;
const EVERYWHERE = roundedBox({ left: -1e8, top: -1e8, right: 1e8, bottom: 1e8 });

const isTransparent = (color: string): boolean => /^(none|transparent|rgba\(.*, 0\)|.*\/ 0\))$/.test(color);

function hasBackground(style: CSSStyleDeclaration): boolean {
  const isPainted = !isTransparent(style.backgroundColor) || style.backgroundImage !== 'none';
  return (isPainted && style.backgroundClip !== 'text') || !/^(none|)$/.test(style.getPropertyValue('backdrop-filter'));
}

export function outlineOf(box: Box): () => Shape {
  const { element, style, edges } = box;
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  // Most boxes are not rotated, rounded or clipped, so their bounding box is their shape.
  const isUpright =
    Math.abs(edges.right - edges.left - offsetWidth) < 1 && Math.abs(edges.bottom - edges.top - offsetHeight) < 1;
  const isPlain = isUpright && style.borderRadius === '0px' && style.clipPath === 'none' && style.display !== 'inline';
  return box.followScroll(isPlain ? [roundedBox(edges)] : shapesOf(element));
}

function borderOf(box: Box): (() => Shape) | undefined {
  const { element, style } = box;
  const widths = SIDES.map((side) => {
    const width = pixels(style, `border-${side}-width`);
    return width && !isTransparent(style.getPropertyValue(`border-${side}-color`)) ? width : 0;
  });
  if (!widths.some(Boolean) || element.getClientRects().length > 1) return undefined;
  const [left = 0, top = 0, right = 0, bottom = 0] = widths;
  const [width, height] = sizeOf(element, style);
  const radii = radiiOf(style, [width, height]);
  const rings = [
    roundedBox({ left: 0, top: 0, right: width, bottom: height }, radii),
    roundedBox(
      { left, top, right: width - right, bottom: height - bottom },
      radii.map(([x, y]) => [x - left, y - top]),
    ),
  ];
  // A polygon that goes around both rings has the inner ring as a hole.
  return box.followScroll([
    rings.flatMap((ring) => [...ring, ...ring.slice(0, 1)]).map(toClient(element, [width, height])),
  ]);
}

/** Returns a rectangle for each line of the box's own text. `share` is the part of the line's height that it takes. */
function linesOf(box: Box, share: number): Polygon[] {
  const range = box.element.ownerDocument.createRange();
  return box.texts.flatMap((text) => {
    if (!/\S/.test(text.data)) return [];
    range.selectNodeContents(text);
    return [...range.getClientRects()].map(({ left, right, top, bottom, height }) => {
      const inset = (height * (1 - share)) / 2;
      return roundedBox({ left, right, top: top + inset, bottom: bottom - inset });
    });
  });
}

/** The area of `::before` or `::after`. Its position can be read only if it is absolute or fixed. */
function pseudoElementAreas(box: Box, name: string): PaintedArea[] {
  const style = getComputedStyle(box.element, name);
  if (/^(none|normal)$/.test(style.content) || !/absolute|fixed/.test(style.position)) return [];
  if (style.display === 'none' || style.visibility !== 'visible' || style.opacity === '0' || !hasBackground(style))
    return [];
  const container = box.containerFor(style.position);
  const [width = 0, height = 0] = Object.values(AXES).map((axis) => styledSize(style, axis));
  const { clientLeft = 0, clientTop = 0, scrollLeft = 0, scrollTop = 0 } = container?.element ?? {};
  const left = clientLeft - scrollLeft + pixels(style, 'left') + pixels(style, 'margin-left');
  const top = clientTop - scrollTop + pixels(style, 'top') + pixels(style, 'margin-top');
  const transform = new DOMMatrix()
    .translate(...pointOf(`${style.translate} 0px`, [width, height]))
    .multiply(ownTransformOf(style));
  const [pivotX = 0, pivotY = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const local = roundedBox({ left: 0, top: 0, right: width, bottom: height }, radiiOf(style, [width, height])).map(
    ([x, y]): Point => {
      const transformed = transform.transformPoint({ x: x - pivotX, y: y - pivotY });
      return [left + pivotX + transformed.x, top + pivotY + transformed.y];
    },
  );
  const key = pseudoKey(box, style, name === '::after');
  if (!container) return style.position === 'fixed' ? [{ key, shape: () => [local], container }] : [];
  const place = toClient(container.element, sizeOf(container.element, container.style));
  return [{ key, shape: container.followScroll([local.map(place)]), container }];
}

function isPicture({ element, style }: Box): boolean {
  return 'getTotalLength' in element ? !isTransparent(style.fill) : element.matches(PICTURES);
}

function paintedAreasOf(box: Box, isOwn: boolean): PaintedArea[] {
  if (hiddenReasonOf(box.element)) return [];
  const paintedAreas = ['::before', '::after'].flatMap((name) => pseudoElementAreas(box, name));
  const { container, style } = box;
  const isFilled = hasBackground(style);
  const background = isFilled ? box.cached(outlineOf) : borderOf(box);
  if (background) paintedAreas.push({ key: backgroundKey(box), shape: background, container });
  if (isPicture(box)) paintedAreas.push({ key: contentKey(box), shape: box.cached(outlineOf), container });
  const lines = isTransparent(style.color) ? [] : linesOf(box, isOwn ? 1 : GLYPH_SHARE);
  if (lines.length === 0) return paintedAreas;
  // A box with text and no background counts as visible over its whole outline, at the level of its text.
  if (isOwn && !isFilled) return [...paintedAreas, { key: contentKey(box), shape: box.cached(outlineOf), container }];
  return [...paintedAreas, { key: contentKey(box), shape: box.followScroll(lines), container: box }];
}

/** The areas with which a box covers others. */
export const coveringAreas = (box: Box): PaintedArea[] => paintedAreasOf(box, false);

/** The areas in which a box is visible, if it is a part of the target. */
export const ownAreas = (box: Box): PaintedArea[] => paintedAreasOf(box, true);

export function backdropAreas(box: Box): PaintedArea[] {
  const style = getComputedStyle(box.element, '::backdrop');
  const isPainted = style.display !== 'none' && style.opacity !== '0' && hasBackground(style);
  return isPainted ? [{ key: backdropKey(box), shape: () => [EVERYWHERE], container: undefined }] : [];
}

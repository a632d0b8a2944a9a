// What a box paints, and where in the order of painting.
import { concealmentOf } from '../../../../dom/concealment.js';
import { AXES, pixels, styledSize } from '../../../../dom/measure.js';
import { pointOf, radiiOf } from '../../../../dom/outlines/basic-shapes.js';
import { cornerOf, shapesOf, toClient, turnOf } from '../../../../dom/outlines/element-shapes.js';
import { type Point, type Polygon, roundedBox } from '../../../../dom/outlines/polygon.js';
import type { Shape } from '../../model/areas.js';
import type { Box } from './box.js';
import { type PaintKey, backdropKey, backgroundKey, contentKey, pseudoKey } from './paint-order.js';

export interface Mark {
  readonly key: PaintKey;
  readonly shape: () => Shape;
  /** The box whose `overflow` is the first to clip it. */
  readonly container: Box | undefined;
}

const SIDES = ['left', 'top', 'right', 'bottom'];
const PICTURES =
  'img, video, canvas, iframe, embed, object, progress, meter, image, use, ' +
  'input:is([type=checkbox], [type=radio], [type=range])';
/** About this much of a line of text is ink. */
const INK = 0.2;
const EVERYWHERE = roundedBox({ left: -1e8, top: -1e8, right: 1e8, bottom: 1e8 });

const isClear = (color: string): boolean => /^(none|transparent|rgba\(.*, 0\)|.*\/ 0\))$/.test(color);

function hasBackground(style: CSSStyleDeclaration): boolean {
  const isPainted = !isClear(style.backgroundColor) || style.backgroundImage !== 'none';
  return (isPainted && style.backgroundClip !== 'text') || !/^(none|)$/.test(style.getPropertyValue('backdrop-filter'));
}

export function outlineOf(box: Box): () => Shape {
  const { element, style, edges } = box;
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  // Most boxes are plain, and then their bounds are their shape.
  const isUpright =
    Math.abs(edges.right - edges.left - offsetWidth) < 1 && Math.abs(edges.bottom - edges.top - offsetHeight) < 1;
  const isPlain = isUpright && style.borderRadius === '0px' && style.clipPath === 'none' && style.display !== 'inline';
  return box.carry(isPlain ? [roundedBox(edges)] : shapesOf(element));
}

function borderOf(box: Box): (() => Shape) | undefined {
  const { element, style } = box;
  const widths = SIDES.map((side) => {
    const width = pixels(style, `border-${side}-width`);
    return width && !isClear(style.getPropertyValue(`border-${side}-color`)) ? width : 0;
  });
  if (!widths.some(Boolean) || element.getClientRects().length > 1) return undefined;
  const [left = 0, top = 0, right = 0, bottom = 0] = widths;
  const [width, height] = cornerOf(element, style);
  const radii = radiiOf(style, [width, height]);
  const rings = [
    roundedBox({ left: 0, top: 0, right: width, bottom: height }, radii),
    roundedBox(
      { left, top, right: width - right, bottom: height - bottom },
      radii.map(([x, y]) => [x - left, y - top]),
    ),
  ];
  // One polygon that goes round both has the inner one as a hole.
  return box.carry([rings.flatMap((ring) => [...ring, ...ring.slice(0, 1)]).map(toClient(element, [width, height]))]);
}

/** `share` is how much of each line's height to take. */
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

/** Only one that is out of the flow has a place that can be read. */
function pseudoMark(box: Box, name: string): Mark[] {
  const style = getComputedStyle(box.element, name);
  if (/^(none|normal)$/.test(style.content) || !/absolute|fixed/.test(style.position)) return [];
  if (style.display === 'none' || style.visibility !== 'visible' || style.opacity === '0' || !hasBackground(style))
    return [];
  const container = box.containerFor(style.position);
  const [width = 0, height = 0] = Object.values(AXES).map((axis) => styledSize(style, axis));
  const { clientLeft = 0, clientTop = 0, scrollLeft = 0, scrollTop = 0 } = container?.element ?? {};
  const left = clientLeft - scrollLeft + pixels(style, 'left') + pixels(style, 'margin-left');
  const top = clientTop - scrollTop + pixels(style, 'top') + pixels(style, 'margin-top');
  const turn = new DOMMatrix().translate(...pointOf(`${style.translate} 0px`, [width, height])).multiply(turnOf(style));
  const [pivotX = 0, pivotY = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const local = roundedBox({ left: 0, top: 0, right: width, bottom: height }, radiiOf(style, [width, height])).map(
    ([x, y]): Point => {
      const turned = turn.transformPoint({ x: x - pivotX, y: y - pivotY });
      return [left + pivotX + turned.x, top + pivotY + turned.y];
    },
  );
  const key = pseudoKey(box, style, name === '::after');
  if (!container) return style.position === 'fixed' ? [{ key, shape: () => [local], container }] : [];
  const place = toClient(container.element, cornerOf(container.element, container.style));
  return [{ key, shape: container.carry([local.map(place)]), container }];
}

function isPicture({ element, style }: Box): boolean {
  return 'getTotalLength' in element ? !isClear(style.fill) : element.matches(PICTURES);
}

function marksOf(box: Box, isOwn: boolean): Mark[] {
  if (concealmentOf(box.element)) return [];
  const marks = ['::before', '::after'].flatMap((name) => pseudoMark(box, name));
  const { container, style } = box;
  const isFilled = hasBackground(style);
  const background = isFilled ? box.once(outlineOf) : borderOf(box);
  if (background) marks.push({ key: backgroundKey(box), shape: background, container });
  if (isPicture(box)) marks.push({ key: contentKey(box), shape: box.once(outlineOf), container });
  const lines = isClear(style.color) ? [] : linesOf(box, isOwn ? 1 : INK);
  if (lines.length === 0) return marks;
  // With no background, a box is seen wherever its text is.
  if (isOwn && !isFilled) return [...marks, { key: contentKey(box), shape: box.once(outlineOf), container }];
  return [...marks, { key: contentKey(box), shape: box.carry(lines), container: box }];
}

/** What it paints over others. */
export const coverMarks = (box: Box): Mark[] => marksOf(box, false);

/** Where it shows, as a part of the target. */
export const ownMarks = (box: Box): Mark[] => marksOf(box, true);

export function backdropMarks(box: Box): Mark[] {
  const style = getComputedStyle(box.element, '::backdrop');
  const isPainted = style.display !== 'none' && style.opacity !== '0' && hasBackground(style);
  return isPainted ? [{ key: backdropKey(box), shape: () => [EVERYWHERE], container: undefined }] : [];
}

import { clippersOf, openingOf } from '../../../dom/clipping.js';
import { concealmentOf } from '../../../dom/concealment.js';
import { clamp } from '../../../util/numbers.js';
import { type Anchor, anchorElement } from '../../../overlay/position.js';
import { shapesOf } from '../../../dom/outlines/element-shapes.js';
import { type Polygon, intersect, roundedBox, tidy } from '../../../dom/outlines/polygon.js';
import { grow } from '../model/morph.js';

/** Beyond any screen. */
export const FAR = 20_000;

/** In client pixels. There is none for what is hidden or scrolled out. */
export function outlinesOf(anchor: Anchor, padding: number): Polygon[] {
  const element = anchorElement(anchor);
  if (element && /detached|hidden/.test(concealmentOf(element) ?? '')) return [];
  const { top, right, bottom, left } = openingOf(element ? clippersOf(element, element !== anchor) : []);
  const near = (edge: number): number => clamp(-FAR / 2, edge, FAR / 2);
  const opening = roundedBox({ top: near(top), right: near(right), bottom: near(bottom), left: near(left) });
  return shapesOf(anchor)
    .map((shape) => grow(intersect(tidy(shape), opening), padding))
    .filter(({ length }) => length > 0);
}

// The order of painting that CSS prescribes, as keys to sort by.
import { holdsFixed } from '../../../../dom/clipping.js';
import type { Box } from './box.js';

/** Phase, `z-index` and tree order, for each group from the root down. What is painted later has the greater key. */
export type PaintKey = readonly number[];

const PHASE = { behind: 1, blocks: 2, floats: 3, inlines: 4, positioned: 5, topLayer: 6 } as const;

const EFFECTS = {
  opacity: '1',
  isolation: 'auto',
  'mix-blend-mode': 'normal',
  'clip-path': 'none',
  'mask-image': 'none',
};

interface Place {
  /** Of its background. */
  readonly key: PaintKey;
  /** Of the group that its ordinary content is painted in. */
  readonly group: PaintKey;
  /** Of the stacking context that its positioned content is painted in. */
  readonly context: PaintKey;
}

const ROOT: Place = { key: [], group: [], context: [] };

function hasEffect(style: CSSStyleDeclaration): boolean {
  return (
    Object.entries(EFFECTS).some(([name, plain]) => (style.getPropertyValue(name) || plain) !== plain) ||
    /opacity|z-index|translate|scale|rotate/.test(style.willChange) ||
    /auto|hidden/.test(style.contentVisibility) ||
    holdsFixed(style)
  );
}

function placeIn(parent: Box, style: CSSStyleDeclaration, order: number): Place {
  const { group, context } = parent.once(placeOf);
  const isPositioned = style.position !== 'static';
  const isItem = /flex|grid/.test(parent.style.display);
  const z = isPositioned || isItem ? parseInt(style.zIndex) : NaN;
  const isContext = !Number.isNaN(z) || /fixed|sticky/.test(style.position) || hasEffect(style);
  if (isContext || isPositioned) {
    const key = [...context, z < 0 ? PHASE.behind : PHASE.positioned, z || 0, order];
    return { key, group: key, context: isContext ? key : context };
  }
  const isFloat = !isItem && style.float !== 'none';
  const isInline = isItem || style.display.startsWith('inline');
  const key = [...group, isFloat ? PHASE.floats : isInline ? PHASE.inlines : PHASE.blocks, 0, order];
  // Floats, inline blocks, and flex and grid items are painted in one go.
  return { key, group: isFloat || (isInline && style.display !== 'inline') ? key : group, context };
}

function placeOf(box: Box): Place {
  if (!box.isInTopLayer) return box.parent ? placeIn(box.parent, box.style, box.order) : ROOT;
  const key = [PHASE.topLayer, box.layerRank, 1];
  return { key, group: key, context: key };
}

export const backgroundKey = (box: Box): PaintKey => box.once(placeOf).key;

/** Of its text, or of the picture that it is. */
export const contentKey = (box: Box): PaintKey => [...box.once(placeOf).group, PHASE.inlines, 0, box.order + 0.1];

export const backdropKey = (box: Box): PaintKey => [PHASE.topLayer, box.layerRank, 0];

export function pseudoKey(box: Box, style: CSSStyleDeclaration, isAfter: boolean): PaintKey {
  let last = box;
  while (isAfter && last.children.length > 0) last = last.children.reduce((a, b) => (b.order > a.order ? b : a));
  return placeIn(box, style, last.order + (isAfter ? 0.6 : 0.3)).key;
}

export function compareKeys(a: PaintKey, b: PaintKey): number {
  for (let at = 0; at < a.length && at < b.length; at++) if (a[at] !== b[at]) return a[at]! - b[at]!;
  return a.length - b.length;
}

// Computes sort keys for the paint order that CSS specifies.
import { containsFixed } from '../../../../dom/clipping.js';
import type { Box } from './box.js';

/** The phase, `z-index` and tree order of each group, from the root down. What is painted later has the greater key. */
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
  /** The key of the box's background. */
  readonly key: PaintKey;
  /** The key of the group in which the box's ordinary content is painted. */
  readonly group: PaintKey;
  /** The key of the stacking context in which the box's positioned content is painted. */
  readonly context: PaintKey;
}

const ROOT: Place = { key: [], group: [], context: [] };

function hasEffect(style: CSSStyleDeclaration): boolean {
  return (
    Object.entries(EFFECTS).some(([name, plain]) => (style.getPropertyValue(name) || plain) !== plain) ||
    /opacity|z-index|translate|scale|rotate/.test(style.willChange) ||
    /auto|hidden/.test(style.contentVisibility) ||
    containsFixed(style)
  );
}

function placeIn(parent: Box, style: CSSStyleDeclaration, order: number): Place {
  const { group, context } = parent.cached(placeOf);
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
  // Floats, inline blocks, and flex and grid items are each painted as one unit.
  return { key, group: isFloat || (isInline && style.display !== 'inline') ? key : group, context };
}

function placeOf(box: Box): Place {
  if (!box.isInTopLayer) return box.parent ? placeIn(box.parent, box.style, box.order) : ROOT;
  const key = [PHASE.topLayer, box.layerRank, 1];
  return { key, group: key, context: key };
}

export const backgroundKey = (box: Box): PaintKey => box.cached(placeOf).key;

/** The key of the box's text, or of its picture if it is an image or the like. */
export const contentKey = (box: Box): PaintKey => [...box.cached(placeOf).group, PHASE.inlines, 0, box.order + 0.1];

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

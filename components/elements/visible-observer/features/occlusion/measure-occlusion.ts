// Measures how much of a target is inside the viewport or root, and how much of that is covered.
import { type Edges, clipRectOf } from '../../../../dom/clipping.js';
import { resolveLength } from '../../../../dom/lengths.js';
import { sum } from '../../../../util/numbers.js';
import { expandSides } from '../../../../dom/outlines/basic-shapes.js';
import { roundedBox } from '../../../../dom/outlines/polygon.js';
import { windowOf } from '../../../../dom/tree.js';
import { type HiddenReason, type Observation, classify } from '../../model/observation.js';
import { styleReasonOf } from '../../style-reason.js';
import { type Region, areaOf, coveredAreas } from '../../model/areas.js';
import type { Box } from './box.js';
import { clipsOf } from './clips.js';
import { type PaintedArea, backdropAreas, coveringAreas, outlineOf, ownAreas } from './painted-areas.js';
import { backgroundKey, compareKeys, contentKey } from './paint-order.js';
import type { Scene } from './scene.js';

export interface OcclusionQuery {
  readonly target: Element;
  readonly root: Element | null;
  readonly margin: string;
  /** The ratio that counts as visible. */
  readonly needed: number;
}

interface Layer {
  readonly box: Box;
  readonly painted: PaintedArea;
  readonly region: Region;
  readonly isOwn: boolean;
}

/** An area of fewer square pixels than this is a rounding error. */
const MIN_AREA = 0.25;

const join = (a: Edges, b: Edges, low: typeof Math.min, high: typeof Math.min): Edges => ({
  left: low(a.left, b.left),
  top: low(a.top, b.top),
  right: high(a.right, b.right),
  bottom: high(a.bottom, b.bottom),
});
const common = (a: Edges, b: Edges): Edges => join(a, b, Math.max, Math.min);

function frameOf({ target, root, margin }: OcclusionQuery): Edges {
  const { width = 0, height = 0, scale = 1 } = windowOf(target).visualViewport ?? {};
  const frame = root
    ? common(root.getBoundingClientRect(), clipRectOf([root]))
    : { left: 0, top: 0, right: width * scale, bottom: height * scale };
  if (margin === '0px') return frame;
  const [top = '', right = '', bottom = '', left = ''] = expandSides(margin);
  const across = (side: string): number => resolveLength(side, frame.right - frame.left)!;
  const down = (side: string): number => resolveLength(side, frame.bottom - frame.top)!;
  return {
    left: frame.left - across(left),
    top: frame.top - down(top),
    right: frame.right + across(right),
    bottom: frame.bottom + down(bottom),
  };
}

/** The layers that are painted after the target's background, topmost first. */
function layersOver(target: Box, near: readonly Box[], scene: Scene): Layer[] {
  const floor = backgroundKey(target);
  const layers: Layer[] = [];
  const add = (box: Box, paintedAreas: readonly PaintedArea[], isOwn: boolean, isClipped = true): void => {
    for (const painted of paintedAreas) {
      if (compareKeys(painted.key, floor) <= 0) continue;
      layers.push({
        box,
        painted,
        isOwn,
        region: [painted.shape(), ...(isClipped ? clipsOf(box, painted.container) : [])],
      });
    }
  };
  for (const box of near) if (!box.isWithin(target)) add(box, box.cached(coveringAreas), false);
  for (const box of scene.topLayer) if (!box.isWithin(target)) add(box, box.cached(backdropAreas), false, false);
  // The target's own content matters only where it may be above a cover.
  const lowest = layers.map(({ painted }) => painted.key).sort(compareKeys)[0];
  for (const box of near)
    if (lowest && box.isWithin(target) && compareKeys(contentKey(box), lowest) > 0)
      add(box, box.cached(ownAreas), true);
  return layers.sort((a, b) => compareKeys(b.painted.key, a.painted.key));
}

/** The element that covers the most. A cover's area includes the covers inside it, such as the buttons of a dialog. */
function mainCover(covers: readonly { box: Box; area: number }[], target: Box): Element | undefined {
  const boxes = new Set(covers.map(({ box }) => box));
  const totals = new Map<Box, number>();
  for (const { box, area } of covers) {
    let outermost = box;
    for (let each = box.outer; each && !target.isWithin(each); each = each.outer) if (boxes.has(each)) outermost = each;
    totals.set(outermost, (totals.get(outermost) ?? 0) + area);
  }
  return [...totals].filter(([, area]) => area > MIN_AREA).sort((a, b) => b[1] - a[1])[0]?.[0].element;
}

const reasonOf = ({ element }: Box): HiddenReason | null => styleReasonOf(element);
const totalAreaOf = (box: Box): number => areaOf([box.cached(outlineOf)()]);

function measureTarget(
  query: OcclusionQuery,
  target: Box,
  frame: Edges,
  near: readonly Box[],
  scene: Scene,
): Observation {
  const reason = target.cached(reasonOf);
  if (reason) return { ratio: 0, reason };
  const outline = target.cached(outlineOf)();
  const whole = target.cached(totalAreaOf);
  if (whole === 0) return { ratio: 0, reason: 'clipped' };
  const unclipped = [outline, ...clipsOf(target, target.container, query.root)];
  const layers = layersOver(target, near, scene);
  const { edges } = target;
  const isInFrame =
    edges.left >= frame.left && edges.top >= frame.top && edges.right <= frame.right && edges.bottom <= frame.bottom;
  if (isInFrame && unclipped.length === 1 && layers.length === 0) return { ratio: 1, reason: null };
  const areas = coveredAreas(
    [...unclipped, [roundedBox(frame)]],
    layers.map(({ region }) => region),
  );
  const covers = layers.flatMap(({ box, isOwn }, at) => (isOwn ? [] : [{ box, area: areas[at]! }]));
  const coveredBy = mainCover(covers, target);
  const shown = sum(areas);
  const left = coveredBy ? shown - sum(covers.map(({ area }) => area)) : shown;
  const uncovered = coveredBy && left < MIN_AREA ? 0 : left;
  const reach = shown < query.needed * whole ? areaOf(unclipped) : whole;
  return { ...classify(shown / whole, reach / whole, query.needed, uncovered / whole), coveredBy };
}

export function measureOcclusion(scene: Scene, queries: readonly OcclusionQuery[]): Observation[] {
  const frames = new Map<Element | null, Edges>();
  const cases = queries.map((query) => {
    const box = scene.boxOf(query.target);
    const frameKey = query.margin === '0px' ? query.root : undefined;
    const frame = (frameKey !== undefined && frames.get(frameKey)) || frameOf(query);
    if (frameKey !== undefined) frames.set(frameKey, frame);
    return box && { query, box, frame, part: common(box.edges, frame) };
  });
  const parts = cases.flatMap((each) => each?.part ?? []);
  const find = parts.length > 0 ? scene.finderFor(parts.reduce((a, b) => join(a, b, Math.min, Math.max))) : () => [];
  return cases.map((each, at) =>
    // A rendered target has no box in the scene while `content-visibility: auto` skips it.
    each
      ? measureTarget(each.query, each.box, each.frame, find(each.part), scene)
      : { ratio: 0, reason: styleReasonOf(queries[at]!.target) ?? 'offscreen' },
  );
}

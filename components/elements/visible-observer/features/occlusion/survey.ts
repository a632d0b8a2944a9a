// How much of a target is in the frame, and how much of that is painted over.
import { type Edges, openingOf } from '../../../../dom/clipping.js';
import { resolveLength } from '../../../../dom/measure.js';
import { sum } from '../../../../util/numbers.js';
import { fourOf } from '../../../../dom/outlines/basic-shapes.js';
import { roundedBox } from '../../../../dom/outlines/polygon.js';
import { windowOf } from '../../../../dom/tree.js';
import { type HiddenReason, type Sight, judge } from '../../model/sight.js';
import { styleReasonOf } from '../../style-reason.js';
import { type Region, areaOf, shareOut } from '../../model/areas.js';
import type { Box } from './box.js';
import { clipsOf } from './clips.js';
import { type Mark, backdropMarks, coverMarks, outlineOf, ownMarks } from './marks.js';
import { backgroundKey, compareKeys, contentKey } from './paint-order.js';
import type { Scene } from './scene.js';

export interface Question {
  readonly target: Element;
  readonly root: Element | null;
  readonly margin: string;
  /** The ratio that counts as visible. */
  readonly needed: number;
}

interface Layer {
  readonly box: Box;
  readonly mark: Mark;
  readonly region: Region;
  readonly isOwn: boolean;
}

/** In square pixels. What is smaller comes of rounding. */
const SPECK = 0.25;

const join = (a: Edges, b: Edges, low: typeof Math.min, high: typeof Math.min): Edges => ({
  left: low(a.left, b.left),
  top: low(a.top, b.top),
  right: high(a.right, b.right),
  bottom: high(a.bottom, b.bottom),
});
const common = (a: Edges, b: Edges): Edges => join(a, b, Math.max, Math.min);

function frameOf({ target, root, margin }: Question): Edges {
  const { width = 0, height = 0, scale = 1 } = windowOf(target).visualViewport ?? {};
  const frame = root
    ? common(root.getBoundingClientRect(), openingOf([root]))
    : { left: 0, top: 0, right: width * scale, bottom: height * scale };
  if (margin === '0px') return frame;
  const [top = '', right = '', bottom = '', left = ''] = fourOf(margin);
  const across = (side: string): number => resolveLength(side, frame.right - frame.left)!;
  const down = (side: string): number => resolveLength(side, frame.bottom - frame.top)!;
  return {
    left: frame.left - across(left),
    top: frame.top - down(top),
    right: frame.right + across(right),
    bottom: frame.bottom + down(bottom),
  };
}

/** What is painted after the target's background, from the top down. */
function layersOver(target: Box, near: readonly Box[], scene: Scene): Layer[] {
  const floor = backgroundKey(target);
  const layers: Layer[] = [];
  const add = (box: Box, marks: readonly Mark[], isOwn: boolean, isClipped = true): void => {
    for (const mark of marks) {
      if (compareKeys(mark.key, floor) <= 0) continue;
      layers.push({ box, mark, isOwn, region: [mark.shape(), ...(isClipped ? clipsOf(box, mark.container) : [])] });
    }
  };
  for (const box of near) if (!box.isWithin(target)) add(box, box.once(coverMarks), false);
  for (const box of scene.topLayer) if (!box.isWithin(target)) add(box, box.once(backdropMarks), false, false);
  // The target's own content matters only where it may be above a cover.
  const lowest = layers.map(({ mark }) => mark.key).sort(compareKeys)[0];
  for (const box of near)
    if (lowest && box.isWithin(target) && compareKeys(contentKey(box), lowest) > 0) add(box, box.once(ownMarks), true);
  return layers.sort((a, b) => compareKeys(b.mark.key, a.mark.key));
}

/** The one that takes most. A cover answers for those inside it, as a dialog does for its buttons. */
function mainCover(covers: readonly { box: Box; area: number }[], target: Box): Element | undefined {
  const boxes = new Set(covers.map(({ box }) => box));
  const totals = new Map<Box, number>();
  for (const { box, area } of covers) {
    let outermost = box;
    for (let each = box.outer; each && !target.isWithin(each); each = each.outer) if (boxes.has(each)) outermost = each;
    totals.set(outermost, (totals.get(outermost) ?? 0) + area);
  }
  return [...totals].filter(([, area]) => area > SPECK).sort((a, b) => b[1] - a[1])[0]?.[0].element;
}

const reasonOf = ({ element }: Box): HiddenReason | null => styleReasonOf(element);
const wholeOf = (box: Box): number => areaOf([box.once(outlineOf)()]);

function answer(question: Question, target: Box, frame: Edges, near: readonly Box[], scene: Scene): Sight {
  const reason = target.once(reasonOf);
  if (reason) return { ratio: 0, reason };
  const outline = target.once(outlineOf)();
  const whole = target.once(wholeOf);
  if (whole === 0) return { ratio: 0, reason: 'clipped' };
  const unclipped = [outline, ...clipsOf(target, target.container, question.root)];
  const layers = layersOver(target, near, scene);
  const { edges } = target;
  const isInFrame =
    edges.left >= frame.left && edges.top >= frame.top && edges.right <= frame.right && edges.bottom <= frame.bottom;
  if (isInFrame && unclipped.length === 1 && layers.length === 0) return { ratio: 1, reason: null };
  const areas = shareOut(
    [...unclipped, [roundedBox(frame)]],
    layers.map(({ region }) => region),
  );
  const covers = layers.flatMap(({ box, isOwn }, at) => (isOwn ? [] : [{ box, area: areas[at]! }]));
  const coveredBy = mainCover(covers, target);
  const shown = sum(areas);
  const left = coveredBy ? shown - sum(covers.map(({ area }) => area)) : shown;
  const uncovered = coveredBy && left < SPECK ? 0 : left;
  const reach = shown < question.needed * whole ? areaOf(unclipped) : whole;
  return { ...judge(shown / whole, reach / whole, question.needed, uncovered / whole), coveredBy };
}

export function survey(scene: Scene, questions: readonly Question[]): Sight[] {
  const frames = new Map<Element | null, Edges>();
  const cases = questions.map((question) => {
    const box = scene.boxOf(question.target);
    const frameKey = question.margin === '0px' ? question.root : undefined;
    const frame = (frameKey !== undefined && frames.get(frameKey)) || frameOf(question);
    if (frameKey !== undefined) frames.set(frameKey, frame);
    return box && { question, box, frame, part: common(box.edges, frame) };
  });
  const parts = cases.flatMap((each) => each?.part ?? []);
  const find = parts.length > 0 ? scene.finderFor(parts.reduce((a, b) => join(a, b, Math.min, Math.max))) : () => [];
  return cases.map((each, at) =>
    // A target that is rendered has no box while `content-visibility: auto` skips it.
    each
      ? answer(each.question, each.box, each.frame, find(each.part), scene)
      : { ratio: 0, reason: styleReasonOf(questions[at]!.target) ?? 'offscreen' },
  );
}

// Renders the outlines and the handles. They are in screen pixels, so that they keep their size at any zoom.
import { type SVGTemplateResult, nothing, svg } from 'lit/html.js';
import { type Point, centreOf } from '../../../dom/local-space.js';
import type { Camera } from '../model/camera.js';
import type { ToolState } from '../input/tools.js';
import { angleOf, apply, distanceBetween, midpoint, localToParent } from '../model/matrix.js';
import { boxAround, contains, cornersOf, include, noBounds, outlineOf, overlaps } from '../model/outline.js';
import type { Frame, Shape } from '../model/shape.js';
import { frameOf, leavesOf } from '../model/transform.js';
import type { CanvasContext } from '../context.js';

export type Handle = { kind: 'scale'; side: Point } | { kind: 'rotate' } | { kind: 'vertex' | 'middle'; index: number };

/** With more than this many shapes or points in view, their individual outlines or handles are not shown. */
const MAX_MARKS = 300;
/** A frame is at least this large, so that its handles do not cover the shape. */
const MIN_FRAME = 28;
/** An edge must be at least this long to get a handle in its middle. */
const MIN_EDGE = 44;
const PATH_PADDING = 12;
const STEM = 26;
const SIDES: readonly Point[] = [-1, 0, 1]
  .flatMap((y) => [-1, 0, 1].map((x) => ({ x, y })))
  .filter(({ x, y }) => x || y);
const CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

export function handleOf(element: Element): Handle | undefined {
  const json = element.closest('[data-handle]')?.getAttribute('data-handle');
  return json ? (JSON.parse(json) as Handle) : undefined;
}

function handleAt({ x, y }: Point, handle: Handle, cursor: string, isCurrent = false): SVGTemplateResult {
  const isRound = handle.kind !== 'scale';
  return svg`<g class="handle ${handle.kind} ${isCurrent ? 'current' : ''}" data-handle=${JSON.stringify(handle)} cursor=${cursor} transform="translate(${x} ${y})"><circle r="6"></circle><rect part="handle" x="-4.5" y="-4.5" width="9" height="9" rx=${isRound ? 5 : 1}></rect></g>`;
}

const pathThrough = (points: readonly Point[], isClosed = true): string =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}${isClosed ? 'Z' : ''}`;

function pathOf(leaves: readonly Shape[], camera: Camera): string {
  return leaves
    .map((leaf) =>
      pathThrough(
        outlineOf(leaf, camera.view.zoom).map((point) => camera.toScreen(point)),
        leaf.type !== 'polyline',
      ),
    )
    .join('');
}

/** Renders a line with a contrasting edge, so that it is visible on any picture. */
const line = (path: string, kind = ''): SVGTemplateResult | typeof nothing =>
  path ? svg`<g class="line ${kind}"><path d=${path}></path><path part="outline" d=${path}></path></g>` : nothing;

function frameHandles(unlockedSelection: readonly Shape[], camera: Camera, padding: number): unknown[] {
  const real = frameOf(unlockedSelection);
  const centre = camera.toScreen(centreOf(real));
  const [across, down] = [real.width * camera.view.zoom, real.height * camera.view.zoom];
  const [width, height] = [Math.max(MIN_FRAME, across + 2 * padding), Math.max(MIN_FRAME, down + 2 * padding)];
  const frame: Frame = { x: centre.x - width / 2, y: centre.y - height / 2, width, height, rotation: real.rotation };
  const at = ({ x, y }: Point, beyond = 0): Point =>
    apply(localToParent(frame), { x: (width * (x + 1)) / 2, y: (height * (y + 1)) / 2 + y * beyond });
  const isInView = ({ x, y }: Point): boolean =>
    x > 5 && y > 5 && x < camera.size.width - 5 && y < camera.size.height - 5;
  const stemSide = [
    { x: 0, y: -1 },
    { x: 0, y: 1 },
  ].find((side) => isInView(at(side, STEM)));
  const [foot, knob] = stemSide
    ? [at(stemSide), at(stemSide, STEM)]
    : [at({ x: 0, y: -1 }), at({ x: 0, y: -1 }, -STEM)];
  const cursorFor = (side: Point): string =>
    `${CURSORS.at(Math.round((angleOf(side) + (frame.rotation ?? 0)) / 45) % 4)}-resize`;
  return [
    line(pathThrough(cornersOf(frame)) + pathThrough([foot, knob], false), 'frame'),
    handleAt(knob, { kind: 'rotate' }, 'grab'),
    SIDES.filter(({ x, y }) => (x || width >= MIN_EDGE) && (y || height >= MIN_EDGE)).map((side) =>
      handleAt(at(side), { kind: 'scale', side }, cursorFor(side)),
    ),
  ];
}

function vertexHandles(path: Shape, current: number | undefined, camera: Camera): unknown[] {
  const { bounds } = camera;
  const outline = outlineOf(path);
  const isInView = (point: Point): boolean => contains(bounds, include(noBounds(), point));
  const inView = [...outline.keys()].filter((index) => isInView(outline[index]!));
  const { width, height } = boxAround(outline);
  // On a small path, the handles would cover all of it, and the user could not drag the path itself.
  const hasRoom = Math.max(width, height) * camera.view.zoom >= MIN_FRAME;
  const shown = hasRoom && inView.length <= MAX_MARKS ? inView : inView.filter((index) => index === current);
  const middles = shown.flatMap((index) => {
    const [from, to] = [outline[index]!, outline[index + 1] ?? (path.type === 'polygon' ? outline[0] : undefined)];
    return to && distanceBetween(from, to) * camera.view.zoom >= MIN_EDGE
      ? handleAt(camera.toScreen(midpoint(from, to)), { kind: 'middle', index }, 'copy')
      : [];
  });
  return [
    middles,
    shown.map((index) =>
      handleAt(camera.toScreen(outline[index]!), { kind: 'vertex', index }, 'crosshair', index === current),
    ),
  ];
}

export function overlayOf(
  { editor, camera, tool }: CanvasContext,
  { sketch, vertices, targets, marquee }: ToolState,
): unknown[] {
  const { bounds } = camera;
  const inView = editor.selection.filter((entry) => overlaps(bounds, entry));
  const leaves = inView.length > MAX_MARKS ? [] : inView.flatMap((entry) => entry.leaves);
  const unlockedSelection = tool() === 'select' && !marquee ? editor.unlockedSelection : [];
  const [{ path }, { current }, { preview }] = [vertices, targets, sketch];
  const pen = sketch.type && camera.toScreen(sketch.pen);
  return [
    line(leaves.length > MAX_MARKS ? '' : pathOf(leaves, camera)),
    line(current && !pen ? pathOf(leavesOf(current.placed).slice(0, MAX_MARKS), camera) : '', 'focus'),
    unlockedSelection.length > 0 ? frameHandles(unlockedSelection, camera, path ? PATH_PADDING : 0) : nothing,
    path && !marquee ? vertexHandles(path, vertices.index, camera) : nothing,
    line(marquee ? pathThrough(cornersOf(marquee).map((point) => camera.toScreen(point))) : '', 'filled'),
    line(preview ? pathOf([preview], camera) : '', preview?.type === 'polyline' ? '' : 'filled'),
    sketch.points
      .map((point) => camera.toScreen(point))
      .map(({ x, y }) => svg`<circle class="dot" cx=${x} cy=${y} r="3.5"></circle>`),
    line(pen ? `M${pen.x - 10} ${pen.y}h20m-10-10v20` : '', 'pen'),
  ];
}

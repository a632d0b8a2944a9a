import { stackBoxes } from '../model/stack-boxes.js';

/** The placements that stack from the top of the viewport, around its middle, and from its bottom. */
const EDGES = [/^top|^(left|right)-start/, /^(left|right|center)$/, /^bottom|^(left|right)-end/];

/** Measures the alert boxes at one of the `EDGES` of a page, and returns the function that moves them. */
function measureEdge(surfaces: readonly HTMLElement[], page: Document, edge: number): () => void {
  const stacked = surfaces.filter((each) => each.ownerDocument === page && EDGES[edge]!.test(each.dataset.placement!));
  const boxes = stacked.map((surface) => {
    const { left, right } = surface.getBoundingClientRect();
    const offset = parseFloat(surface.style.getPropertyValue('--_offset')) || 0;
    return { left, right, height: surface.offsetHeight, gap: Math.max(0, offset) };
  });
  const starts = stackBoxes(boxes);
  const room = page.documentElement.clientHeight;
  const isWaiting = (at: number): boolean =>
    starts[at]! > 0 && starts[at]! + boxes[at]!.height + 2 * boxes[at]!.gap > room;
  const total = Math.max(0, ...boxes.map(({ height }, at) => (isWaiting(at) ? 0 : starts[at]! + height)));
  return () =>
    stacked.forEach((surface, at) => {
      const start = starts[at]!;
      surface.style.setProperty('--_shift', `${[start, start + (boxes[at]!.height - total) / 2, -start][edge]}px`);
      surface.classList.toggle('waiting', isWaiting(at));
    });
}

let arranging: Promise<void> | undefined;

/**
 * Moves alert boxes so that they do not overlap. One that does not fit has the class `waiting` until there is room.
 * It reads the set in a microtask, so that alert boxes which change together share one reflow.
 */
export function arrange(surfaces: ReadonlySet<HTMLElement>): Promise<void> {
  return (arranging ??= Promise.resolve().then(() => {
    arranging = undefined;
    const open = [...surfaces];
    const pages = new Set(open.map(({ ownerDocument }) => ownerDocument));
    const moves = [...pages].flatMap((page) => EDGES.map((_, edge) => measureEdge(open, page, edge)));
    for (const move of moves) move();
  }));
}

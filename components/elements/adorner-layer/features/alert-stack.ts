// Keeps the alert boxes of a page off each other.
import { pixels } from '../../../dom/measure.js';
import { stackBoxes } from '../model/stack-boxes.js';

const EDGES = [/^top|^(left|right)-start/, /^(left|right|center)$/, /^bottom|^(left|right)-end/];

/** In the order opened. */
const surfaces = new Set<HTMLElement>();
let restacking: Promise<void> | undefined;

/** `edge` is 0 for the top, 1 for the middle and 2 for the bottom. Returns the writing that is to be done. */
function measureEdge(page: Document, edge: number): () => void {
  const stacked = [...surfaces].filter(
    (each) => each.ownerDocument === page && EDGES[edge]!.test(each.dataset.placement!),
  );
  const boxes = stacked.map((surface) => {
    const { left, right } = surface.getBoundingClientRect();
    return { left, right, height: surface.offsetHeight, gap: Math.max(0, pixels(surface.style, '--_offset')) };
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

function restack(): Promise<void> {
  return (restacking ??= Promise.resolve().then(() => {
    restacking = undefined;
    const pages = new Set([...surfaces].map(({ ownerDocument }) => ownerDocument));
    for (const write of [...pages].flatMap((page) => EDGES.map((_, edge) => measureEdge(page, edge)))) write();
  }));
}

/** Call it again when the surface changes size. One for which there is no room has the class `waiting` until there is. */
export function stackAlert(surface: HTMLElement): Promise<void> {
  surfaces.add(surface);
  return restack();
}

export function unstackAlert(surface: HTMLElement): void {
  if (!surfaces.delete(surface)) return;
  surface.classList.remove('waiting');
  surface.style.removeProperty('--_shift');
  void restack();
}

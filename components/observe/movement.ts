import { windowOf } from '../dom/tree.js';

const GRAIN = 1e-4;

/**
 * Calls back when an element moves, or comes out of or goes behind a clip. Returns the function that stops it.
 * Floating UI has the like, but it polls while the element is clipped, and can go on after it is stopped.
 */
export function watchMovement(element: Element, onMove: () => void): () => void {
  const { IntersectionObserver } = windowOf(element);
  const page = element.ownerDocument;
  let isStopped = false;
  let fitted: IntersectionObserver | undefined;

  /** Watches through a root cut to the element's own box, so that any move changes the ratio. */
  const fit = (expectedRatio: number): void => {
    const box = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = page.documentElement;
    const insets = [box.top, clientWidth - box.right, clientHeight - box.bottom, box.left];
    const observer = new IntersectionObserver(
      (entries) => {
        if (isStopped || observer !== fitted) return;
        const { x, y } = element.getBoundingClientRect();
        const { intersectionRatio } = entries.at(-1)!;
        const hasMoved = x !== box.x || y !== box.y;
        if (!hasMoved && Math.abs(intersectionRatio - expectedRatio) < GRAIN) return;
        fit(hasMoved ? expectedRatio : intersectionRatio);
        onMove();
      },
      {
        root: page,
        rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
        threshold: [Math.max(0, expectedRatio - GRAIN), Math.min(1, expectedRatio + GRAIN)],
      },
    );
    fitted?.disconnect();
    (fitted = observer).observe(element);
  };

  // This also reports at the start. An element that is clipped altogether can move without changing that ratio.
  const onViewChange = (): void => {
    if (isStopped) return;
    fit(1);
    onMove();
  };
  const inView = new IntersectionObserver(onViewChange, { threshold: [0, GRAIN] });
  inView.observe(element);
  return () => {
    isStopped = true;
    fitted?.disconnect();
    inView.disconnect();
  };
}

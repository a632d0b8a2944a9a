import { rootOf } from './tree.js';

const SIZES = /font-size|width|height|padding|margin|spacing|gap|indent/;
/** An inherited change starts a transition at each level, once the one above has ended. */
const MAX_DEPTH = 32;

/** Ends the transitions that a trial size has started. Measured halfway, a layout would never come to rest. */
export function finishResizing(animations: () => Animation[]): void {
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const running = animations().filter((each) =>
      SIZES.test((each as Partial<CSSTransition>).transitionProperty ?? ''),
    );
    if (running.length === 0) return;
    for (const transition of running) transition.finish();
  }
}

/** Those of these elements and all in them. Each tree is asked once, as any question goes through all that it has. */
export function animationsWithin(elements: ReadonlySet<Element>): Animation[] {
  const isWithin = (element: Element | null): boolean =>
    !!element && (elements.has(element) || isWithin(element.parentElement));
  const roots = new Set([...elements].filter(({ isConnected }) => isConnected).map(rootOf));
  return [...roots]
    .flatMap((root) => root.getAnimations())
    .filter(({ effect }) => isWithin((effect as KeyframeEffect).target));
}

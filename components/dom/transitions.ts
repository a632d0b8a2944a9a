import { rootOf } from './tree.js';

const SIZES = /font-size|width|height|padding|margin|spacing|gap|indent/;
/**
 * An inherited change starts a transition at each level of the tree, after the transition of the level above has ended.
 */
const MAX_DEPTH = 32;

/**
 * Finishes the transitions that a trial size has started. A layout that measured during a transition would never become
 * stable.
 */
export function finishSizeTransitions(animations: () => Animation[]): void {
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const running = animations().filter((each) =>
      SIZES.test((each as Partial<CSSTransition>).transitionProperty ?? ''),
    );
    if (running.length === 0) return;
    for (const transition of running) transition.finish();
  }
}

/**
 * Returns the animations of these elements and their descendants. It asks each root once, because every
 * `getAnimations()` call goes through all the animations of the tree.
 */
export function animationsWithin(elements: ReadonlySet<Element>): Animation[] {
  const isWithin = (element: Element | null): boolean =>
    !!element && (elements.has(element) || isWithin(element.parentElement));
  const roots = new Set([...elements].filter(({ isConnected }) => isConnected).map(rootOf));
  return [...roots]
    .flatMap((root) => root.getAnimations())
    .filter(({ effect }) => isWithin((effect as KeyframeEffect).target));
}

const SIZES = /font-size|width|height|padding|margin|spacing|gap|indent/;
/** An inherited change starts a transition at each level, once the one above has ended. */
const MAX_DEPTH = 32;

/** Ends the transitions that a trial size has started. Measured halfway, a layout would never come to rest. */
export function finishResizing(element: Element, subtree: boolean): void {
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const running = element
      .getAnimations({ subtree })
      .filter((each) => SIZES.test((each as Partial<CSSTransition>).transitionProperty ?? ''));
    if (running.length === 0) return;
    for (const transition of running) transition.finish();
  }
}

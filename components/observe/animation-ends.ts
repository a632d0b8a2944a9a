import { ancestorsOf } from '../dom/tree.js';

/**
 * Calls back at the end of each animation that the element or an ancestor has now, such as that of an opening dialog.
 * One that a script started fires no event in the page.
 */
export function awaitAnimations(element: Element, onEnd: () => void, signal: AbortSignal): void {
  for (const animation of [element, ...ancestorsOf(element)].flatMap((each) => each.getAnimations?.() ?? []))
    for (const type of animation.playState === 'finished' ? [] : ['finish', 'cancel'])
      animation.addEventListener(type, onEnd, { once: true, signal });
}

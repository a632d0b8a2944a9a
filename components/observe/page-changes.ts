// Reports changes in the page that may affect how an element looks, without polling.
import { SharedSource, observeTree } from './shared-source.js';
import { type Root, ancestorsOf, rootOf, windowOf } from '../dom/tree.js';

/** Events after which different style rules may apply, although the DOM has not changed. */
export const STYLE_EVENTS = [
  'transitionend',
  'transitioncancel',
  'animationstart',
  'animationend',
  'animationcancel',
  'change',
  'toggle',
  'focusin',
  'focusout',
  'pointerover',
  'load',
];

/** Events of the same kind that only the window receives. */
export const WINDOW_EVENTS = ['resize', 'hashchange'];

const changes = new SharedSource<Root>((root, notify, signal) => {
  const view = (root as Partial<Document>).defaultView ?? windowOf(root);
  let frame = 0;
  const schedule = (): void => {
    frame ||= view.requestAnimationFrame(() => {
      frame = 0;
      notify();
    });
  };
  observeTree(root, { childList: true, attributes: true }, schedule, signal);
  for (const type of STYLE_EVENTS) root.addEventListener(type, schedule, { capture: true, signal });
  for (const type of WINDOW_EVENTS) view.addEventListener(type, schedule, { signal });
  signal.addEventListener('abort', () => view.cancelAnimationFrame(frame));
});

/**
 * Calls its listener after a change in any tree that the watched elements are rendered in, at most once per frame for
 * each tree.
 */
export class PageChanges {
  readonly #listener: () => void;
  readonly #stops = new Map<Root, () => void>();

  constructor(listener: () => void) {
    this.#listener = listener;
  }

  /** Replaces the watched elements. Call it with no elements to stop watching. */
  watch(...elements: (Element | null | undefined)[]): void {
    const nodes = elements.flatMap((element) => (element?.isConnected ? [element, ...ancestorsOf(element)] : []));
    const roots = new Set(nodes.map(rootOf));
    for (const [root, stop] of this.#stops) {
      if (roots.delete(root)) continue;
      stop();
      this.#stops.delete(root);
    }
    for (const root of roots) this.#stops.set(root, changes.listen(root, this.#listener));
  }
}

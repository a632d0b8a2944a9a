import { STYLE_EVENTS, WINDOW_EVENTS } from '../../../observe/page-changes.js';
import { type Root, windowOf } from '../../../dom/tree.js';
import { type Motion, motionOf, runningIn, watchScriptedAnimations } from './animations.js';
import type { Openings } from './top-layer.js';

/** `scroll` leaves the scene as it is, `hint` is an event after which it seldom differs, and `change` outdates it. */
export type Stir = 'scroll' | 'hint' | 'change';

const EVENTS = [...STYLE_EVENTS, 'scroll', 'transitionrun', 'beforetoggle', 'pointerout', 'slotchange'];

/** Tells, without polling, of all that may move a box in a page. */
export class SceneWatcher {
  readonly openings: Openings = new WeakMap();
  readonly #onStir: (stir: Stir) => void;
  readonly #observer = new MutationObserver(() => this.#onStir('change'));
  readonly #stop = new AbortController();
  readonly #stopTapping: () => void;
  readonly #animations = new Set<Animation>();
  /** The trees in which an animation may have started. */
  readonly #stirred = new Set<Root>();
  #roots: ReadonlySet<Root> = new Set();
  #openingCount = 0;

  constructor(page: Document, onStir: (stir: Stir) => void) {
    const view = windowOf(page.documentElement);
    const { signal } = this.#stop;
    this.#onStir = onStir;
    for (const type of WINDOW_EVENTS) view.addEventListener(type, () => onStir('change'), { signal });
    page.fonts.addEventListener('loadingdone', () => onStir('change'), { signal });
    this.#stopTapping = watchScriptedAnimations(view, (animation) => {
      this.#animations.add(animation);
      onStir('change');
    });
    this.watch(new Set([page]));
  }

  watch(roots: ReadonlySet<Root>): void {
    for (const root of this.#roots)
      if (!roots.has(root)) for (const type of EVENTS) root.removeEventListener(type, this, true);
    for (const root of roots) {
      if (this.#roots.has(root)) continue;
      this.#observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const type of EVENTS) root.addEventListener(type, this, true);
      this.#stirred.add(root);
    }
    this.#roots = roots;
  }

  /** What animations are doing now. One that has just ended is a change. */
  readMotion(): Motion {
    for (const root of this.#stirred) for (const animation of runningIn(root)) this.#animations.add(animation);
    this.#stirred.clear();
    for (const animation of this.#animations) {
      if (animation.playState === 'running') continue;
      this.#animations.delete(animation);
      this.#onStir('change');
    }
    return motionOf(this.#animations);
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'beforetoggle' && (event as ToggleEvent).newState === 'open')
      this.openings.set(event.target!, ++this.#openingCount);
    if (/^(transitionrun|animationstart)/.test(type)) this.#stirred.add(event.currentTarget as Root);
    this.#onStir(type === 'scroll' ? type : /^(pointer|focus)/.test(type) ? 'hint' : 'change');
  }

  stop(): void {
    this.watch(new Set());
    this.#observer.disconnect();
    this.#stop.abort();
    this.#stopTapping();
  }
}

import { STYLE_EVENTS, WINDOW_EVENTS } from '../../../../observe/page-changes.js';
import { type Root, windowOf } from '../../../../dom/tree.js';
import { AnimationSnapshot, type Motion } from './animations.js';
import { type OpeningOrder, openingOrders } from './top-layer.js';

/**
 * - `scroll`: the scene is still valid.
 * - `tick`: time has passed while an animation runs.
 * - `hint`: the pointer or the focus moved, which seldom changes the scene.
 * - `change`: the scene is out of date.
 */
export type ChangeKind = 'scroll' | 'tick' | 'hint' | 'change';

const EVENTS = [...STYLE_EVENTS, 'scroll', 'transitionrun', 'beforetoggle', 'pointerout', 'slotchange'];
/** Milliseconds between two checks of the page's animations. */
const POLL_INTERVAL = 250;

/** Reports everything that may move a box in a page. */
export class SceneWatcher {
  readonly #page: Document;
  readonly #view: Window;
  readonly #onChange: (kind: ChangeKind) => void;
  readonly #observer = new MutationObserver(() => this.#onChange('change'));
  readonly #listening = new AbortController();
  readonly #animations = new AnimationSnapshot();
  readonly #openingOrder: OpeningOrder = new WeakMap();
  #openingCount = 0;
  #fontCount = 0;
  #roots: ReadonlySet<Root> = new Set();
  #pollTimer: number | undefined;

  constructor(page: Document, onChange: (kind: ChangeKind) => void) {
    const { signal } = this.#listening;
    this.#page = page;
    this.#view = windowOf(page.documentElement);
    this.#onChange = onChange;
    for (const type of WINDOW_EVENTS) this.#view.addEventListener(type, () => onChange('change'), { signal });
    page.fonts.addEventListener('loadingdone', () => onChange('change'), { signal });
    openingOrders.set(page, this.#openingOrder);
    this.watch(new Set([page]));
  }

  /** Replaces the watched trees, and reads their animations. Call it after each scan. */
  watch(roots: ReadonlySet<Root>): void {
    for (const root of this.#roots)
      if (!roots.has(root)) for (const type of EVENTS) root.removeEventListener(type, this, true);
    for (const root of roots) {
      if (this.#roots.has(root)) continue;
      this.#observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const type of EVENTS) root.addEventListener(type, this, true);
    }
    this.#roots = roots;
    this.#animations.update(roots);
    this.#fontCount = this.#countFonts();
  }

  /** An animation that a script starts or stops fires no event and changes no attribute, so only polling finds it. */
  setPolling(isOn: boolean): void {
    if (isOn === (this.#pollTimer !== undefined)) return;
    this.#view.clearInterval(this.#pollTimer);
    this.#pollTimer = isOn ? this.#view.setInterval(() => this.#poll(), POLL_INTERVAL) : undefined;
    // The animations may have changed while polling was off.
    if (isOn) this.#checkAnimations();
  }

  /** Returns what the animations are doing now. An animation that has just stopped is reported as a change. */
  readMotion(): Motion {
    if (this.#animations.hasStoppedAnimation) this.#checkAnimations();
    return this.#animations.motion();
  }

  handleEvent(event: Event): void {
    const { type } = event;
    if (type === 'beforetoggle' && (event as ToggleEvent).newState === 'open')
      this.#openingOrder.set(event.target!, ++this.#openingCount);
    this.#onChange(type === 'scroll' ? type : /^(pointer|focus)/.test(type) ? 'hint' : 'change');
  }

  stop(): void {
    this.setPolling(false);
    this.watch(new Set());
    this.#observer.disconnect();
    this.#listening.abort();
    openingOrders.delete(this.#page);
  }

  #poll(): void {
    this.#checkAnimations();
    // WebKit fires no event when a web font arrives.
    if (this.#fontCount !== this.#countFonts()) this.#onChange('change');
    else if (this.#animations.motion().animated.length > 0) this.#onChange('tick');
  }

  #countFonts(): number {
    let count = 0;
    this.#page.fonts.forEach(({ status }) => (count += Number(status === 'loaded')));
    return count;
  }

  #checkAnimations(): void {
    if (this.#animations.update(this.#roots)) this.#onChange('change');
  }
}

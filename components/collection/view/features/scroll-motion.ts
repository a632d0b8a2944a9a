/** An animation starts with small steps, which may be equal. Equal steps longer than this come from a script. */
const SCRIPT_STEP = 20;

/**
 * Tells what drives the scroll in progress, because setting the scroll position ends an animation or a fling, but does
 * no harm to a wheel or to a script that scrolls in steps. No browser says which it is, so the steps have to show it.
 */
export class ScrollMotion {
  /** `unknown` is a first step, which may be all of an instant scroll or the start of an animation. */
  kind: 'none' | 'unknown' | 'steps' | 'wheel' | 'animation' | 'touch' = 'none';
  /** A scroll has not ended while a finger is down. */
  isTouching = false;
  /** Whether the list has something to correct as soon as the scroll ends. */
  isEndAwaited = false;
  readonly #onChange: () => void;
  #step = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get canInterrupt(): boolean {
    return this.kind !== 'unknown' && !this.isGliding;
  }

  get isGliding(): boolean {
    return this.kind === 'animation' || this.kind === 'touch';
  }

  listen(host: HTMLElement, scroller: EventTarget, signal: AbortSignal): void {
    const options = { passive: true, signal };
    host.addEventListener('wheel', () => this.#begin('wheel'), options);
    host.addEventListener('touchstart', (event) => this.#onTouch(event), options);
    scroller.addEventListener('scrollend', () => this.#onScrollEnd(), options);
  }

  noteStep(step: number): void {
    const last = this.#step;
    this.#step = step;
    if (this.isGliding || this.kind === 'wheel') return;
    // Safari before 26.2 has no `scrollend` to separate one instant scroll from the next.
    if (Math.abs(step - last) < 1 && Math.abs(step) > SCRIPT_STEP) this.kind = 'steps';
    else this.kind = step * last > 0 ? 'animation' : 'unknown';
  }

  end(): void {
    this.kind = 'none';
    this.#step = 0;
  }

  #begin(kind: 'wheel' | 'touch'): void {
    if (this.kind === kind) return;
    this.kind = kind;
    this.#onChange();
  }

  #onTouch(event: TouchEvent): void {
    const lifted = new AbortController();
    const onLift = (): void => {
      lifted.abort();
      this.isTouching = false;
      this.#onChange();
    };
    // The touched element gets these events even after it has been removed with its row, when they no longer bubble.
    for (const type of ['touchend', 'touchcancel'])
      event.composedPath()[0]!.addEventListener(type, onLift, { signal: lifted.signal });
    this.isTouching = true;
    this.#begin('touch');
  }

  /** A finger's scroll ends only once all is quiet, because another flick often follows. */
  #onScrollEnd(): void {
    if (this.kind === 'touch') return;
    this.end();
    if (this.isEndAwaited) this.#onChange();
  }
}

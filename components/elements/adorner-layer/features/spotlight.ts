import type { Edges } from '../../../dom/clipping.js';
import type { Polygon } from '../../../dom/outlines/polygon.js';
import { windowOf } from '../../../dom/tree.js';
import type { AnchorWatcher } from '../../../overlay/anchor-watcher.js';
import type { Anchor } from '../../../overlay/position.js';
import { sameItems } from '../../../util/iterables.js';
import { blend } from '../model/morph.js';
import { clipPathAround, holesFor } from './spotlight-holes.js';

/**
 * The adorner's positioning code. It is passed in, because an import here would make bundlers move it and Floating UI
 * to a chunk of their own, which makes the first download larger.
 */
export interface Positioning {
  readonly AnchorWatcher: typeof AnchorWatcher;
  resetPosition(element: HTMLElement): void;
  visibleAreaOf(anchor: Anchor): Edges | undefined;
}

/** Each hole adds a level of nested elements, so their number is limited. */
const MAX_HOLES = 200;

/**
 * Cuts the targets out of the backdrop with clip paths, which also let clicks through. Each hole has its own element
 * around the one that dims the page, because two holes that overlap in one path would cancel each other out.
 */
export class Spotlight {
  readonly #surface: HTMLElement;
  readonly #backdrop: HTMLElement;
  readonly #dimmer: Element;
  readonly #positioning: Positioning;
  #clippers: HTMLElement[] = [];
  #targets: readonly Anchor[] = [];
  #watchers: AnchorWatcher[] = [];
  #padding = 0;
  #holes: readonly Polygon[] = [];
  /** The movement of the holes from the last targets to the new ones. */
  #glide: { from: readonly Polygon[]; clock: Animation } | undefined;
  #surfaceGlide: Animation | undefined;

  constructor(surface: HTMLElement, backdrop: HTMLElement, positioning: Positioning) {
    this.#surface = surface;
    this.#backdrop = backdrop;
    this.#dimmer = backdrop.firstElementChild!;
    this.#positioning = positioning;
  }

  /** Where the surface is, if it is beside a lit target. Read it before the page scrolls to the next target. */
  get surfaceBox(): DOMRect | undefined {
    return this.#targets.length > 0 && !this.#surface.hidden ? this.#surface.getBoundingClientRect() : undefined;
  }

  /** Returns the timing of the glide to these targets, if one has started. With no targets, the spotlight stops. */
  setTargets(targets: readonly Anchor[], padding = 0): EffectTiming | undefined {
    const isNew = !sameItems(targets, this.#targets);
    let timing: EffectTiming | undefined;
    this.#padding = padding;
    if (isNew) {
      const { AnchorWatcher } = this.#positioning;
      for (const watcher of this.#watchers) watcher.stop();
      this.#watchers = targets.map((target) => new AnchorWatcher(target, this.#backdrop, () => this.draw()));
      this.#targets = targets;
      this.#glide?.clock.finish();
      if (targets.length > 0 && this.#holes.length > 0) timing = this.#startGlide();
    }
    if (isNew || targets.length > 0) this.draw();
    return timing;
  }

  /** Animates the surface from where it was to where it has now been placed. */
  glideSurface(from: DOMRect, timing: EffectTiming): void {
    if (this.#surface.hidden) return;
    const to = this.#surface.getBoundingClientRect();
    this.#surfaceGlide = this.#surface.animate(
      { translate: [`${from.x - to.x}px ${from.y - to.y}px`, '0 0'] },
      { ...timing, id: 'glide', composite: 'add' },
    );
  }

  draw(): void {
    const holes = this.#targets.flatMap((target) => this.#holesFor(target)).slice(0, MAX_HOLES);
    this.#holes = blend(this.#glide?.from ?? [], holes, this.#glide?.clock.effect!.getComputedTiming().progress ?? 1);
    if (this.#clippers.length !== this.#holes.length) {
      this.#clippers = this.#holes.map(() => this.#backdrop.ownerDocument.createElement('div'));
      [this.#backdrop, ...this.#clippers].forEach((box, at) => box.replaceChildren(this.#clippers[at] ?? this.#dimmer));
    }
    this.#positioning.resetPosition(this.#backdrop);
    this.#holes.forEach((hole, at) => (this.#clippers[at]!.style.clipPath = clipPathAround(hole)));
    for (const watcher of this.#watchers) watcher.watch();
  }

  #holesFor(target: Anchor): Polygon[] {
    const area = this.#positioning.visibleAreaOf(target);
    return area ? holesFor(target, area, this.#padding) : [];
  }

  /** A script draws each frame, because the glide ends at the new target, which may itself be moving. */
  #startGlide(): EffectTiming {
    const duration = 2000 * parseFloat(getComputedStyle(this.#backdrop).transitionDuration) || 0;
    const timing = { duration, easing: 'ease-in-out' };
    const clock = this.#backdrop.animate(null, timing);
    this.#surfaceGlide?.cancel();
    this.#glide = { from: this.#holes, clock };
    const step = (): void => {
      if (this.#glide?.clock !== clock) return;
      if (clock.playState === 'running') windowOf(this.#backdrop).requestAnimationFrame(step);
      else this.#glide = undefined;
      this.draw();
    };
    windowOf(this.#backdrop).requestAnimationFrame(step);
    return timing;
  }
}

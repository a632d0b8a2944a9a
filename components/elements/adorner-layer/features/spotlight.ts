import { AnchorWatcher } from '../../../overlay/anchor-watcher.js';
import { clippersOf, openingOf } from '../../../dom/clipping.js';
import { type Anchor, anchorElement, resetPosition } from '../../../overlay/position.js';
import type { Polygon } from '../../../dom/outlines/polygon.js';
import { windowOf } from '../../../dom/tree.js';
import { blend } from '../model/morph.js';
import { FAR, outlinesOf } from './spotlight-holes.js';
import { sameItems } from '../../../util/iterables.js';

/** Each is a box inside the one before. */
const MAX_HOLES = 200;

function cutOut(hole: Polygon): string {
  const points = hole.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`);
  return `path(evenodd, "M${-FAR} ${-FAR}H${FAR}V${FAR}H${-FAR}ZM${points.join('L')}Z")`;
}

function scrollIntoViewIfNeeded(anchor: Anchor): void {
  const element = anchorElement(anchor);
  if (!element) return;
  const box = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const frames = [openingOf(clippersOf(element, element !== anchor)), new DOMRect(0, 0, clientWidth, clientHeight)];
  const isCut = frames.some(
    ({ top, right, bottom, left }) =>
      Math.max(top - box.top, box.right - right, box.bottom - bottom, left - box.left) > 1,
  );
  if (isCut) element.scrollIntoView({ block: 'center', inline: 'nearest' });
}

/**
 * Cuts the targets out of the backdrop. A clip path lets clicks through as well as light. Each hole has a box of its
 * own around the dimming one, since two that overlap in one path would cancel out.
 */
export class Spotlight {
  readonly #backdrop: HTMLElement;
  readonly #dimmer: Element;
  #cutters: HTMLElement[] = [];
  #targets: readonly Anchor[] = [];
  #watchers: AnchorWatcher[] = [];
  #padding = 0;
  #holes: readonly Polygon[] = [];
  #glide: { from: readonly Polygon[]; clock: Animation } | undefined;

  constructor(backdrop: HTMLElement) {
    this.#backdrop = backdrop;
    this.#dimmer = backdrop.firstElementChild!;
  }

  /** Returns the timing of the glide, if it has started one. With no targets, it stops. */
  aim(targets: readonly Anchor[], padding = 0): EffectTiming | undefined {
    const isNew = !sameItems(targets, this.#targets);
    let timing: EffectTiming | undefined;
    this.#padding = padding;
    if (isNew) {
      for (const watcher of this.#watchers) watcher.stop();
      this.#watchers = targets.map((target) => new AnchorWatcher(target, this.#backdrop, () => this.draw()));
      if (targets[0] && targets[0] !== this.#targets[0]) scrollIntoViewIfNeeded(targets[0]);
      this.#targets = targets;
      this.#glide?.clock.finish();
      if (targets.length > 0 && this.#holes.length > 0) timing = this.#startGlide();
    }
    if (isNew || targets.length > 0) this.draw();
    return timing;
  }

  draw(): void {
    const holes = this.#targets.flatMap((target) => outlinesOf(target, this.#padding)).slice(0, MAX_HOLES);
    this.#holes = blend(this.#glide?.from ?? [], holes, this.#glide?.clock.effect!.getComputedTiming().progress ?? 1);
    if (this.#cutters.length !== this.#holes.length) {
      this.#cutters = this.#holes.map(() => this.#backdrop.ownerDocument.createElement('div'));
      [this.#backdrop, ...this.#cutters].forEach((box, at) => box.replaceChildren(this.#cutters[at] ?? this.#dimmer));
    }
    resetPosition(this.#backdrop);
    this.#holes.forEach((hole, at) => (this.#cutters[at]!.style.clipPath = cutOut(hole)));
    for (const watcher of this.#watchers) watcher.watch();
  }

  /** By script, because the end of the way is where the new target is now, and that may be moving. */
  #startGlide(): EffectTiming {
    const duration = 2000 * parseFloat(getComputedStyle(this.#backdrop).transitionDuration) || 0;
    const timing = { duration, easing: 'ease-in-out' };
    const clock = this.#backdrop.animate(null, timing);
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

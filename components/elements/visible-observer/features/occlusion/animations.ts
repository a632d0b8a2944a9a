// Keeps track of the animations in a page, because they move and fade boxes without changing the DOM.
import type { Root } from '../../../../dom/tree.js';

export interface Motion {
  /** The elements that are being moved or faded. Their descendants change with them. */
  readonly animated: Element[];
  /** The elements whose animations may be moving other elements too. */
  readonly resized: Element[];
  /** Whether an animation is about to end. Such a one is usually fast, and may come from far away. */
  readonly isBrief: boolean;
}

/** Keys of a keyframe that are not CSS properties, and properties that change only colours. */
const IGNORED_KEYS = /^(offset|computedOffset|easing|composite)$|color|shadow|outline|background|fill|stroke|^filter$/i;
/** Properties that affect only the animated element and its descendants. */
const LOCAL_PROPERTIES = /^(transform.*|translate|rotate|scale|opacity|visibility|clipPath|offset.+|top|left)$/;

/** An animation with fewer milliseconds left than this is brief. */
const BRIEF = 2000;

/** The progress is part of the state of a stopped animation, because a script can seek it. */
const stateOf = ({ playState, effect }: Animation): string =>
  playState === 'running' ? playState : `${playState} ${effect?.getComputedTiming().progress}`;

/** The animations of a page as they were last read. It includes paused and finished ones that still have an effect. */
export class AnimationSnapshot {
  #states = new Map<Animation, string>();

  /** Whether an animation that was running at the last reading has stopped since. */
  get hasStoppedAnimation(): boolean {
    return [...this.#states].some(([animation, state]) => state === 'running' && animation.playState !== state);
  }

  /** Reads the animations again, and returns whether any has changed. Each tree lists only its own. */
  update(roots: Iterable<Root>): boolean {
    const before = this.#states;
    this.#states = new Map();
    for (const root of roots)
      for (const animation of root.getAnimations()) this.#states.set(animation, stateOf(animation));
    return (
      before.size !== this.#states.size ||
      [...this.#states].some(([animation, state]) => before.get(animation) !== state)
    );
  }

  /** What the running animations are doing. */
  motion(): Motion {
    const animated: Element[] = [];
    const resized: Element[] = [];
    let isBrief = false;
    for (const animation of this.#states.keys()) {
      const effect = animation.effect as KeyframeEffect | null;
      if (animation.playState !== 'running' || !effect?.target) continue;
      const properties = effect
        .getKeyframes()
        .flatMap(Object.keys)
        .filter((key) => !IGNORED_KEYS.test(key));
      if (properties.length === 0) continue;
      // For these properties, WebKit reports the boxes from the start of the animation until its effect is updated.
      if (properties.some((name) => /^(translate|rotate|scale)$/.test(name))) effect.updateTiming({});
      animated.push(effect.target);
      if (properties.some((name) => !LOCAL_PROPERTIES.test(name))) resized.push(effect.target);
      const { endTime, localTime } = effect.getComputedTiming();
      isBrief ||= Number(endTime) - Number(localTime) < BRIEF;
    }
    return { animated, resized, isBrief };
  }
}

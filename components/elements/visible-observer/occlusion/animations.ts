import type { Root } from '../../../dom/tree.js';

export interface Motion {
  /** Elements that are moved or faded, with all that is in them. */
  readonly animated: Element[];
  /** Whether an animation may be moving other elements too. */
  readonly changesLayout: boolean;
}

const HARMLESS = /^(offset|computedOffset|easing|composite)$|color|shadow|outline|background|fill|stroke|^filter$/i;
const SELF_CONTAINED = /^(transform.*|translate|rotate|scale|opacity|visibility|clipPath|offset.+|top|left)$/;

export function runningIn(root: Root): Animation[] {
  return root.getAnimations().filter(({ playState }) => playState === 'running');
}

export function motionOf(animations: Iterable<Animation>): Motion {
  const animated: Element[] = [];
  let changesLayout = false;
  for (const animation of animations) {
    const effect = animation.effect as KeyframeEffect | null;
    const names =
      effect
        ?.getKeyframes()
        .flatMap(Object.keys)
        .filter((name) => !HARMLESS.test(name)) ?? [];
    if (names.length === 0 || !effect?.target) continue;
    // Until its effect is touched, WebKit gives boxes as they were when such an animation began.
    if (names.some((name) => /^(translate|rotate|scale)$/.test(name))) effect.updateTiming({});
    animated.push(effect.target);
    changesLayout ||= names.some((name) => !SELF_CONTAINED.test(name));
  }
  return { animated, changesLayout };
}

/** Replaces a method with one that also tells of each call. Returns the function that puts it back. */
function tap(owner: object, name: string, tell: (self: unknown, result: unknown) => void): () => void {
  const original = Reflect.get(owner, name) as (...args: unknown[]) => unknown;
  let isOn = true;
  const tapped = new Proxy(original, {
    apply(method, self: unknown, args: unknown[]): unknown {
      const result: unknown = Reflect.apply(method, self, args);
      if (isOn) tell(self, result);
      return result;
    },
  });
  Reflect.set(owner, name, tapped);
  return () => {
    isOn = false;
    if (Reflect.get(owner, name) === tapped) Reflect.set(owner, name, original);
  };
}

/** An animation that a script starts raises no event and changes no attribute, so short of polling only this can tell. */
export function watchScriptedAnimations(view: typeof globalThis, onChange: (animation: Animation) => void): () => void {
  const stops = [
    tap(view.Element.prototype, 'animate', (_, animation) => onChange(animation as Animation)),
    ...['play', 'reverse', 'finish', 'cancel'].map((name) =>
      tap(view.Animation.prototype, name, (animation) => onChange(animation as Animation)),
    ),
  ];
  return () => stops.forEach((stop) => stop());
}

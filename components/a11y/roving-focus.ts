import { AttributeOverride } from './attribute-override.js';

/** Manages a roving `tabindex`: of a set of controls, only the given ones are tab stops. */
export class RovingFocus {
  readonly #tabindex = new AttributeOverride('tabindex');

  /** Whether the page itself took the element out of the tab order. */
  isOptedOut(element: Element): boolean {
    return Number(this.#tabindex.original(element)) < 0;
  }

  setStops(controls: readonly Element[], ...stops: (Element | undefined)[]): void {
    this.#tabindex.apply(controls.map((control) => [control, stops.includes(control) ? '0' : '-1']));
  }

  /** Restores the original `tabindex` of every control. */
  release(): void {
    this.#tabindex.apply();
  }
}

export type Flow = 'ltr' | 'rtl' | 'vertical';

const ARROWS: Record<Flow, [previous: string, next: string]> = {
  ltr: ['ArrowLeft', 'ArrowRight'],
  rtl: ['ArrowRight', 'ArrowLeft'],
  vertical: ['ArrowUp', 'ArrowDown'],
};

/**
 * Returns the index that an arrow key, Home or End moves to, which may be one past either end. Returns `undefined` for
 * other keys.
 */
export function indexForKey(key: string, flow: Flow, current: number, count: number): number | undefined {
  const [previous, next] = ARROWS[flow];
  return { [previous]: current - 1, [next]: current + 1, Home: 0, End: count - 1 }[key];
}

import { LentAttribute } from './lent-attribute.js';

/** Keeps a set of controls down to the tab stops that their owner names. */
export class RovingFocus {
  readonly #tabindex = new LentAttribute('tabindex');

  /** Whether the page itself took the element out of the tab order. */
  isOptedOut(element: Element): boolean {
    return Number(this.#tabindex.original(element)) < 0;
  }

  setStops(controls: readonly Element[], ...stops: (Element | undefined)[]): void {
    this.#tabindex.lend(controls.map((control) => [control, stops.includes(control) ? '0' : '-1']));
  }

  /** Gives every control its own `tabindex` back. */
  release(): void {
    this.#tabindex.lend();
  }
}

export type Flow = 'ltr' | 'rtl' | 'vertical';

const ARROWS: Record<Flow, [previous: string, next: string]> = {
  ltr: ['ArrowLeft', 'ArrowRight'],
  rtl: ['ArrowRight', 'ArrowLeft'],
  vertical: ['ArrowUp', 'ArrowDown'],
};

/** The index that an arrow, Home or End leads to, which may be one past either end; `undefined` for other keys. */
export function indexForKey(key: string, flow: Flow, current: number, count: number): number | undefined {
  const [previous, next] = ARROWS[flow];
  return { [previous]: current - 1, [next]: current + 1, Home: 0, End: count - 1 }[key];
}

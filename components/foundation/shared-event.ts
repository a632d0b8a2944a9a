import { guarded } from './report.js';

type Listener = () => void;

/** One event listener on a target, however many elements listen: browsers compare each new one with all they have. */
export class SharedEvent {
  readonly #type: string;
  readonly #targets = new WeakMap<EventTarget, { listeners: Set<Listener>; stop: AbortController }>();

  constructor(type: string) {
    this.#type = type;
  }

  add(target: EventTarget, listener: Listener): void {
    const known = this.#targets.get(target) ?? { listeners: new Set(), stop: new AbortController() };
    this.#targets.set(target, known);
    known.listeners.add(listener);
    // Each time, and with a signal: a frame keeps its window when it loads another page, but not that window's listeners.
    target.addEventListener(this.#type, this, { signal: known.stop.signal });
  }

  remove(target: EventTarget, listener: Listener): void {
    const known = this.#targets.get(target);
    if (!known?.listeners.delete(listener) || known.listeners.size > 0) return;
    known.stop.abort();
    this.#targets.delete(target);
  }

  handleEvent({ currentTarget }: Event): void {
    const { listeners } = this.#targets.get(currentTarget!)!;
    for (const listener of [...listeners]) if (listeners.has(listener)) guarded(listener);
  }
}

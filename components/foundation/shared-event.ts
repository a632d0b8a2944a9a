import { guarded } from './report.js';

type Listener = () => void;

/** One event listener on a target, however many elements listen: browsers compare each new one with all they have. */
export class SharedEvent {
  readonly #type: string;
  readonly #listeners = new WeakMap<EventTarget, Set<Listener>>();

  constructor(type: string) {
    this.#type = type;
  }

  add(target: EventTarget, listener: Listener): void {
    const listeners = this.#listeners.get(target) ?? new Set();
    if (listeners.size === 0) {
      this.#listeners.set(target, listeners);
      target.addEventListener(this.#type, this);
    }
    listeners.add(listener);
  }

  remove(target: EventTarget, listener: Listener): void {
    const listeners = this.#listeners.get(target);
    if (listeners?.delete(listener) && listeners.size === 0) target.removeEventListener(this.#type, this);
  }

  handleEvent({ currentTarget }: Event): void {
    const listeners = this.#listeners.get(currentTarget!)!;
    for (const listener of [...listeners]) if (listeners.has(listener)) guarded(listener);
  }
}

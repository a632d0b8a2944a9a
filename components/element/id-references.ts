import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { resolveReference, rootOf } from '../dom/tree.js';
import { treeChanges } from '../observe/shared-source.js';
import { warn } from '../util/report.js';
import type * as MissingId from './features/missing-id.js';

type Host = ReactiveElement & { for: string | null; htmlFor: string | null };

const idChanges = treeChanges({ childList: true, attributeFilter: ['id'] });
const importMissingId = (): Promise<typeof MissingId> => import('./features/missing-id.js');

/** The milliseconds between two checks for ids that have never named an element. */
const CHECK_INTERVAL = 420;

/**
 * Finds the elements that a host names by id, in `for` or in another setting. The host updates when one of them is
 * added, removed or replaced, and when the host itself is connected or disconnected.
 */
export class IdReferences implements ReactiveController {
  readonly #host: Host;
  readonly #resolved = new Map<string, Element | null>();
  /** The ids that have named an element, or have had their warning. */
  readonly #known = new Set(['']);
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  /** The ids in `for`. */
  get targetIds(): string[] {
    return this.#host.for?.match(/\S+/g) ?? [];
  }

  /** Forgets the ids of the last update. Call it at the start of each update. */
  reset(): void {
    this.#resolved.clear();
  }

  /** Returns the element, and watches its id until the next `reset()`. */
  resolve(reference: string | Element | null): Element | null {
    const host = this.#host;
    const element = resolveReference(host, reference);
    if (typeof reference === 'string' && host.isConnected) {
      if (element) this.#known.add(reference);
      if (!this.#known.has(reference)) {
        if (reference.startsWith('#'))
          this.#warn(reference, `finds no element with the id "${reference}": leave out the #.`);
        else this.#checkLater(1);
      }
      this.#resolved.set(reference, element);
      this.#stopWatching ??= idChanges.listen(rootOf(host), () => {
        if ([...this.#resolved].some(([id, known]) => resolveReference(host, id) !== known)) host.requestUpdate();
      });
    }
    return element;
  }

  #warn(id: string, message: string | undefined): void {
    if (!message) return;
    this.#known.add(id);
    warn(this.#host, message);
  }

  /** The rounds count from when the page has loaded, as the parser may not have reached the element before. */
  #checkLater(round: number): void {
    const host = this.#host;
    const missing = (): string[] => [...this.#resolved.keys()].filter((id) => host.isConnected && !this.#known.has(id));
    this.#timer ??= setTimeout(async () => {
      this.#timer = undefined;
      if (missing().length === 0) return;
      if (host.ownerDocument.readyState !== 'complete') return this.#checkLater(1);
      // Without this code the element works the same, so a failure to fetch it is ignored.
      const module = await Promise.resolve(importMissingId()).catch(() => {});
      for (const id of missing()) this.#warn(id, module?.warningFor(host, id, round));
      if (module && missing().length > 0) this.#checkLater(round + 1);
    }, CHECK_INTERVAL);
  }

  hostConnected(): void {
    const host = this.#host;
    // An `htmlFor` that was set before the tag was defined hides the accessor. Lit repairs that only for settings.
    if (Object.hasOwn(host, 'htmlFor')) {
      host.for = host.htmlFor;
      Reflect.deleteProperty(host, 'htmlFor');
    }
    host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    clearTimeout(this.#timer);
    this.#stopWatching = this.#timer = undefined;
    this.#host.requestUpdate();
  }
}

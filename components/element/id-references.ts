import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { resolveReference, rootOf } from '../dom/tree.js';
import { treeChanges } from '../observe/shared-source.js';
import { warn } from '../util/report.js';

type Host = ReactiveElement & { for: string | null; htmlFor: string | null };

const idChanges = treeChanges({ childList: true, attributeFilter: ['id'] });

/**
 * Finds the elements that a host names by id, in `for` or in another setting. The host updates when one of them is
 * added, removed or replaced, and when the host itself is connected or disconnected.
 */
export class IdReferences implements ReactiveController {
  readonly #host: Host;
  readonly #resolved = new Map<string, Element | null>();
  #lastWarnedId = '';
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
      if (!element && reference.startsWith('#') && reference !== this.#lastWarnedId)
        warn(host, `finds no element with the id "${(this.#lastWarnedId = reference)}": leave out the #.`);
      this.#resolved.set(reference, element);
      this.#stopWatching ??= idChanges.listen(rootOf(host), () => {
        if ([...this.#resolved].some(([id, known]) => resolveReference(host, id) !== known)) host.requestUpdate();
      });
    }
    return element;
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
    this.#stopWatching = undefined;
    this.#host.requestUpdate();
  }
}

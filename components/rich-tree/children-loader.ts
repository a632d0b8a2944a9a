import { LOADING, Pending } from '../collection/items/pending.js';
import { toArray } from '../collection/items/items-values.js';
import { describeValue, toError } from '../foundation/report.js';

export type LoadChildren<Item = unknown> = (
  item: Item,
  signal: AbortSignal,
) => Iterable<Item> | Promise<Iterable<Item>>;

export interface ChildrenListener {
  changed(): void;
  failed(node: unknown, error: Error): void;
}

/** More wait their turn, as when many lazy nodes are expanded at once. */
const MAX_REQUESTS = 6;

/** Runs `loadChildren`, and keeps what it gave. */
export class ChildrenLoader {
  readonly #listener: ChildrenListener;
  readonly #children = new Map<unknown, readonly unknown[]>();
  readonly #failures = new Map<unknown, Pending>();
  readonly #requests = new Map<unknown, AbortController>();

  constructor(listener: ChildrenListener) {
    this.#listener = listener;
  }

  get isEmpty(): boolean {
    return this.#children.size === 0;
  }

  childrenOf(node: unknown): readonly unknown[] | undefined {
    return this.#children.get(node);
  }

  readonly pendingOf = (node: unknown): Pending | undefined =>
    this.#children.has(node) ? undefined : (this.#failures.get(node) ?? LOADING);

  async load(node: unknown, loadChildren: LoadChildren): Promise<void> {
    if (this.pendingOf(node) !== LOADING || this.#requests.has(node) || this.#requests.size >= MAX_REQUESTS) return;
    const request = new AbortController();
    this.#requests.set(node, request);
    let error: Error | undefined;
    try {
      // In a promise, so that a throw is no different from a rejection.
      const answer = await (async () => loadChildren(node, request.signal))();
      const children = typeof answer === 'object' && answer?.[Symbol.iterator] && toArray(answer);
      if (!children) throw new TypeError(`loadChildren() must give an array, not ${describeValue(answer)}.`);
      if (!request.signal.aborted) this.#children.set(node, children);
    } catch (thrown) {
      error = toError(thrown);
    }
    if (request.signal.aborted) return;
    this.#requests.delete(node);
    if (error) this.#failures.set(node, new Pending({ error, retry: () => this.#retry(node) }));
    this.#listener.changed();
    if (error) this.#listener.failed(node, error);
  }

  /** Aborts the other requests. A failure is forgotten too, so opening its node again is a retry. */
  keepWaiting(nodes: ReadonlySet<unknown>): void {
    for (const node of this.#failures.keys()) if (!nodes.has(node)) this.#failures.delete(node);
    this.abort((node) => !nodes.has(node));
  }

  abort(test: (node: unknown) => boolean): void {
    for (const [node, request] of this.#requests) if (test(node) && this.#requests.delete(node)) request.abort();
  }

  /** Has these nodes load their children again when they next show. */
  forget(test: (node: unknown) => boolean): void {
    for (const held of [this.#children, this.#failures])
      for (const node of held.keys()) if (test(node)) held.delete(node);
    this.abort(test);
  }

  #retry(node: unknown): void {
    this.#failures.delete(node);
    this.#listener.changed();
  }
}

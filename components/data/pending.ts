/** The most items that a list can have, whether they have loaded or not. */
export const MAX_ROWS = 100_000_000;

/** Takes the place of an item that has not loaded. It is its own key. */
export class Pending {
  /** This is `undefined` while the item is still loading. */
  readonly failure: { readonly error: Error; retry(): void } | undefined;

  constructor(failure?: Pending['failure']) {
    this.failure = failure;
  }
}

export const LOADING = new Pending();

export function isPending(item: unknown): item is Pending {
  return item instanceof Pending;
}

import { type LiveItems, type Snapshot, liveItemsOf } from './live-items.js';

/** What a follower needs of its element. */
interface Host {
  readonly items: unknown;
  readonly isConnected: boolean;
  addController(controller: object): void;
  requestUpdate(): void;
}

/**
 * Updates an element when the view that is its `items` changes. It watches only while the element is in a page, so that
 * a view keeps no removed element alive.
 */
export class ViewFollower {
  readonly #host: Host;
  #seen: Snapshot | undefined;
  #stop: (() => void) | undefined;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get live(): LiveItems | undefined {
    return liveItemsOf(this.#host.items);
  }

  /** What passes in the view now, or `undefined` if the items are not a view. */
  get snapshot(): Snapshot | undefined {
    return this.live?.snapshot();
  }

  /** Call this in each update. Returns whether the snapshot has changed since the last one. */
  update(): boolean {
    this.hostDisconnected();
    if (this.#host.isConnected) this.#stop = this.live?.watch(() => this.#host.requestUpdate());
    return this.#seen !== (this.#seen = this.snapshot);
  }

  /** Asks for an update if the view has changed while it was not watched. */
  catchUp(): void {
    if (this.#seen !== this.snapshot) this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}

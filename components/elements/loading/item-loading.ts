import type { PropertyValues, ReactiveElement } from 'lit';
import {
  type Collection,
  type CollectionHooks,
  type KeySource,
  type collectionMessages,
  keyReader,
} from '../../collection/index.js';
import type { ItemSource } from './model/item-source.js';
import { SourceStore } from './source-store.js';
import { SrcLoader } from './src-loader.js';
import { type Status, StatusBox } from './status-box.js';

interface Host extends ReactiveElement {
  items: Iterable<unknown>;
  readonly src: string | null;
  readonly itemKey: KeySource;
}

interface Messages {
  get(name: keyof typeof collectionMessages): string;
}

export interface LoadingOwner {
  /** There is no collection before the first update. */
  collection(): Collection | undefined;
  changed(): void;
  failed(detail: { start: number; count: number; error: Error }): void;
}

/** Loads an element's `src` or `source`, and says how that goes. */
export class ItemLoading {
  readonly hooks: CollectionHooks = {
    whenLoaded: (index) => this.#whenLoaded(index),
    rowsChanged: (rows, visible) => !!this.#store?.notices?.update(rows, visible, this.#messages),
    rowsShown: (rows, visible, isScrollingFast) =>
      this.#store?.pages?.want([...visible, ...rows.map(({ index }) => index)], isScrollingFast),
  };
  readonly #host: Host;
  readonly #messages: Messages;
  readonly #owner: LoadingOwner;
  readonly #loader: SrcLoader;
  readonly #statusBox = new StatusBox(() => this.#loader.load(this.#host.src));
  #loaded: Iterable<unknown> | undefined;
  #store: SourceStore | undefined;

  constructor(host: Host, messages: Messages, owner: LoadingOwner) {
    this.#host = host;
    this.#messages = messages;
    this.#owner = owner;
    this.#loader = new SrcLoader(host, {
      loaded: (items) => (host.items = this.#loaded = items),
      failed: (error) => owner.failed({ start: 0, count: 0, error }),
    });
    host.addController({ hostDisconnected: () => this.#store?.pages?.want([]) });
  }

  /** Call this in each update, before the items are read. */
  willUpdate(changed: PropertyValues): void {
    const host = this.#host;
    if (changed.has('src')) {
      if (host.items === this.#loaded) host.items = [];
      this.#loader.load(host.src?.trim() || null);
    } else if (changed.has('items') && host.items !== this.#loaded) this.#loader.load(null);
    if (!changed.has('source')) this.#store?.requestPaging();
  }

  /** Returns the store of this source, and drops that of any other. */
  open(source: ItemSource | null): SourceStore | undefined {
    if (source === (this.#store?.source ?? null)) return this.#store;
    const [element, owner] = [this.#host, this.#owner];
    const host = {
      element,
      keyOf: (item: unknown, index: number) => keyReader(element.itemKey)(item, index),
      focusedRow: () => owner.collection()?.rows.focused,
    };
    this.#store?.pages?.want([]);
    return (this.#store = source
      ? new SourceStore(host, source, {
          changed: owner.changed,
          failed: (start, count, error) => this.#store?.source === source && owner.failed({ start, count, error }),
        })
      : undefined);
  }

  reload(): void {
    this.#store?.reload();
  }

  /** While the number of items is unknown, returns a promise that resolves when it is worth checking again. */
  whenCounted(): Promise<void> | undefined {
    const store = this.#store;
    if (!store) return this.#loader.loading;
    if (!store.isOpenEnded || store.length > 1) return undefined;
    store.pages?.want([0]);
    return this.#whenLoaded(0);
  }

  /** Shows a message after the `empty` slot, if there is one. Returns whether there is. */
  showStatus(emptySlot: Element, count: number): boolean {
    const status = this.#statusFor(count);
    this.#statusBox.show(status, emptySlot);
    return !!status;
  }

  #statusFor(count: number): Status | undefined {
    const [messages, loader] = [this.#messages, this.#loader];
    const { error } = this.#store ?? loader;
    const isLoading = !this.#store && loader.loading && count === 0;
    if (!error) return isLoading ? { text: messages.get('loading'), progress: loader.progress } : undefined;
    const retry = !this.#store && loader.canRetry ? messages.get('retry') : undefined;
    return { text: messages.get('loadFailed'), cause: error.message, retry };
  }

  /** This also waits for the layout, because that is when a short answer is followed by another request. */
  #whenLoaded(index: number): Promise<void> | undefined {
    // A text layout cannot keep a row still while earlier rows load, so it waits for all pages.
    if (this.#store?.pages?.isAwaited(index) === false && !this.#owner.collection()?.rendersAllRows) return undefined;
    return this.#store?.nextAnswer?.then(async () => void (await this.#host.updateComplete));
  }
}

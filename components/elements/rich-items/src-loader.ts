import type { ReactiveController, ReactiveElement } from 'lit';
import { loadJsonArray } from './load-json.js';

export interface LoadListener {
  loaded(items: unknown[]): void;
  failed(error: Error): void;
}

/** Loads one URL at a time, and only while the host is in a page. */
export class SrcLoader implements ReactiveController {
  error: Error | undefined;
  /** Resolves when the request now under way has ended, in any way. */
  loading: Promise<void> | undefined;
  readonly #host: ReactiveElement;
  readonly #listener: LoadListener;
  #wanted: string | null = null;
  #request: AbortController | undefined;

  constructor(host: ReactiveElement, listener: LoadListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  /** `null` gives up. */
  load(url: string | null): void {
    this.hostDisconnected();
    this.#wanted = url;
    this.error = undefined;
    if (this.#host.isConnected) this.hostConnected();
  }

  hostConnected(): void {
    if (!this.#wanted) return;
    this.#request = new AbortController();
    this.loading = this.#fetch(this.#wanted, this.#request.signal);
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#request?.abort();
    this.loading = undefined;
  }

  async #fetch(url: string, signal: AbortSignal): Promise<void> {
    const outcome = await loadJsonArray(url, this.#host.baseURI, signal).catch((error: Error) => error);
    if (signal.aborted) return;
    this.#wanted = null;
    this.loading = undefined;
    this.#host.requestUpdate();
    if (Array.isArray(outcome)) this.#listener.loaded(outcome);
    else this.#listener.failed((this.error = outcome));
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import { make } from '../../dom/make.js';
import { Feature, featureLoadsOf } from '../../element/feature.js';

const dataFile = new Feature('src', () => import('./features/data-file.js'));

export interface LoadListener {
  loaded(items: unknown[]): void;
  failed(error: Error): void;
}

/** Loads one URL at a time, and only while the host is in a page. */
export class SrcLoader implements ReactiveController {
  error: Error | undefined;
  /** Resolves when the current request succeeds, fails or is aborted. */
  loading: Promise<void> | undefined;
  /** The progress bar of the current request. The host shows it in its status box. */
  progress: HTMLProgressElement | undefined;
  readonly #host: ReactiveElement;
  readonly #listener: LoadListener;
  #wanted: string | null = null;
  #request: AbortController | undefined;

  constructor(host: ReactiveElement, listener: LoadListener) {
    this.#host = host;
    this.#listener = listener;
    host.addController(this);
  }

  /** A script that has failed is not fetched again. */
  get canRetry(): boolean {
    return !dataFile.hasFailed;
  }

  /** Cancels the current load, and starts another unless `url` is `null`. */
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

  /** The file and the code that reads it are fetched at the same time. */
  async #loadItems(url: string, signal: AbortSignal): Promise<unknown[]> {
    const bar = (this.progress = make('progress'));
    // An invalid URL throws. The async function turns that into a rejection, as for any other failed request.
    const request = (async () => fetch(new URL(url, this.#host.baseURI), { signal }))();
    // The reader reports a failed request later. Until then it must not count as an unhandled rejection.
    request.catch(() => {});
    if (!dataFile.request(this.#host)) await featureLoadsOf(this.#host);
    const reader = dataFile.request(this.#host);
    if (!reader) throw new Error('A script could not be loaded. Reload the page.');
    return reader.readResponse(request, url, this.#host, signal, bar);
  }

  async #fetch(url: string, signal: AbortSignal): Promise<void> {
    const outcome = await this.#loadItems(url, signal).catch((error: Error) => error);
    if (signal.aborted) return;
    this.#wanted = null;
    this.loading = undefined;
    this.#host.requestUpdate();
    if (Array.isArray(outcome)) this.#listener.loaded(outcome);
    else this.#listener.failed((this.error = outcome));
  }
}

import type { ReactiveElement } from 'lit';
import type { render } from 'lit/html.js';
import { Feature } from '../../element/feature.js';

const litRenderer = new Feature('Lit templates', () => import('../features/lit-renderer.js'));

/** Fetches lit-html for a `renderItem` that needs it. Nodes and text do not. */
export class LitLoader {
  isLoading = false;
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** Returns Lit's `render`, or starts to fetch it. */
  request(): typeof render | undefined {
    const module = litRenderer.request(this.#host);
    this.isLoading ||= !module && !litRenderer.hasFailed;
    return module?.render;
  }

  /** Call it in each update of the host. Returns whether a wait has just ended, so that rows must be filled again. */
  update(hasRenderItem: boolean): boolean {
    const wasLoading = this.isLoading;
    this.isLoading = false;
    // A page that has loaded Lit probably returns templates, so its first rows wait rather than start out empty.
    if (wasLoading || (hasRenderItem && 'litHtmlVersions' in globalThis)) this.request();
    return wasLoading && !this.isLoading;
  }
}

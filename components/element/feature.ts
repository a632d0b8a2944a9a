// Loads the parts of an element that most pages do not use.
import type { ReactiveElement } from '@lit/reactive-element';
import { toError, warn } from '../util/report.js';

const loadsByHost = new WeakMap<Element, Promise<unknown>>();

/** Resolves when every feature that the element has asked for has arrived or failed. Each new request replaces it. */
export const featureLoadsOf = (host: Element): Promise<unknown> | undefined => loadsByHost.get(host);

/** A module that is fetched when an element first needs it. Declare each one once, at the top level of a file. */
export class Feature<Module extends object> {
  readonly #name: string;
  readonly #import: () => Promise<Module> | Module;
  readonly #waitingHosts = new WeakSet<Element>();
  #module: Module | undefined;
  #loading: Promise<void> | undefined;
  #hasFailed = false;

  /**
   * `name` says in a warning what is missing. Write `importModule` as an arrow function around a bare `import()`: for
   * the classic scripts, the build replaces that call with the module itself, so they never wait.
   */
  constructor(name: string, importModule: () => Promise<Module>) {
    this.#name = name;
    this.#import = importModule;
  }

  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  /**
   * Returns the module if it is there. If not, it is fetched: the host updates when it arrives or fails, and the host's
   * `updateComplete` waits for that update.
   */
  request(host: ReactiveElement): Module | undefined {
    if (!this.#module && !this.#loading) this.#start(host);
    if (!this.#module && !this.#hasFailed && !this.#waitingHosts.has(host)) {
      this.#waitingHosts.add(host);
      const updateRequested = this.#loading!.then(() => host.requestUpdate());
      loadsByHost.set(
        host,
        Promise.all([loadsByHost.get(host), updateRequested]).then(() => {}),
      );
    }
    return this.#module;
  }

  #start(host: Element): void {
    const imported = this.#import();
    if (!('then' in imported)) return void (this.#module = imported);
    this.#loading = imported.then(
      (module) => void (this.#module = module),
      (error: unknown) => {
        // The fetch is not tried again, as browsers remember a module that failed until the page is reloaded.
        this.#hasFailed = true;
        // WebKit fails the fetches of a frame that is removed, which is no fault.
        if (!host.ownerDocument.defaultView) return;
        warn(
          host,
          `could not load its code for ${this.#name}, which is off until the page is reloaded: ${toError(error).message}`,
        );
      },
    );
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import {
  type LayoutJob,
  type LayoutSteps,
  isQueued,
  queueJob,
  runBehind,
  runJobs,
  watchSizes,
} from './layout-scheduler.js';
import type { Size } from '../dom/measure.js';
import { fontArrivals } from '../observe/shared-source.js';
import { watchTraits } from '../dom/traits.js';

const selfSized = new WeakMap<Element, LayoutJob>();

/** Runs an element's layout after each update, when a watched element changes size, and when a font arrives. */
export class LayoutController implements ReactiveController {
  readonly #job: LayoutJob;
  #stops: (() => void)[] = [];

  /** `sizesHost` says that the size which the host asks for is wrong until the layout has run. */
  constructor(host: ReactiveElement, run: () => LayoutSteps | void, { sizesHost = false } = {}) {
    this.#job = { host, run, sizes: new Map() };
    if (sizesHost) selfSized.set(host, this.#job);
    host.addController(this);
  }

  /** Runs several together, so that they share each reflow. */
  static runNow(controllers: readonly LayoutController[]): void {
    runJobs(controllers.map((controller) => controller.#job));
  }

  /** For one that shows its content only while it measures it, which no observer sees. */
  static sizeContentOf(container: Element): void {
    runBehind([...container.querySelectorAll('*')].flatMap((element) => selfSized.get(element) ?? []));
  }

  readonly invalidate = (): void => queueJob(this.#job);

  get isQueued(): boolean {
    return isQueued(this.#job);
  }

  runNow(): void {
    runJobs([this.#job]);
  }

  /** Replaces the watched elements. Call it from the layout, which runs again after the host is reconnected. */
  watch(elements: Iterable<Element>): void {
    watchSizes(this.#job, this.#job.host.isConnected ? elements : []);
  }

  /** Says which size of a watched element the layout has worked from. It runs again if that differs when all are done. */
  relyOn(element: Element, size: Partial<Size>): void {
    this.#job.basis = [element, size];
  }

  hostConnected(): void {
    const host = this.#job.host as ReactiveElement;
    this.#stops = [fontArrivals.listen(host.ownerDocument, this.invalidate), watchTraits(() => host.requestUpdate())];
    this.invalidate();
  }

  hostUpdated(): void {
    this.invalidate();
  }

  hostDisconnected(): void {
    for (const stop of this.#stops) stop();
    watchSizes(this.#job, []);
  }
}

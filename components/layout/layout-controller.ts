import type { ReactiveController, ReactiveElement } from 'lit';
import { hasLayout } from '../dom/has-layout.js';
import { watchTraits } from '../dom/traits.js';
import { fontLoads } from '../observe/shared-source.js';
import { LayoutJob, type LayoutSteps } from './layout-job.js';
import { enqueue, observerOf, register, report, runDirty } from './layout-scheduler.js';

/** Runs an element's layout after each update, when a size that it depends on changes, and when a font arrives. */
export class LayoutController extends LayoutJob implements ReactiveController {
  readonly host: ReactiveElement;
  readonly run: () => LayoutSteps;
  protected readonly observerOf = observerOf;
  #stops: (() => void)[] = [];

  /** In a DOM that has no layout, `run` is skipped unless the element cannot work without it. */
  constructor(host: ReactiveElement, run: () => LayoutSteps, isEssential = false) {
    super();
    [this.host, this.run] = [host, hasLayout || isEssential ? run : function* () {}];
    host.addController(this);
  }

  readonly invalidate = (): void => {
    this.isInvalid = true;
    enqueue(this);
  };

  /** Runs this layout at once, even from a listener that its own run has called. */
  runNow(): void {
    const { isRunning } = this;
    Object.assign(this, { isInvalid: true, isRunning: false });
    runDirty([this]);
    this.isRunning = isRunning;
  }

  /** Calls back once all sizes are final, so that the page hears of no trial. It replaces a report that is waiting. */
  readonly report = (tell: () => void): void => report(this, tell);

  hostConnected(): void {
    const stopFonts = fontLoads.listen(this.host.ownerDocument, this.invalidate);
    this.#stops = [register(this), stopFonts, watchTraits(() => this.host.requestUpdate())];
    this.invalidate();
  }

  readonly hostUpdated = this.invalidate;

  hostDisconnected(): void {
    for (const stop of this.#stops) stop();
    this.watch([]);
  }
}

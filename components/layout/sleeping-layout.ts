import { LayoutController } from './layout-controller.js';
import { enqueue } from './layout-scheduler.js';

/**
 * A layout that can sleep while its host is in a hidden tab. The scheduler reads no size of a sleeping layout, because
 * that would make the browser lay out the hidden content.
 */
export class SleepingLayout extends LayoutController {
  #isAsleep = false;

  /** When the layout wakes, it runs if it has become dirty meanwhile. */
  sleep(isAsleep: boolean): void {
    if (this.#isAsleep && !isAsleep) enqueue(this);
    this.#isAsleep = isAsleep;
  }

  override canRun(): boolean {
    return !this.#isAsleep && super.canRun();
  }
}

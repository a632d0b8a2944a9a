import { LayoutController } from './layout-controller.js';
import { enqueue } from './layout-scheduler.js';

/** A layout in content that the browser may skip. It is not even checked then, as reading a size lays the content out. */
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

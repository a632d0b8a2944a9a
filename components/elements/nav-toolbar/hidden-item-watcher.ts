import type { ReactiveElement } from 'lit';
import { ContentController } from '../../observe/content-controller.js';
import { UpdateWatcher } from '../../observe/update-watcher.js';

/**
 * Calls back when an item in the closed menu may have changed size. Such an item has no box, so a ResizeObserver cannot
 * report it. This class listens for the likely causes instead.
 */
export class HiddenItemWatcher {
  readonly #updates: UpdateWatcher;

  constructor(host: ReactiveElement, onChange: () => void) {
    this.#updates = new UpdateWatcher(host, onChange);
    new ContentController(host, (records) => {
      if (records.some(({ attributeName }) => attributeName !== 'tabindex')) onChange();
    });
    host.addEventListener('load', onChange, true);
  }

  follow(items: readonly Element[]): void {
    this.#updates.follow(items.flatMap((item) => [item, ...item.querySelectorAll('*')]));
  }
}

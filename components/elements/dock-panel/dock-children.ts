import { ChildrenController } from '../../observe/children-controller.js';

/** Watches a dock's children. It is a subclass so that other elements do not download `flush`. */
export class DockChildren extends ChildrenController {
  /** Reports now the changes that would be reported in a microtask. */
  flush(): void {
    this.report(this.observer.takeRecords());
  }
}
